import { engine } from './engine.mjs';

/** `SPEC_SLOWDOWN=4` runs Chromium's pages four times slower, which brings out a spec that races. */
const slowdown = Number(process.env.SPEC_SLOWDOWN ?? 1);

/** A blank page with storage of its own. Its exceptions, errors and warnings go into `problems`. */
export async function watchedPage(browser, problems, contextOptions) {
  const context = await browser.newContext(contextOptions);
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
  if (slowdown > 1 && engine === 'chromium') {
    const devtools = await context.newCDPSession(page);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  }
  return page;
}

/** Resolves after the next paint. */
export function nextFrame(page) {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}
