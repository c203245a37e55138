import { EventEmitter } from 'node:events';
import { bundle } from '../support/browser/fixture.mjs';
import { Keyboard, Mouse, Touchscreen } from './devices.mjs';
import { Locator, Searchable } from './locator.mjs';
import { until } from './until.mjs';
import { decode, encode } from './wire.mjs';

const helpers = await bundle(new URL('./in-page/index.mjs', import.meta.url), {
  format: 'iife',
  minify: true,
});

/** How the engines say that the page left while a script was running in it. */
const INTERRUPTED = /unloaded|unload event|no such frame|destroyed before query/i;

// Firefox runs a script in a sandbox whose `Object` and `Date` are not the page's; `eval` leaves it.
const RUN = `return window.specHelpers
  ? window.specHelpers.run(window.eval(arguments[0]), arguments[1])
  : null`;

export class Page extends Searchable {
  #context;
  #send;
  #events = new EventEmitter();
  #url = 'about:blank';
  #isClosed = false;
  timeout = 20_000;

  constructor(context, send) {
    super((step) => new Locator(this, [step]));
    this.#context = context;
    this.#send = send;
    this.keyboard = new Keyboard(send);
    this.mouse = new Mouse(send);
    this.touchscreen = new Touchscreen(send);
  }

  context = () => this.#context;

  /** Where the page was when a script last ran in it. */
  url = () => this.#url;

  setDefaultTimeout(timeout) {
    this.timeout = timeout;
  }

  on(event, listener) {
    if (event !== 'pageerror' && event !== 'console') {
      throw new Error(`The event "${event}" works only in Chromium.`);
    }
    this.#events.on(event, listener);
  }

  /** `source` is a function, or the text of a whole script. */
  async evaluate(source, argument) {
    const callable =
      typeof source === 'function' ? `(${source})` : `() => window.eval(${JSON.stringify(source)})`;
    const args = [callable, encode(argument)];
    let reply;
    while (!(reply = await this.#execute(RUN, args))) await this.#installHelpers();
    const { value, error, url, problems } = decode(reply);
    this.#url = url;
    for (const { type, text } of problems) {
      if (type === 'exception') this.#events.emit('pageerror', { message: text });
      else this.#events.emit('console', { type: () => type, text: () => text });
    }
    if (error) throw new Error(`In the page: ${error}`);
    return value;
  }

  #execute(script, args) {
    return this.#send('execute', { script, args });
  }

  #installHelpers() {
    return this.#execute('window.eval(arguments[0])', [helpers.js]);
  }

  /** As `evaluate`, but `undefined` if the page leaves meanwhile. For looking again and again. */
  async poll(source, argument) {
    try {
      return await this.evaluate(source, argument);
    } catch (error) {
      if (!INTERRUPTED.test(error.message)) throw error;
    }
  }

  async waitForFunction(source, argument, { timeout = this.timeout } = {}) {
    const holds = new Function(
      'argument',
      `return Promise.resolve((${source})(argument)).then(Boolean)`,
    );
    await until(() => this.poll(holds, argument), String(source), timeout);
  }

  /** Nothing is pushed from the page: what it has reported comes with the reply to a script. */
  async collectProblems() {
    if (!this.#isClosed) await this.poll(() => {});
  }

  async #navigate(command, parameters) {
    await this.#send(command, parameters);
    await this.waitForFunction(() => document.readyState === 'complete');
  }

  goto = (url) => this.#navigate('navigate', { url });
  goBack = () => this.#navigate('back');
  reload = () => this.#navigate('refresh');

  /** Has the browser itself choose files, for the input that `steps` find. */
  async chooseFiles(steps, paths) {
    const script = 'return window.specHelpers.findEncoded(arguments[0])';
    const [id] = Object.values(await this.#execute(script, [encode(steps)]));
    await this.#send('sendKeys', { id, text: paths.join('\n') });
  }

  async close() {
    await this.collectProblems();
    this.#isClosed = true;
    await this.#send('closeWindow');
  }
}
