import { createRef, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createSchemas, OrderForm } from './order-form.js';

const setText = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
const turn = () => new Promise((resolve) => setImmediate(resolve));

/**
 * The real order form in a real React root. It does without Testing Library and `act`, which are
 * too slow for a million steps and absent from React's production build.
 */
export class Driver {
  container = document.body.appendChild(document.createElement('div'));
  root = createRoot(this.container);
  form = createRef();
  list = createRef();
  /** Every unanswered call of an async rule, aborted or not. */
  requests = [];
  submitted = [];

  constructor(clock, isStrict) {
    this.clock = clock;
    this.isStrict = isStrict;
    this.schemas = createSchemas(
      (id, inputs, signal) =>
        new Promise((resolve) => this.requests.push({ id, inputs, signal, resolve })),
    );
  }

  onSubmit = (values) => {
    this.submitted.push(JSON.parse(JSON.stringify(values)));
    return new Promise((resolve) => (this.endSubmit = resolve));
  };

  render({ schema, mounted }) {
    const form = (
      <OrderForm
        schema={this.schemas[schema]}
        mounted={{ ...mounted }}
        onSubmit={this.onSubmit}
        formHandle={this.form}
        listHandle={this.list}
      />
    );
    flushSync(() => this.root.render(this.isStrict ? <StrictMode>{form}</StrictMode> : form));
  }

  /** The status, then the inputs. */
  elements() {
    const found = [];
    for (let node = this.container.firstChild.firstChild; node; node = node.nextSibling) {
      found.push(node);
    }
    return found;
  }

  input(path) {
    return this.elements().find((element) => element.getAttribute('name') === path);
  }

  type(path, text) {
    const input = this.input(path);
    setText.call(input, text);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }

  leave(path) {
    this.input(path).dispatchEvent(new Event('focusout', { bubbles: true }));
  }

  pressSubmit() {
    this.container.firstChild.dispatchEvent(
      new Event('submit', { bubbles: true, cancelable: true }),
    );
  }

  /** Lets promises, React and timers of no delay finish. */
  async settle() {
    await turn();
    this.clock.advanceTimers(0);
    await turn();
  }

  screen() {
    const [status, ...inputs] = this.elements();
    const stateOf = (element) => JSON.parse(element.getAttribute('data-state'));
    return {
      form: stateOf(status),
      inputs: inputs.map((input) => ({
        name: input.getAttribute('name'),
        text: input.value,
        ...stateOf(input),
      })),
      submitted: this.submitted,
    };
  }

  close() {
    this.root.unmount();
    this.container.remove();
  }
}
