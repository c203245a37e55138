import fc from 'fast-check';
import { version } from 'react';
import { REFUSALS, TRANSPORTS } from './editor.js';
import { IDS } from './server.js';

const verdict = fc.constantFrom('take', 'take', 'refuse', 'fail');
export const verdicts = fc.array(verdict, { maxLength: 3 });

export const transports = Object.keys(TRANSPORTS).filter(
  (name) => name !== 'action' || !version.startsWith('18'),
);

/** How the app is written. */
export const setups = fc.record(
  {
    transport: fc.constantFrom(...transports),
    shape: fc.constantFrom(...Object.keys(REFUSALS)),
    patches: fc.boolean(),
    reinitialize: fc.boolean(),
    loadsLate: fc.boolean(),
    hasOwnAction: fc.boolean(),
    closesDialog: fc.boolean(),
    submitsOnChange: fc.constantFrom(false, false, false, true),
    drafts: fc.boolean(),
    autosaves: fc.boolean(),
    isStrict: fc.boolean(),
  },
  { noNullPrototype: true },
);

const text = fc.constantFrom('first', 'note', 'x', 'y ', 'z', '');

/** Each step: how often it is taken, its arguments, and what it does. */
export const steps = {
  type: [
    6,
    [fc.constantFrom('title', 'title', 'note', 'tags.0', 'user[name]'), text],
    (it, ...args) => it.type(...args),
  ],
  tick: [1, [], (it) => it.edit('done', () => it.input('done').click())],
  changeRows: [
    1,
    [fc.constantFrom('append', 'remove', 'swap')],
    (it, action) => {
      const list = it.handles.list.current;
      const args = { append: [`#${it.id} new`], remove: [0], swap: [0, 1] }[action];
      if (it.record && (action === 'append' || list.items.length > 1)) {
        it.edit('tags', () => list[action](...args));
      }
    },
  ],
  press: [4, [], (it) => it.record && it.press()],
  submit: [2, [], (it) => it.record && it.submitFromCode()],
  answer: [5, [verdict], (it, given) => it.server.answer(given)],
  wait: [3, [fc.constantFrom(50, 300, 1500)], (it, ms) => it.clock.advanceTimers(ms)],
  discard: [
    1,
    [],
    (it) => {
      it.edits++;
      it.lastEdits.delete(it.id);
      it.form.reset({ type: 'saved' });
    },
  ],
  fetch: [
    3,
    [],
    (it) => {
      // Someone else has changed a field that this form does not show.
      if (it.record && it.setup.reinitialize) it.server.records.get(it.id).owner += '!';
      it.fetch();
    },
  ],
  openOther: [
    2,
    [fc.constantFrom(0, 0, 50, 300)],
    async (it, loadTime) => {
      if (!it.record || !it.setup.reinitialize) return;
      it.id = IDS.find((id) => id !== it.id);
      it.edits++;
      // It opens as the server has it now, and a save of that overrides an edit still on its way.
      it.lastEdits.delete(it.id);
      it.hasReturned ||= it.id === IDS[0];
      if (loadTime) await it.waitForRecord(loadTime);
      it.fetch();
    },
  ],
  rest: [1, [verdicts], (it, given) => it.drain(given).then(() => it.record && it.checkAtRest())],
  leave: [1, [verdicts], (it, given) => it.record && it.leaveAndReturn(given)],
};

export const sequences = fc.array(
  fc.oneof(
    ...Object.entries(steps).map(([name, [weight, args]]) => ({
      weight,
      arbitrary: fc.tuple(fc.constant(name), ...args),
    })),
  ),
  { maxLength: 20, size: 'max' },
);
