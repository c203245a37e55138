import { initialOf } from '../../form/baseline/index.js';
import type { Props } from '../merge-props.js';
import { declaredType } from './field-rules.js';
import { valueOf } from './field-state.js';
import type { FieldView } from './prop-getters.js';
import { noteNumberGiven } from './quirks/widgets.js';

/** Whether a widget is declared to be a text input. How it looks on the page says nothing of that. */
function takesText(
  { type, inputMode, elementProps, changeHandlerName }: Props,
  value: unknown,
): boolean {
  if (typeof value !== 'number') return !!(type ?? inputMode) && typeof value !== 'boolean';
  // react-number-format takes `inputMode` and `type` too, and would read "19,99" as 1999.
  return elementProps && changeHandlerName ? changeHandlerName === 'onChangeText' : !!type;
}

/**
 * What a component gets as its value: not `text`, unless it is known to be a text input, and not
 * `undefined`, with which it would take control of the value itself.
 */
export function widgetValue(view: FieldView, text: unknown, prop = 'value'): unknown {
  const { source } = view;
  const { binding, node, options } = source;
  const value = view.read(valueOf);
  if (node.typed || options.format || takesText(options, value)) return text;
  if (typeof value === 'number') noteNumberGiven(binding, value);
  if (value !== undefined) return value;
  const declared = declaredType(source);
  if (declared === 'array' || options.multiple) return [];
  const isForObjects =
    prop !== 'value' || declared === 'date' || declared === 'object' || declared === 'file';
  return isForObjects || initialOf(node) === null ? null : '';
}
