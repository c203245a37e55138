/** What every browser's inputs do that React's props and events do not cover. */
import { convert } from '../../../values/convert.js';
import { isEmpty } from '../../../values/equality.js';
import { NATIVE } from '../../../values/numbers.js';
import { isEvent } from '../../../form/events.js';
import { inputOf, isDomElement, kindOf } from '../../../dom/index.js';
import type { FieldBinding } from '../field-binding.js';
import { declaredType } from '../field-rules.js';
import type { Quirk } from './quirk.js';
import { isUncontrolled } from './widgets.js';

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
      if (input.type === 'file' || input.validity?.badInput) input.value = '';
    }
  },
};

/** Some password managers fill in an empty input without any event. */
export const silentAutofill: Quirk = {
  onCollect(field, input) {
    const { value, typed } = field.currentNode;
    if (!isEmpty(value) || typed || isUncontrolled(field) || !field.isUpToDate) return;
    const kind = kindOf(input.type);
    if (kind.isAutofilled && kind.wasFilledIn(input)) field.change({ target: input });
  },
};

/** Moving to another box of the group, or into the input's own popup, is not leaving the field. */
export const focusWithinField: Quirk = {
  ignoresBlur(field, { target, relatedTarget }) {
    if (!isDomElement(relatedTarget) || !isDomElement(target)) return false;
    const popup = target.ownerDocument.getElementById(target.getAttribute('aria-controls') ?? '');
    return field.attached.includes(relatedTarget) || !!popup?.contains(relatedTarget);
  },
};

/** A select with no blank option shows its first, which can then not be chosen. */
export function optionShownUnasked({ attached: [input], rendered }: FieldBinding): unknown {
  if (input?.type !== 'select-one' || !input.value) return undefined;
  return convert(input.value, declaredType(rendered), NATIVE);
}
