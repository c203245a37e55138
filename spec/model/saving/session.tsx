import { deepStrictEqual, ok } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { createRef, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Editor } from './editor.js';
import { IDS, Server, asStored } from './server.js';

const setText = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
const turn = () => new Promise((resolve) => setImmediate(resolve));

/** A user at the editor, the server behind it, and what has to hold between the two. */
export class Session {
  container = document.body.appendChild(document.createElement('dialog'));
  root = createRoot(this.container);
  server = new Server();
  handles = { form: createRef(), list: createRef(), autosave: createRef(), errors: [] };
  id = IDS[0];
  record;
  /** For each record, the field that was edited last and its value, if the form was then valid. */
  lastEdits = new Map();
  edits = 0;
  /** A record has been opened again, perhaps before its last save had arrived. */
  hasReturned = false;
  /** A fetch has overtaken a save, so the screen may lack what that save holds. */
  isOvertaken = false;
  complaints = [];
  /** The arguments of each call of the dialog's `close`, which jsdom lacks. */
  closings = [];

  constructor(setup, clock) {
    this.setup = setup;
    this.clock = clock;
    this.container.close = (...args) => this.closings.push(args);
    if (!setup.loadsLate) this.record = this.server.get(this.id);
    this.render();
  }

  get form() {
    return this.handles.form.current;
  }

  onStored = (record) => {
    if (record.id === this.id && this.setup.reinitialize && this.form) this.fetch();
  };

  render() {
    const { setup, server, id, record, onStored, handles } = this;
    const editor = <Editor {...{ setup, server, id, record, onStored, handles }} />;
    flushSync(() => this.root.render(setup.isStrict ? <StrictMode>{editor}</StrictMode> : editor));
  }

  fetch() {
    this.isOvertaken ||= this.server.requests.length > 0;
    this.record = this.server.get(this.id);
    this.render();
  }

  /** The page has the next record's id, and so its handlers, but as yet no defaults. */
  async waitForRecord(ms) {
    this.record = undefined;
    this.render();
    this.clock.advanceTimers(ms);
    await this.settle();
  }

  input(name) {
    return this.container.firstChild.elements.namedItem(name);
  }

  /** Makes an edit of `field`, and notes it as the one that autosave has to deliver. */
  edit(field, change) {
    const before = asStored(this.form.getFieldsValue());
    change();
    const values = asStored(this.form.getFieldsValue());
    this.edits++;
    if (JSON.stringify(before) === JSON.stringify(values)) return;
    this.lastEdits.set(
      this.id,
      values.title && values.user.name ? [field, values[field], this.server.count] : undefined,
    );
  }

  type(name, text) {
    const input = this.input(name);
    if (!input) return;
    this.edit(name.split(/[.[]/)[0], () => {
      setText.call(input, text && `#${this.id} ${text}`);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    });
  }

  /** The button is there only while no submit is under way, so a valid form is then sent. */
  async press() {
    const { server, setup, closings } = this;
    const button = this.container.querySelector('button');
    if (!button) return;
    const isValid = !!this.input('title').value && !!this.input('user[name]').value;
    const [requests, closed] = [server.count, closings.length];
    button.click();
    await this.settle();
    await this.settle();
    ok(server.count > requests === isValid, 'a press sends the form if it is valid, and only then');
    if (isValid && setup.closesDialog && setup.transport === 'mutation') {
      deepStrictEqual(closings.slice(closed), [[]], 'the dialog closes, with no value');
    }
  }

  /** The inputs show the values, and each error is at its field. */
  checkScreen() {
    const { title = '', done, user } = this.form.getFieldsValue();
    deepStrictEqual(
      [this.input('title').value, this.input('done').checked, this.input('user[name]').value],
      [title, done, user?.name ?? ''],
    );
    for (const [path, message] of Object.entries(this.form.errors)) {
      ok(/required/.test(message) || (path === 'title' && message === 'No'), `an error at ${path}`);
    }
  }

  /** A `submit()` that says yes, with no edit since it was called, has had its values taken. */
  submitFromCode() {
    const { id, edits, setup } = this;
    const values = asStored(this.form.getFieldsValue());
    void this.form.submit().then((hasSucceeded) => {
      const isKnown = !setup.transport.startsWith('mutation') && id === this.id;
      if (!hasSucceeded || !isKnown || edits !== this.edits) return;
      // A patch says nothing of a field that an overtaken save has changed.
      if (setup.patches && this.isOvertaken) return;
      const { title, note } = this.server.get(id);
      if (title !== values.title || note !== values.note) this.complaints.push('submit() lied');
    });
  }

  async settle() {
    await turn();
    this.clock.advanceTimers(0);
    await turn();
  }

  /** Has every request answered, the first ones as `verdicts` say, and lets all timers run out. */
  async drain(verdicts) {
    const left = [...verdicts];
    for (let turns = 0, quiet = 0; turns < 100; turns++) {
      await this.settle();
      if (this.server.requests.length || this.clock.countTimers()) quiet = 0;
      if (this.server.requests.length) this.server.answer(left.shift() ?? 'take');
      else if (this.clock.countTimers()) this.clock.advanceTimers(10_000);
      else if (!this.form?.isSubmitting && quiet++) return;
    }
    ok(false, 'the form never comes to rest');
  }

  checkRecords() {
    deepStrictEqual(this.complaints, []);
    const unexpected = this.handles.errors.filter(
      ({ message }) => !/Offline|refused/.test(message),
    );
    deepStrictEqual(unexpected, []);
    deepStrictEqual([...this.server.records.keys()], IDS);
    for (const [id, record] of this.server.records) {
      const authors = JSON.stringify(record).match(/#\d/g) ?? [];
      ok(
        authors.every((author) => author === `#${id}`),
        `record ${id} has an edit of another`,
      );
    }
  }

  /** Call it once every reply has arrived. */
  checkAtRest() {
    const { server, setup, form, id } = this;
    this.checkRecords();
    if (form) this.checkScreen();
    const isClean = form && this.container.querySelector('output').dataset.dirty === 'false';
    if (isClean && this.record) {
      const { owner, ...shown } = asStored(form.getFieldsValue());
      const { owner: _, ...stored } = server.records.get(id);
      deepStrictEqual(shown, stored, 'clean, but the server holds something else');
    }
    if (!setup.autosaves) return;
    for (const [record, edit] of this.lastEdits) {
      if (!edit) continue;
      const [field, value, firstRequest] = edit;
      if (field === 'tags' && this.isOvertaken) continue;
      const refusals = setup.transport.startsWith('mutation') ? ['refuse', 'fail'] : ['refuse'];
      const since = server.log.filter(
        (one) =>
          one.id === record &&
          (one.number >= firstRequest || isDeepStrictEqual(asStored(one.values)[field], value)),
      );
      if (since.some(({ verdict }) => refusals.includes(verdict))) continue;
      deepStrictEqual(server.records.get(record)[field], value, 'the last edit never arrived');
    }
  }

  /** Leaves the page while replies may still be due, and comes back when they have arrived. */
  async leaveAndReturn(verdicts) {
    const values = asStored(this.form.getFieldsValue());
    const wasWaiting = this.server.requests.length > 0;
    // A refusal cannot come through the options of a form that is gone.
    if (this.setup.transport !== 'awaited') this.edits++;
    flushSync(() => this.root.render(null));
    await this.drain(verdicts);
    this.checkAtRest();
    this.lastEdits.clear();
    this.fetch();
    await this.settle();
    // What was on screen is with the server or in the draft.
    const { drafts, transport } = this.setup;
    const isReplyLost =
      !['awaited', 'mutation'].includes(transport) && (wasWaiting || this.setup.autosaves);
    if (drafts && !isReplyLost && !(wasWaiting && this.hasReturned)) {
      deepStrictEqual(
        asStored(this.form.getFieldsValue()).title,
        values.title,
        'the title is lost',
      );
    }
  }

  async close() {
    this.root.unmount();
    await this.drain([]);
    this.container.remove();
    localStorage.clear();
  }
}
