import { convert } from '../../values/convert.js';
import { isEqual } from '../../values/equality.js';
import { hasFlag, markChanged, queue, refreshInputs, setFlag } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { readingOf } from './reading.js';
import { UNREADABLE } from './state.js';
import type { TypedText } from './state.js';

export function keepText(node: FieldNode, typed: TypedText | undefined): void {
  node.typed = typed;
  queue('validate', node);
  markChanged(node);
}

/** Drops the typed text, so that the input shows the value again. */
export function forgetText(node: FieldNode): void {
  if (!node.typed) return;
  keepText(node, undefined);
  refreshInputs(node, false);
}

/** In another locale or time zone, the text that was typed may stand for another value. */
export function showAnew(node: FieldNode): void {
  const { typed, value } = node;
  if (typed?.problem || !(value instanceof Date || typeof value === 'number')) return;
  if (typed) {
    const type = value instanceof Date ? 'date' : 'number';
    if (isEqual(convert(typed.text, type, readingOf(node)), value)) return;
    keepText(node, undefined);
  }
  refreshInputs(node, false);
}

/** Unreadable text counts only while the field's rules are in force, which is for them to say. */
export function setUnreadable(node: FieldNode, isFailing: boolean): void {
  setFlag(node, UNREADABLE, isFailing && !!node.typed?.problem);
}

export function hasUnreadableText(node: FieldNode): boolean {
  return hasFlag(node, UNREADABLE);
}
