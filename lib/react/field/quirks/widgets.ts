/** What components do with the props that a field gives them. */
import { NATIVE } from '../../../values/numbers.js';
import { isEvent } from '../../../form/events.js';
import { currentDocument, inputOf, isCheckable, isDomElement } from '../../../dom/index.js';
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

/** The widgets that were given a number with a fraction, and have kept its dot since. */
const dotted = new WeakSet<FieldBinding>();

export function noteNumberGiven(field: FieldBinding, number: number): void {
  if (Number.isInteger(number)) dotted.delete(field);
  else dotted.add(field);
}

/**
 * A component may put its number straight into a text input. In German, the "1.505" that is typed
 * on from "1.5" would then be read as 1505.
 */
export const numberShownWithDot: Quirk = {
  adaptChange(field, change) {
    if (!dotted.has(field)) return;
    const input = isEvent(change.given) ? inputOf(change.given) : undefined;
    const text = input ? input.value : change.given;
    // React keeps the last text in the attribute, which tells of a widget with its own separators.
    const wasDotted = field.currentNode.typed || !input?.defaultValue?.includes(',');
    if (wasDotted && typeof text === 'string' && /^[^.,]*\.[^.,]*$/.test(text)) {
      change.reading = NATIVE;
    } else dotted.delete(field);
  },
};

/** A custom element, or a widget's made-up event, has `checked` but no `type` to say so. */
export const untypedCheckbox: Quirk = {
  adaptChange({ rendered, inputProps }, change) {
    const type = inputProps?.type ?? rendered.options.type;
    const input = isCheckable({ type }) && isEvent(change.given) && inputOf(change.given);
    if (!input || isCheckable(input) || typeof input.checked !== 'boolean') return;
    change.given = { target: { type, checked: input.checked } };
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
