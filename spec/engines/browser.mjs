/**
 * Firefox and WebKitGTK behind the part of Playwright's API that the specs use, so that one spec
 * runs in all three engines. Playwright itself drives only its own patched builds of those two.
 *
 * An engine supplies a driver: `send(command, parameters)` for WebDriver's commands, the handle of
 * its `firstWindow`, and `stop()`.
 */
import { startFirefox } from './firefox.mjs';
import { Page } from './page.mjs';
import { startWebKit } from './webkit.mjs';

const starters = { firefox: startFirefox, webkit: startWebKit };

/** WebDriver has no contexts, so each is a browser of its own. */
class Context {
  #driver;
  #onClose;
  #currentWindow;
  #pages = [];
  #lastCommand = Promise.resolve();

  constructor(driver, onClose) {
    this.#driver = driver;
    this.#onClose = onClose;
    this.#currentWindow = driver.firstWindow;
  }

  /** Commands take turns, as each applies to whichever window is the current one. */
  #send(handle, command, parameters) {
    const result = this.#lastCommand.then(async () => {
      if (handle !== this.#currentWindow) await this.#driver.send('switchToWindow', { handle });
      this.#currentWindow = handle;
      return this.#driver.send(command, parameters);
    });
    this.#lastCommand = result.catch(() => {});
    return result;
  }

  async newPage() {
    const { handle } = this.#pages.length
      ? await this.#driver.send('newWindow', { type: 'tab' })
      : { handle: this.#currentWindow };
    const page = new Page(this, (...args) => this.#send(handle, ...args));
    this.#pages.push(page);
    return page;
  }

  async close() {
    try {
      for (const page of this.#pages) await page.collectProblems();
    } finally {
      this.#onClose();
      await this.#driver.stop();
    }
  }
}

/** `options` go to the function that starts the engine. */
export function launchEngine(name, options = {}) {
  const contexts = new Set();
  return {
    async newContext({ timezoneId, ...others } = {}) {
      const [unknown] = Object.keys(others);
      if (unknown) throw new Error(`The option "${unknown}" works only in Chromium.`);
      // The specs type dates with the month first.
      const env = { LC_ALL: 'C.UTF-8', LANGUAGE: 'en_US', ...(timezoneId && { TZ: timezoneId }) };
      const driver = await starters[name]({ ...options, env: { ...env, ...options.env } });
      const context = new Context(driver, () => contexts.delete(context));
      contexts.add(context);
      return context;
    },
    contexts: () => [...contexts],
    close: () => Promise.all([...contexts].map((context) => context.close())),
  };
}
