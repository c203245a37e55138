/** What every browser's inputs do that React's props and events do not cover. */
import type { SchemaNode } from '../../../validation/index.js';
import { isEvent } from '../../../form/events.js';
import { inputOf, isDomElement, judgingText, setText, staysInField } from '../../../dom/index.js';
import type { InputLike } from '../../../dom/index.js';
import type { FieldBinding } from '../field-binding.js';
import type { Quirk } from './quirk.js';

/** An input that cannot read its text reports '' before and after, so React sees no change. */
export function noticeBadInput(field: FieldBinding, event: unknown): void {
  const input = isEvent(event) ? inputOf(event) : undefined;
  const { typed } = field.currentNode;
  const wasBad = !!typed?.problem && !typed.text;
  if (input?.validity && !input.value && input.validity.badInput !== wasBad) field.change(event);
}

/** React cannot empty a file input, or one with unreadable text, by its props. */
export const stubbornInputs: Quirk = {
  onReplace(field) {
    for (const input of field.attached) {
      if (input.type === 'file' || input.validity?.badInput) setText(input, '');
    }
  },
};

/** Moving to another box of the group, or into the input's own popup, is not leaving the field. */
export const focusWithinField: Quirk = {
  ignoresBlur: (field, event) =>
    field.attached.includes(event.relatedTarget as InputLike) ||
    staysInField(field.currentNode, event),
};

const textRules = new WeakMap<FieldBinding, [given: SchemaNode, judging: SchemaNode]>();

/** An attribute such as `min` is about what the input shows, which `format` makes of the value. */
export const formattedText: Quirk = {
  adaptSettings(field, settings) {
    const { attributes } = settings;
    const { format, type } = field.rendered.options;
    if (!format || !attributes?.rules.length) return settings;
    if (textRules.get(field)?.[0] !== attributes) {
      // An inline `format` is new at each render, which is no reason to run the rules again.
      const latest = (value: unknown): unknown => field.rendered.options.format?.(value) ?? value;
      textRules.set(field, [
        attributes,
        judgingText(attributes, field.inputProps?.type ?? type, latest),
      ]);
    }
    return { ...settings, attributes: textRules.get(field)![1] };
  },
};

const inDisabledFieldset = new WeakSet<FieldBinding>();

function isDisabledByFieldset(input: InputLike): boolean {
  const isDisabled = typeof input.matches === 'function' && input.matches(':disabled');
  // Most inputs stop here, and are spared the search through their ancestors.
  if (!isDisabled && 'form' in input) return false;
  if (!isDomElement(input) || !input.closest('fieldset[disabled]')) return false;
  return isDisabled || !!input.querySelector(':disabled');
}

/** Tells whether the answer has changed. A submit's own busy state must not switch rules off. */
function noteFieldset(field: FieldBinding): boolean {
  const { attached } = field;
  const isDisabled = attached.length > 0 && attached.every(isDisabledByFieldset);
  if (isDisabled === inDisabledFieldset.has(field) || field.store.submit.current) return false;
  if (isDisabled) inDisabledFieldset.add(field);
  else inDisabledFieldset.delete(field);
  return true;
}

/** A `<fieldset disabled>` shows in no prop, and the user cannot correct what is in it. */
export const disabledFieldset: Quirk = {
  onRef: (field) => void noteFieldset(field),
  onCollect(field) {
    if (noteFieldset(field)) field.renewSettings();
  },
  adaptSettings(field, settings) {
    if (settings.disabled || !inDisabledFieldset.has(field)) return settings;
    return { ...settings, disabled: true, keepsCondition: true };
  },
};
