import { createForm } from 'formkeel/core';
import { fakeClock } from '../../support/clock.js';

let clock;

/** Fakes timers for each spec of the enclosing `describe`. */
export function fakeTime() {
  beforeEach(() => {
    clock = fakeClock();
  });
}

/** Lets promises settle and `ms` pass. */
export async function pass(ms = 0) {
  await clock.tick(ms);
}

export function timerCount() {
  return clock.countTimers();
}

/** A form whose starting checks have had their turn. */
export async function openForm(options) {
  const form = createForm(options);
  form.getState();
  await pass();
  return form;
}

/** A function that keeps the arguments of each call in `calls`. */
export function spy(implementation = () => undefined) {
  const recorder = (...args) => {
    recorder.calls.push(args);
    return implementation(...args);
  };
  recorder.calls = [];
  return recorder;
}

/** An async rule or handler whose every run is answered by hand. */
export function byHand() {
  const rule = (value, context) =>
    new Promise((resolve, reject) => {
      rule.runs.push({
        value,
        context,
        answer: (result) => (resolve(result), pass()),
        fail: (reason) => (reject(reason), pass()),
      });
    });
  rule.runs = [];
  rule.last = () => rule.runs.at(-1);
  rule.asked = () => rule.runs.map(({ value }) => value);
  return rule;
}

/** Sets a value and leaves the field, as a person does. */
export async function fill(form, path, value) {
  form.setValue(path, value);
  form.blurHandler(path);
  await pass();
}

/** Types into a plain text input. */
export function typeInto(form, name, value) {
  form.changeHandler({ type: 'change', target: { name, type: 'text', value } });
}

/** The paths whose errors are being shown. */
export function shown(form) {
  return Object.keys(form.getState().errors).sort();
}
