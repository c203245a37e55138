import { launchBrowser } from './chromium.mjs';

/**
 * Gives the enclosing `describe` a browser. `open(url, contextOptions)` resolves to a page with
 * storage of its own, which is closed after the spec. An exception, error or warning in the page
 * fails the spec, unless the spec takes it out of `problems`.
 */
export function browserSession() {
  let browser;
  const problems = [];

  before(async () => {
    browser = await launchBrowser();
  });

  afterEach(async function () {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const unexpected = problems.splice(0);
    if (unexpected.length > 0) {
      this.test.error(new Error(`The page reported:\n${unexpected.join('\n')}`));
    }
  });

  after(() => browser?.close());

  /** A blank page, for a spec that must set something up before it navigates. */
  async function newPage(contextOptions) {
    const page = await (await browser.newContext(contextOptions)).newPage();
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) problems.push(message.text());
    });
    return page;
  }

  async function open(url, contextOptions) {
    const page = await newPage(contextOptions);
    await page.goto(url);
    return page;
  }

  return { open, newPage, problems };
}
