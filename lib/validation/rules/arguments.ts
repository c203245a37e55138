import { isValidDate } from '../../values/dates.js';
import type { ArgKind } from './built-in-rules.js';
import { wholePattern } from './text-formats.js';

/** The keys of a rules object that are not rules, and what each takes. */
export const SETTINGS = new Map<string, ArgKind>([
  ['label', 'text'],
  ['message', 'any'],
  ['trim', 'flag'],
  ['debounce', 'count'],
  ['checkEmpty', 'flag'],
  ['copy', 'text'],
  ['defaultValue', 'any'],
]);

const IS_VALID: Record<ArgKind, (arg: unknown) => boolean> = {
  any: () => true,
  flag: (arg) => typeof arg === 'boolean',
  count: (arg) => typeof arg === 'number' && arg >= 0,
  step: (arg) => Number.isFinite(arg) && (arg as number) > 0,
  text: (arg) => typeof arg === 'string',
  list: Array.isArray,
  pattern: (arg) => arg instanceof RegExp || (typeof arg === 'string' && !!wholePattern(arg)),
  bound: (arg) =>
    typeof arg === 'string'
      ? /^(\d{4,6}-W?|\d\d:)\d\d/.test(arg)
      : isValidDate(arg) || (typeof arg === 'number' && !Number.isNaN(arg)),
};

export function isValidArgument(kind: ArgKind, arg: unknown): boolean {
  return IS_VALID[kind](arg);
}

/** Reads an argument that was written as text, in a rule string or an HTML attribute. */
export function readArgument(kind: ArgKind | undefined, text: string): unknown {
  if (kind === 'list') return text.split(',').map((item) => item.trim());
  if (kind === 'flag' && /^(true|false)$/.test(text)) return text === 'true';
  const isNumber = /^(count|step|bound)$/.test(kind ?? '') && !!text.trim() && !Number.isNaN(+text);
  return isNumber ? +text : text;
}
