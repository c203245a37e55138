import { inspect } from 'node:util';
import { until } from './until.mjs';

/** The ways to find elements, which a page and a locator share. */
export class Searchable {
  constructor(narrow) {
    this.locator = (selector) => narrow({ by: 'selector', selector });
    this.getByTestId = (id) => this.locator(`[data-testid=${JSON.stringify(id)}]`);
    this.getByLabel = (text, options) => narrow({ by: 'label', text, ...options });
    this.getByText = (text, options) => narrow({ by: 'text', text, ...options });
    this.getByRole = (role, options) => narrow({ by: 'role', role, ...options });
  }
}

/** Finds its elements anew for each use, and waits until one is ready for what is asked of it. */
export class Locator extends Searchable {
  #page;
  #steps;

  constructor(page, steps) {
    const narrow = (step) => new Locator(page, [...steps, step]);
    super(narrow);
    this.#page = page;
    this.#steps = steps;
    this.nth = (index) => narrow({ by: 'index', index });
  }

  page = () => this.#page;
  first = () => this.nth(0);
  last = () => this.nth(-1);

  #waitUntil(look, state) {
    const awaited = () => `${inspect(this.#steps, { breakLength: Infinity })} to be ${state()}`;
    return until(look, awaited, this.#page.timeout);
  }

  /** Calls `source` with the one element, once that meets each of `needs`. */
  async #withElement(needs, source, argument) {
    const attempt = new Function(
      '[steps, needs, argument]',
      `return window.specHelpers.withElement(steps, needs, ${source}, argument)`,
    );
    let outcome;
    const succeeds = async () => {
      outcome = await this.#page.poll(attempt, [this.#steps, needs, argument]);
      return outcome && !outcome.unmet;
    };
    await this.#waitUntil(succeeds, () => outcome?.unmet);
    return outcome.value;
  }

  /** Runs one of the functions of in-page/actions.mjs. */
  #act(needs, action, argument) {
    return this.#withElement(needs, `window.specHelpers.actions.${action}`, argument);
  }

  evaluate = (source, argument) => this.#withElement([], source, argument);

  evaluateAll(source, argument) {
    const body = `return (${source})(window.specHelpers.findAll(steps), argument)`;
    return this.#page.evaluate(new Function('[steps, argument]', body), [this.#steps, argument]);
  }

  count = () => this.evaluateAll((all) => all.length);
  allTextContents = () => this.evaluateAll((all) => all.map((one) => one.textContent));
  textContent = () => this.evaluate((element) => element.textContent);
  innerText = () => this.evaluate((element) => element.innerText);
  inputValue = () => this.evaluate((element) => element.value);
  getAttribute = (name) => this.evaluate((element, key) => element.getAttribute(key), name);
  isChecked = () => this.evaluate((element) => element.checked ?? element.ariaChecked === 'true');
  isEnabled = () => this.evaluate((element) => window.specHelpers.states.enabled(element));
  isDisabled = async () => !(await this.isEnabled());
  isVisible = () => this.evaluateAll((all) => all.some(window.specHelpers.states.visible));
  boundingBox = () => this.#act([], 'measure');

  async waitFor({ state = 'visible' } = {}) {
    if (state === 'visible') return this.#withElement(['visible'], () => {});
    const look = {
      hidden: async () => !(await this.isVisible()),
      attached: async () => (await this.count()) > 0,
      detached: async () => (await this.count()) === 0,
    }[state];
    await this.#waitUntil(look, () => state);
  }

  focus = () => this.evaluate((element) => element.focus());
  blur = () => this.evaluate((element) => element.blur());

  async press(key) {
    await this.#act([], 'focusForTyping');
    await this.#page.keyboard.press(key);
  }

  async pressSequentially(text) {
    await this.#act([], 'focusForTyping');
    await this.#page.keyboard.type(text);
  }

  fill = (text) => this.#act(['visible', 'enabled'], 'fill', text);
  clear = () => this.fill('');
  selectOption = (wanted) => this.#act(['visible', 'enabled'], 'select', [wanted].flat());

  /** Takes paths, or `{ name, mimeType, buffer }`. */
  async setInputFiles(given) {
    const files = [given].flat();
    if (typeof files[0] !== 'string') {
      const portable = files.map(({ buffer, ...file }) => ({ ...file, bytes: [...buffer] }));
      return this.#act([], 'setFiles', portable);
    }
    await this.waitFor({ state: 'attached' });
    await this.#page.chooseFiles(this.#steps, files);
  }

  #aim({ force } = {}) {
    return this.#act(force ? ['visible'] : ['visible', 'enabled', 'uncovered'], 'aim');
  }

  click = async (options) => this.#page.mouse.click(...(await this.#aim(options)), options);
  dblclick = async (options) => this.#page.mouse.dblclick(...(await this.#aim(options)));
  hover = async (options) => this.#page.mouse.move(...(await this.#aim(options)));
  tap = async (options) => this.#page.touchscreen.tap(...(await this.#aim(options)));

  async setChecked(checked) {
    if ((await this.isChecked()) !== checked) await this.click();
    const isSet = async () => (await this.isChecked()) === checked;
    await this.#waitUntil(isSet, () => (checked ? 'checked' : 'unchecked'));
  }

  check = () => this.setChecked(true);
  uncheck = () => this.setChecked(false);
}
