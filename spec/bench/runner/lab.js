import { launchBrowser } from '../../support/browser/chromium.mjs';
import { serve } from '../../support/browser/server.mjs';
import { bundlePage } from './bundle.js';

const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** An operation took longer than the cap. Its tab is of no more use. */
class OverCap extends Error {}

/** What to record, in place of figures, for an operation that ended with `error`. */
export const describeStop = (error) =>
  error instanceof OverCap ? { overCap: true } : { failure: error.message };

async function withinCap(promise, capMs) {
  let timer;
  const cap = new Promise(
    (_, reject) =>
      (timer = setTimeout(
        () => reject(new OverCap('Over the time cap. Raise it with --cap.')),
        capMs,
      )),
  );
  try {
    return await Promise.race([promise, cap]);
  } finally {
    clearTimeout(timer);
  }
}

/** Starts the browser and the server. Each tab that it opens has a process and a heap of its own. */
export async function openLab({ capMs }) {
  const routes = {};
  const bundles = new Map();
  const browser = await launchBrowser();
  const server = await serve({ routes, headers: ISOLATION });

  async function openTab(suite, entry, { readable = false } = {}) {
    const path = `/${suite}/${entry.id}${readable ? '-readable' : ''}`;
    if (!bundles.has(path)) bundles.set(path, await bundlePage(suite, entry, { readable }));
    const { script, sourceMap } = bundles.get(path);
    routes[`${path}.js`] = script;
    routes[path] = `<!doctype html><script type="module" src="${path}.js"></script><body hidden>`;

    const page = await browser.newPage();
    const devtools = await page.context().newCDPSession(page);
    let pageError;
    page.on('pageerror', (error) => (pageError ??= error));
    await page.goto(server.url + path);

    /** Calls a method of `window.bench`. An error thrown on the page explains any other. */
    async function call(...args) {
      const result = page.evaluate(([method, ...rest]) => window.bench[method](...rest), args);
      const value = await withinCap(result, capMs).catch((error) =>
        Promise.reject(pageError ?? error),
      );
      if (pageError) throw pageError;
      return value;
    }

    async function heapBytes() {
      await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Runtime.getHeapUsage')).usedSize;
    }

    return { call, heapBytes, devtools, sourceMap, close: () => page.close() };
  }

  return {
    openTab,
    browserVersion: browser.version(),
    async close() {
      await browser.close();
      await server.close();
    },
  };
}

/** Runs each step on a small form, so that the code is compiled before anything is measured. */
export async function warmUp(tab, steps, size) {
  for (const smallSize of [50, 50, 50, 10]) {
    await tab.call('prepare', smallSize);
    for (const { id, samples } of steps) await tab.call('sample', id, Math.ceil(samples / 2), 20);
  }
  await tab.call('prepare', size);
}
