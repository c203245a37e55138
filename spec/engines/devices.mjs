/** The keyboard and the pointers, as WebDriver's actions. The page gets trusted events. */

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  ControlOrMeta: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  '\n': '\uE006',
};

const BUTTONS = { left: 0, middle: 1, right: 2 };

function keyAction(type, key) {
  const value = KEYS[key] ?? key;
  if ([...value].length > 1) throw new Error(`Add the key "${key}" to spec/engines/devices.mjs.`);
  return { type, value };
}

const keyDown = (key) => keyAction('keyDown', key);
const keyUp = (key) => keyAction('keyUp', key);

export class Keyboard {
  #send;
  #held = new Set();

  constructor(send) {
    this.#send = send;
  }

  #perform(actions) {
    return this.#send('actions', { actions: [{ type: 'key', id: 'keys', actions }] });
  }

  /** A key that is down already repeats. */
  async down(key) {
    if (this.#held.has(key)) return this.#send('repeatKey', keyDown(key));
    this.#held.add(key);
    await this.#perform([keyDown(key)]);
  }

  async up(key) {
    this.#held.delete(key);
    await this.#perform([keyUp(key)]);
  }

  /** Presses a key, or several at once: `Shift+Tab`. */
  async press(combination) {
    const keys = combination.split(/(?<=.)\+/);
    await this.#perform([...keys.map(keyDown), ...keys.toReversed().map(keyUp)]);
  }

  async type(text) {
    for (const character of text) await this.press(character);
  }
}

function pointer(send, pointerType) {
  const source = { type: 'pointer', id: pointerType, parameters: { pointerType } };
  return (actions) => send('actions', { actions: [{ ...source, actions }] });
}

const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
const down = (button = 'left') => ({ type: 'pointerDown', button: BUTTONS[button] });
const up = (button = 'left') => ({ type: 'pointerUp', button: BUTTONS[button] });

export class Mouse {
  #send;
  #perform;
  #at = [0, 0];
  #lastPress;
  hasUsedOtherButton = false;

  constructor(send) {
    this.#send = send;
    this.#perform = pointer(send, 'mouse');
  }

  /** Keeps a press from counting as the second of a double click, as it never does in Playwright. */
  async #pressAfresh(actions) {
    this.hasUsedOtherButton ||= actions.some(({ button }) => button > BUTTONS.left);
    const { at, time } = this.#lastPress ?? {};
    const isNear = at?.every((coordinate, axis) => Math.abs(coordinate - this.#at[axis]) < 10);
    if (isNear) await this.#send('endClicks', { lastPressTime: time });
    await this.#perform(actions);
    this.#lastPress = { at: this.#at, time: Date.now() };
  }

  async move(x, y) {
    this.#at = [x, y];
    await this.#perform([moveTo(x, y)]);
  }

  down = ({ button } = {}) => this.#pressAfresh([moveTo(...this.#at), down(button)]);
  up = ({ button } = {}) => this.#perform([up(button)]);

  async click(x, y, { button, clickCount = 1 } = {}) {
    const clicks = Array.from({ length: clickCount }, () => [down(button), up(button)]);
    this.#at = [x, y];
    await this.#pressAfresh([moveTo(x, y), ...clicks.flat()]);
  }

  dblclick = (x, y) => this.click(x, y, { clickCount: 2 });
}

export class Touchscreen {
  constructor(send) {
    this.tap = (x, y) => pointer(send, 'touch')([moveTo(x, y), down(), up()]);
  }
}
