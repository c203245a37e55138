/** Advice on mistakes in a schema. Only development builds import it. */
import { TYPE_NAMES } from '../../values/convert.js';
import { isPlainObject } from '../../values/structure.js';
import { isStandardSchema } from '../schemas/standard-schema.js';
import { SETTINGS } from './arguments.js';
import { BUILT_IN_RULES } from './built-in-rules.js';
import type { ArgKind } from './built-in-rules.js';
import type { CustomRules } from './types.js';

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let line = 0; line < a.length; line++) {
    const next = [line + 1];
    for (let column = 0; column < b.length; column++) {
      const replaced = row[column]! + (a[line] === b[column] ? 0 : 1);
      next.push(Math.min(replaced, row[column + 1]! + 1, next[column]! + 1));
    }
    row = next;
  }
  return row[b.length]!;
}

function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const [best] = [...candidates]
    .map((name) => ({ name, distance: editDistance(word.toLowerCase(), name.toLowerCase()) }))
    .filter(({ distance }) => distance <= Math.min(2, word.length / 3))
    .sort((a, b) => a.distance - b.distance);
  return best && `Did you mean "${best.name}"?`;
}

export function adviceOnRule(name: string, arg: unknown, customRules?: CustomRules): string {
  const settings = ['required', 'type', ...SETTINGS.keys(), 'when', 'warn'];
  const known = [...BUILT_IN_RULES.keys(), ...settings, ...Object.keys(customRules ?? {})];
  if (
    isPlainObject(arg) ||
    Array.isArray(arg) ||
    typeof arg === 'function' ||
    isStandardSchema(arg)
  ) {
    const nesting = `If "${name}" is a nested field, put it under "type": { type: { ${name}: … } }.`;
    return `${didYouMean(name, known) ?? ''} ${nesting}`.trim();
  }
  return didYouMean(name, known) ?? 'Give it a function, or register it in "customRules".';
}

export function adviceOnArgument(kind: ArgKind | 'condition'): string {
  const expected = {
    flag: 'true or false',
    count: 'a number that is not negative',
    step: 'a number above zero',
    bound: 'a number, a Date, or a date or time as text',
    text: 'a string',
    list: 'a list (of strings, for "excludes")',
    pattern: 'a RegExp, or a valid pattern as a string',
    condition: 'true, false or a function of the context',
    any: 'a value',
  };
  return `It takes ${expected[kind]}.`;
}

export function adviceOnType(type: unknown): string {
  return (
    (typeof type === 'string' && didYouMean(type, TYPE_NAMES)) ||
    'Use String, Number, Boolean, Date, Array, Object or File; [item] for a list; or a map of fields for a group.'
  );
}
