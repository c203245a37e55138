/** What components do with the props that a field gives them. */
import { pathOf } from '../../../kernel/index.js';
import { currentDocument, isDomElement } from '../../../dom/index.js';
import type { InputLike } from '../../../dom/index.js';
import type { FieldBinding } from '../field-binding.js';
import type { Quirk } from './quirk.js';

/** Radix Select mirrors its value into a hidden select, and reports '' when that lacks the option. */
export const radixSelectEcho: Quirk = {
  ignoresChange(change) {
    const target = change === '' && currentDocument()?.defaultView?.event?.target;
    return isDomElement(target) && target.matches('select[aria-hidden=true]');
  },
};

const wrapped = new WeakSet<FieldBinding>();

export function isWrapped(field: FieldBinding): boolean {
  return !field.isDrawn && wrapped.has(field);
}

/** MUI's TextField and its like put the props on a wrapper, which cannot be `aria-required`. */
export const propsOnWrapper: Quirk = {
  onRef(field, input) {
    if (field.isDrawn || wrapped.has(field) || 'form' in input) return;
    if (!isDomElement(input) || input.hasAttribute('role')) return;
    wrapped.add(field);
    field.renderAgain();
  },
};

const numbersGiven = new WeakMap<FieldBinding, string>();
const textInputs = new WeakSet<FieldBinding>();

export function noteNumberGiven(field: FieldBinding, number: number): void {
  numbersGiven.set(field, String(number));
}

export function showsText(field: FieldBinding): boolean {
  return textInputs.has(field);
}

/** A component may put its number straight into a text input, where "1.5" has to become "1,5". */
export const wrappedTextInput: Quirk = {
  onCommit(field) {
    const number = numbersGiven.get(field);
    if (!number) return;
    numbersGiven.delete(field);
    const named = currentDocument()?.getElementsByName(pathOf(field.rendered.node)) ?? [];
    const isText = (input: unknown): boolean =>
      isDomElement(input) &&
      input.matches('input:not([role],[aria-hidden],[type]:not([type=text]))') &&
      (input as InputLike).value === number;
    if (![...field.attached, ...named].some(isText)) return;
    textInputs.add(field);
    field.renderAgain();
  },
};

/** The key of an uncontrolled widget, and the default that it has had since the last reset. */
interface Mounting {
  key: number;
  start?: { value: unknown } | undefined;
}

const mountings = new WeakMap<FieldBinding, Mounting>();

/** An uncontrolled widget must go on seeing the default that it was mounted with. */
export function mountingOf(field: FieldBinding, value: unknown): [key: number, value: unknown] {
  const mounting = mountings.get(field) ?? { key: 0 };
  mountings.set(field, mounting);
  mounting.start ??= { value };
  return [mounting.key, mounting.start.value];
}

export function isUncontrolled(field: FieldBinding): boolean {
  return !!mountings.get(field)?.start;
}

/** It takes a new value only by mounting again. */
export const uncontrolledWidget: Quirk = {
  onReplace(field, isReset) {
    const mounting = mountings.get(field);
    if (!isReset || !mounting?.start) return;
    mountings.set(field, { key: mounting.key + 1 });
    if (field.node) field.rerender();
  },
};
