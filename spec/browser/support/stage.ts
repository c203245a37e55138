/** One browser, and one page for each React, in which the specs mount their scenes in turn. */
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import {
  bundle,
  engine,
  fixturePage,
  launchBrowser,
  serveFixture,
  watchedPage,
} from '../../support/browser.mjs';

const isChromium = engine === 'chromium';

/** The Reacts differ in the same ways in every engine, so only Chromium runs both. */
const REACTS = isChromium ? [19, 18] : [19];

const stages = new Map();
let browser;
let visits = 0;

/** What the page has reported. A spec that expects something takes it out. */
export const problems = [];

/** The page of the spec that is running, and the requests that its forms have made. */
export let page;
export let received;
let stage;

async function loadServerRenderer(react) {
  const entry = new URL('../scenes/server.tsx', import.meta.url);
  const { js } = await bundle(entry, { react, platform: 'node', format: 'cjs' });
  const module = { exports: {} };
  compileFunction(js, ['module', 'require'])(module, createRequire(import.meta.url));
  return module.exports.renderScene;
}

function sendHtml(response, html, headers = {}) {
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(html);
}

async function receive(request, response) {
  const { method, url, headers } = request;
  const body = Buffer.concat(await request.toArray());
  const data = method === 'POST' ? await new Response(body, { headers }).formData() : undefined;
  received.push({ method, url, data, body: body.toString() });
  sendHtml(response, '<h1>Received</h1>');
}

const routes = {
  // A form with no action is sent to its own page.
  '/': (request, response) =>
    request.method === 'GET' && request.url === '/'
      ? sendHtml(response, fixturePage())
      : receive(request, response),
  '/received': receive,
  '/elsewhere': '<!doctype html><title>Elsewhere</title><h1>Elsewhere</h1>',
  '/page': (_request, response) => sendHtml(response, stage.html),
  // WebDriver cannot switch JavaScript off. This stops the page's scripts, and not the driver's.
  '/without-scripts': (_request, response) =>
    sendHtml(response, stage.html, { 'content-security-policy': "script-src 'unsafe-eval'" }),
};

const newPage = (options?) =>
  watchedPage(browser, problems, { ...(isChromium && { hasTouch: true }), ...options });

async function createStage(react) {
  browser ??= await launchBrowser();
  const [server, renderScene] = await Promise.all([
    serveFixture(new URL('../scenes/client.tsx', import.meta.url), { react, routes }),
    loadServerRenderer(react),
  ]);
  return { server, renderScene, page: await newPage() };
}

after(async () => {
  await browser?.close();
  await Promise.all([...stages.values()].map(({ server }) => server.close()));
});

/**
 * A `describe` for each of `reacts`, whose specs share a page. An exception, error or warning in
 * the page fails the spec.
 */
export function describeOnStage(title, define, reacts = REACTS) {
  for (const react of reacts.filter((version) => REACTS.includes(version))) {
    describe(`${title} (React ${react})`, () => {
      before(async () => {
        if (!stages.has(react)) stages.set(react, await createStage(react));
      });

      beforeEach(() => {
        stage = stages.get(react);
        page = stage.page;
        received = [];
      });

      afterEach(async function () {
        if (page !== stage.page) await page.context().close();
        // A spec that failed may have left a button or a key down. WebKit's driver can release only
        // the left button, and types no capitals while another is down.
        const isButtonStuck = engine === 'webkit' && stage.page.mouse.hasUsedOtherButton;
        if (this.currentTest.state === 'failed' || isButtonStuck) {
          await stage.page.context().close();
          stage.page = await newPage();
        }
        await stage.page.evaluate(() => window.stage?.clear());
        const unexpected = problems.splice(0);
        if (unexpected.length > 0) {
          this.test.error(new Error(`The page reported:\n${unexpected.join('\n')}`));
        }
      });

      define(react);
    });
  }
}

async function loadScripts() {
  const { url } = stage.server;
  // The answer to a form with no action has this address too, and no scripts.
  const isLoaded = page.url() === `${url}/` && (await page.evaluate(() => 'stage' in window));
  if (!isLoaded) await page.goto(url);
}

/** Renders one of the scenes in the browser. */
export async function show(name, props = {}) {
  await loadScripts();
  await page.evaluate((args) => window.stage.render(...args), [name, props]);
}

/** Shows the HTML that Node renders for a scene. Resolves to a function that hydrates it. */
export async function showServerHtml(name, props = {}) {
  await loadScripts();
  await page.evaluate((html) => window.stage.insert(html), await stage.renderScene(name, props));
  return () => page.evaluate((args) => window.stage.hydrate(...args), [name, props]);
}

/** Shows the HTML that Node renders for a scene, in a page that has JavaScript switched off. */
export async function showWithoutScripts(name, props = {}) {
  const html = await stage.renderScene(name, props);
  stage.html = `<!doctype html><title>Scene</title><main id="root">${html}</main>`;
  if (isChromium) page = await newPage({ javaScriptEnabled: false });
  await page.goto(`${stage.server.url}/without-scripts`);
}

/** Gives the rest of this spec a page whose clock is in a zone such as `Europe/Berlin`. */
export async function moveToTimeZone(timezoneId) {
  page = await newPage({ timezoneId });
}

/**
 * Loads a scene as a page of its own, which comes up the same way again after Back or a reload.
 * `start` is `hydrate`, `render` (with no HTML from the server), or `wait`: the page then stays as
 * the server sent it until the function that this resolves to is called. With `atOnce`, React
 * commits before the page has loaded, and so before Chromium restores its inputs.
 */
export async function visit(name, props = {}, { start = 'hydrate', atOnce = false } = {}) {
  const html = start === 'render' ? '' : await stage.renderScene(name, props);
  const args = JSON.stringify([name, props]).replaceAll('<', '\\u003c');
  const call = `stage.${start}(...${args})`;
  const started = atOnce ? `stage.flushSync(() => ${call})` : call;
  const script = `<script type="module">window.started = ${started}</script>`;
  stage.html = fixturePage(html, start === 'wait' ? '' : script);
  // With the same address, the browser would take this for a reload, and restore the last scene.
  await page.goto(`${stage.server.url}/page?${++visits}`);
  await page.evaluate(() => window.started);
  return () => page.evaluate((given) => window.stage.hydrate(...given), [name, props]);
}
