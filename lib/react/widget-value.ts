import { initialOf } from '../store/marks.js';
import { declaredType } from './field-binding.js';
import { valueOf } from './field-state.js';
import type { FieldView } from './prop-getters.js';

/**
 * What a component gets as its value: not `text`, unless it is known to be a text input, and not
 * `undefined`, with which it would take control of the value itself.
 */
export function widgetValue(view: FieldView, text: unknown, prop = 'value'): unknown {
  const { source } = view;
  const { binding, node, options } = source;
  const value = view.read(valueOf);
  const isTextInput = (options.type ?? options.inputMode) && typeof value !== 'boolean';
  if (node.typed || options.format || binding.showsText || isTextInput) return text;
  // If this turns out to be a wrapped text input, its "1.5" must become "1,5" before it is edited.
  if (typeof value === 'number' && String(value) !== text) binding.numberGiven = String(value);
  if (value !== undefined) return value;
  const declared = declaredType(source);
  if (declared === 'array' || options.multiple) return [];
  const isForObjects = prop !== 'value' || /date|object|file/.test(declared ?? '');
  return isForObjects || initialOf(node) === null ? null : '';
}
