/** In development: an input that has a field's props, and yet shows something else than its value. */
import { pathOf, readValue } from '../../kernel/index.js';
import { warnOnce } from '../../form/warn-once.js';
import { isDomElement, reactPropsOf } from '../../dom/index.js';
import type { InputLike } from '../../dom/index.js';
import type { FieldBinding } from './field-binding.js';

const TEXT_TYPES = ['text', 'email', 'url', 'tel', 'search', 'password', 'textarea'];

/** A mask adds signs and spaces, and may change the case. */
const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

function showsOther(field: FieldBinding, input: InputLike, value: unknown): boolean {
  const props = reactPropsOf(input);
  if (input.type === 'checkbox') {
    const isAsText = !!props && 'value' in props && !('checked' in props);
    return isAsText && value === true && !input.checked;
  }
  const isText = typeof value === 'string' && TEXT_TYPES.includes(input.type ?? '');
  // A combobox shows a label or a search, and a widget with handlers of its own what it likes.
  const isOurs = props?.onChange === field.onChange || props?.onBlur === field.onBlur;
  if (!isText || !isOurs || props?.role === 'combobox') return false;
  const [shown, held] = [lettersOf(String(input.value)), lettersOf(value)];
  // A telephone mask may begin with a country's code.
  return !(shown.endsWith(held) && /^\d*$/.test(shown.slice(0, shown.length - held.length)));
}

export function warnOfUnshownValue(field: FieldBinding): void {
  const { currentNode: node, rendered } = field;
  if (!field.isUpToDate || node.typed || rendered.options.format || rendered.options.parse) return;
  const value = readValue(node);
  const input = field.inputs().find((one) => isDomElement(one) && showsOther(field, one, value));
  if (!input) return;
  const path = pathOf(node);
  warnOnce(
    node.store,
    `unshown ${path}`,
    `The input of "${path}" does not show the value that is sent. Give "type" and your handlers to the getter, and do not replace its "value": {...field.getInputProps({ type, onChange })}.`,
  );
}
