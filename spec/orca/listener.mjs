/** Someone who uses a browser by keyboard, and listens to Orca. */
import { launchEngine } from '../engines/browser.mjs';
import { launchBrowser as launchChromium } from '../support/browser/chromium.mjs';
import { speechDuring } from './speech.mjs';

const openers = {
  async firefox(env) {
    // Marionette would have Firefox pretend that it has the focus, and tell the desktop nothing.
    const preferences = { 'focusmanager.testmode': false };
    const browser = launchEngine('firefox', { env, headless: false, preferences });
    return { browser, context: await browser.newContext() };
  },
  async chromium(env) {
    const args = ['--force-renderer-accessibility'];
    const browser = await launchChromium({ env, headless: false, args });
    return { browser, context: await browser.newContext({ viewport: null }) };
  },
};

export const BROWSERS = Object.keys(openers);

const quote = ({ text, isCutOff }) => `“${text}”${isCutOff ? ' (cut off)' : ''}`;

/**
 * Opens a browser on the desktop. Each action resolves to the text that was heard in full, and
 * gives `print` a line with all that Orca began to say.
 */
export async function startListener(name, { env, logFile, xdotool }, print) {
  const { browser, context } = await openers[name](env);
  const page = await context.newPage();

  async function hear(action, act) {
    const utterances = await speechDuring(logFile, act);
    print(`${action}: ${utterances.map(quote).join(' ') || '(silence)'}`);
    const heard = utterances.filter(({ isCutOff }) => !isCutOff);
    return heard.map(({ text }) => text).join(' ');
  }

  return {
    page,
    /** Loads a page, and focuses the link named Start, which must stand just before its form. */
    async open(url) {
      await speechDuring(logFile, async () => {
        await page.goto(url);
        await page.locator('form').waitFor();
        // The focus starts in the address bar. This is an empty spot of the page.
        await xdotool('getactivewindow', 'mousemove', '--window', '%1', '700', '600', 'click', '1');
      });
      await speechDuring(logFile, () => page.getByRole('link', { name: 'Start' }).focus());
    },
    /** Takes a key as X names it: `Tab`, `shift+Tab`, `Return`, `space`, `Down`. */
    press: (key) => hear(key, () => xdotool('key', key)),
    type: (text) => hear(`Type ${text}`, () => xdotool('type', '--delay', '60', text)),
    /** A short cut to a control, which leaves the fields on the way untouched. */
    goTo: (locator) => hear('Focus', () => locator.focus()),
    close: () => browser.close(),
  };
}
