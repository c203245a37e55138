/** One browser, and one page for each React, in which the specs mount their scenes in turn. */
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { bundle, launchBrowser, serveFixture, watchedPage } from '../../support/browser.mjs';

const stages = new Map();
let browser;

/** What the page has reported. A spec that expects something takes it out. */
export const problems = [];

/** The page of the spec that is running, and the requests that were posted to `/received`. */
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

async function receive(request, response) {
  const { method, url, headers } = request;
  const body = Buffer.concat(await request.toArray());
  const data = method === 'POST' ? await new Response(body, { headers }).formData() : undefined;
  received.push({ method, url, data });
  response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>Received</h1>');
}

const newPage = (options?) => watchedPage(browser, problems, { hasTouch: true, ...options });

async function createStage(react) {
  browser ??= await launchBrowser();
  const [server, renderScene] = await Promise.all([
    serveFixture(new URL('../scenes/client.tsx', import.meta.url), {
      react,
      routes: {
        '/received': receive,
        '/html': (_request, response) => {
          response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
          response.end(`<!doctype html><title>Scene</title><main id="root">${stage.html}</main>`);
        },
      },
    }),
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
export function describeOnStage(title, define, reacts = [19, 18]) {
  for (const react of reacts) {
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
        // A spec that failed may have left a button or a key down.
        if (this.currentTest.state === 'failed') {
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
  if (page.url() !== `${url}/`) await page.goto(url);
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
  stage.html = await stage.renderScene(name, props);
  page = await newPage({ javaScriptEnabled: false });
  await page.goto(`${stage.server.url}/html`);
}
