import type { Attributes } from './attributes.js';
import { CHECKBOX, RADIO } from './choices.js';
import { DATE, TIME } from './dates.js';
import { FILE } from './files.js';
import type { InputKind } from './input-kind.js';
import { MULTIPLE_SELECT, SELECT } from './selects.js';
import { COLOR, NUMBER, OTHER, RANGE, TEXT } from './text.js';

/** Each `type` that an element can report, and its kind. */
const KINDS = new Map<unknown, InputKind>([
  ['text', TEXT],
  ['textarea', TEXT],
  ['email', TEXT],
  ['password', TEXT],
  ['search', TEXT],
  ['tel', TEXT],
  ['url', TEXT],
  ['color', COLOR],
  ['number', NUMBER],
  ['range', RANGE],
  ['date', DATE],
  ['datetime', DATE],
  ['datetime-local', DATE],
  ['month', DATE],
  ['week', DATE],
  ['time', TIME],
  ['checkbox', CHECKBOX],
  ['radio', RADIO],
  ['select-one', SELECT],
  ['select-multiple', MULTIPLE_SELECT],
  ['file', FILE],
]);

export function kindOf(type: unknown): InputKind {
  return KINDS.get(type) ?? OTHER;
}

/** The kind of the input that these props will make. */
export function kindOfProps({ type, multiple, as }: Attributes): InputKind {
  const kind = kindOf(type);
  if (kind.prop !== 'value') return kind;
  // An email input takes several addresses as one text.
  if (multiple && type !== 'email') return MULTIPLE_SELECT;
  return as === 'select' ? SELECT : kind;
}

export function isCheckable({ type }: { type?: unknown }): boolean {
  return kindOf(type).prop === 'checked';
}
