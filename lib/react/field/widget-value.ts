import { initialOf } from '../../form/baseline/index.js';
import { declaredType } from './field-rules.js';
import { valueOf } from './field-state.js';
import type { FieldView } from './prop-getters.js';
import { noteNumberGiven, showsText } from './quirks/widgets.js';

/**
 * What a component gets as its value: not `text`, unless it is known to be a text input, and not
 * `undefined`, with which it would take control of the value itself.
 */
export function widgetValue(view: FieldView, text: unknown, prop = 'value'): unknown {
  const { source } = view;
  const { binding, node, options } = source;
  const value = view.read(valueOf);
  const isTextInput = (options.type ?? options.inputMode) && typeof value !== 'boolean';
  if (node.typed || options.format || showsText(binding) || isTextInput) return text;
  if (typeof value === 'number' && String(value) !== text) noteNumberGiven(binding, value);
  if (value !== undefined) return value;
  const declared = declaredType(source);
  if (declared === 'array' || options.multiple) return [];
  const isForObjects =
    prop !== 'value' || declared === 'date' || declared === 'object' || declared === 'file';
  return isForObjects || initialOf(node) === null ? null : '';
}
