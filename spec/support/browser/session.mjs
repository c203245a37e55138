import { launchBrowser } from './engine.mjs';
import { watchedPage } from './page.mjs';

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
  const newPage = (contextOptions) => watchedPage(browser, problems, contextOptions);

  async function open(url, contextOptions) {
    const page = await newPage(contextOptions);
    await page.goto(url);
    return page;
  }

  return { open, newPage, problems };
}
