import { isFile } from '../../values/convert.js';
import type { TypeName } from '../../values/convert.js';
import { compareDates } from '../../values/date-bounds.js';
import { isDayText, isValidDate, readDate } from '../../values/dates.js';
import { isEmpty, isEqual } from '../../values/equality.js';
import { isMultipleOf, readNumber } from '../../values/numbers.js';
import type { Reading } from '../../values/numbers.js';
import { isList, isStructure, toList } from '../../values/structure.js';
import { trimText } from '../../values/text.js';
import { isAccepted, isEmail, isUrl, matchesPattern } from './text-formats.js';
import type { BuiltInName } from './types.js';

/** What a rule takes as its argument. */
export type ArgKind = 'flag' | 'count' | 'step' | 'bound' | 'text' | 'list' | 'pattern' | 'any';

/** What the rest of the library has to know of a rule, beside its test. */
export interface RuleTraits {
  /** White space around the text is never part of such a value. */
  trims?: boolean;
  /** Full-width digits and signs in such a value are turned into ASCII. */
  needsHalfWidth?: boolean;
  /** An empty value is checked too. */
  checksEmpty?: boolean;
  /** No blank passes it, so its field is announced as required. */
  demandsValue?: boolean;
  /** On a list it only counts the items, so typing in a row does not run it again. */
  ignoresContent?: boolean;
  /** It reads text as a number, so its message can say that the text could mean two. */
  readsNumber?: boolean;
  /** Its argument is the path of another field, and its test is given the value found there. */
  comparesField?: boolean;
  /** Its default message needs no argument, and so also suits a function under the same name. */
  lendsMessage?: boolean;
  /** The type that posted data is read as, for a field that declares none. */
  impliesType?: TypeName;
}

export interface BuiltInRule extends RuleTraits {
  takes: ArgKind;
  /** `arg` has been checked against `takes`. */
  test(value: unknown, arg: never, reading: Reading): boolean;
}

/** Text with none of these is in NFC already, and has as many characters as its length says. */
const INTRICATE = /[\u0300-\uffff\r]/;
// A browser posts a line break as CR LF, which must not count for more than it did on screen.
const CHARACTER = /\r\n|./gsu;
const NOT_SPACE = /\S/gu;
const CAPITAL = /[\p{Lu}\p{Lt}]/gu;
const DIGIT = /\p{Nd}/gu;

/** NFC. Ordering a run of marks takes quadratic time, and no real text has more than 30 in a row. */
function composed(text: string): string {
  return /\p{M}{31}/u.test(text) ? text : text.normalize();
}

function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return composed(value);
  return typeof value === 'number' ? String(value) : undefined;
}

function numberOf(value: unknown, reading: Reading): number {
  const number = typeof value === 'string' ? readNumber(value, reading) : value;
  return typeof number === 'number' ? number : NaN;
}

function countOf(value: unknown, unit: RegExp): number {
  if (typeof value === 'string' && unit === CHARACTER && !INTRICATE.test(value)) {
    return value.length;
  }
  if (typeof value !== 'string' && (value == null || isList(value))) {
    return toList(value).length;
  }
  const text = textOf(value);
  if (text === undefined) return NaN;
  return text.match(unit)?.length ?? 0;
}

/** Negative if `value` is below `bound`, positive if above, NaN if they cannot be compared. */
function compare(value: unknown, bound: number | string | Date, reading: Reading): number {
  if (typeof bound === 'number') return numberOf(value, reading) - bound;
  return compareDates(value, bound, reading.timeZone);
}

/** A choice in a rule string is text, whatever the field's type. */
function isSame(value: unknown, choice: unknown): boolean {
  if (typeof choice !== 'string' || typeof value === 'object') return isEqual(value, choice);
  return composed(String(value)) === composed(choice);
}

function hasNoRepeats(list: readonly unknown[]): boolean {
  const leaves = new Map<unknown, number>();
  const fingerprint = (value: unknown, outer: unknown[] = []): string => {
    if (outer.includes(value)) return `^${outer.indexOf(value)}`;
    if (value instanceof Date) return `@${+value}`;
    if (isStructure(value)) {
      const keys = Object.keys(value).sort();
      return `(${keys.map((key) => `${fingerprint(key)}:${fingerprint(value[key], [...outer, value])}`).join()})`;
    }
    const leaf = typeof value === 'string' ? trimText(composed(value)) : value;
    if (!leaves.has(leaf)) leaves.set(leaf, leaves.size);
    return String(leaves.get(leaf));
  };
  const filled = list.filter((item) => !isEmpty(item));
  return new Set(filled.map((item) => fingerprint(item))).size === filled.length;
}

function onText<Arg>(takes: ArgKind, test: (text: string, arg: Arg) => boolean): BuiltInRule {
  return {
    takes,
    test(value, arg) {
      const text = textOf(value);
      return text !== undefined && test(text, arg);
    },
  };
}

function onFiles<Arg>(takes: ArgKind, test: (file: File, arg: Arg) => boolean): BuiltInRule {
  return {
    takes,
    test: (value, arg) => toList(value).every((file) => isFile(file) && test(file, arg)),
  };
}

function textFormat(test: (text: string) => boolean): BuiltInRule {
  return { ...onText('flag', test), trims: true, lendsMessage: true };
}

function atLeast(unit: RegExp): BuiltInRule {
  return { takes: 'count', test: (value, count: number) => countOf(value, unit) >= count };
}

function atMost(unit: RegExp): BuiltInRule {
  return { takes: 'count', test: (value, count: number) => countOf(value, unit) <= count };
}

function onList(
  takes: ArgKind,
  test: (list: readonly unknown[], n: number) => boolean,
): BuiltInRule {
  return {
    takes,
    checksEmpty: true,
    impliesType: 'array',
    test: (value, count) => test(isEmpty(value) ? [] : toList(value), count),
  };
}

const RULES: Record<BuiltInName, BuiltInRule> = {
  accepted: {
    takes: 'flag',
    checksEmpty: true,
    demandsValue: true,
    impliesType: 'boolean',
    test: (value) => value === true,
  },
  equals: { takes: 'any', test: isSame },
  oneOf: {
    takes: 'list',
    test: (value, choices: unknown[]) =>
      toList(value).every((item) => choices.some((choice) => isSame(item, choice))),
  },
  match: {
    comparesField: true,
    takes: 'text',
    checksEmpty: true,
    test: (value, other) => (isEmpty(value) && isEmpty(other)) || isSame(value, other),
  },
  number: {
    takes: 'flag',
    trims: true,
    readsNumber: true,
    lendsMessage: true,
    test: (value, _, reading) => Number.isFinite(numberOf(value, reading)),
  },
  integer: {
    takes: 'flag',
    trims: true,
    readsNumber: true,
    lendsMessage: true,
    test: (value, _, reading) => Number.isInteger(numberOf(value, reading)),
  },
  min: {
    takes: 'bound',
    readsNumber: true,
    test: (value, bound, reading) => compare(value, bound, reading) >= 0,
  },
  max: {
    takes: 'bound',
    readsNumber: true,
    test: (value, bound, reading) => compare(value, bound, reading) <= 0,
  },
  multipleOf: {
    takes: 'step',
    readsNumber: true,
    test: (value, step, reading) => isMultipleOf(numberOf(value, reading), step),
  },
  date: {
    takes: 'flag',
    trims: true,
    needsHalfWidth: true,
    test: (value) => isValidDate(isDayText(value) ? readDate(value) : value),
  },
  minLength: atLeast(CHARACTER),
  maxLength: atMost(CHARACTER),
  minLengthWithoutSpace: atLeast(NOT_SPACE),
  maxLengthWithoutSpace: atMost(NOT_SPACE),
  // Many scripts cannot be written without combining marks, nor Persian without joiners.
  alpha: textFormat((text) => !/[^\p{L}\p{M}\p{Join_C}]/u.test(text)),
  alphaDash: textFormat((text) => !/[^\p{L}\p{M}\p{Join_C}\p{Nd}_-]/u.test(text)),
  alphaSpace: {
    ...onText('flag', (text) => !/[^\p{L}\p{M}\p{Join_C}\p{Zs}]/u.test(text)),
    lendsMessage: true,
  },
  numeric: textFormat((text) => !/\P{Nd}/u.test(text)),
  minUppercase: atLeast(CAPITAL),
  maxUppercase: atMost(CAPITAL),
  minDigits: atLeast(DIGIT),
  maxDigits: atMost(DIGIT),
  excludes: onText('list', (text, parts: string[]) =>
    parts.every((part) => !part || !text.includes(composed(part))),
  ),
  pattern: onText('pattern', matchesPattern),
  startsWith: onText('text', (text, start: string) => text.startsWith(composed(start))),
  endsWith: onText('text', (text, end: string) => text.endsWith(composed(end))),
  email: textFormat(isEmail),
  url: textFormat(isUrl),
  minItems: { ...onList('count', (list, count) => list.length >= count), ignoresContent: true },
  maxItems: { ...onList('count', (list, count) => list.length <= count), ignoresContent: true },
  unique: onList('flag', hasNoRepeats),
  accept: onFiles('text', isAccepted),
  maxSize: onFiles('count', (file, bytes: number) => file.size <= bytes),
};

/** Every built-in rule but `required`, which decides whether the others run. */
export const BUILT_IN_RULES: ReadonlyMap<string, BuiltInRule> = new Map(Object.entries(RULES));

const REQUIRED: RuleTraits = { demandsValue: true, ignoresContent: true };
const NO_TRAITS: RuleTraits = {};

export function traitsOf(name: string): RuleTraits {
  return name === 'required' ? REQUIRED : (BUILT_IN_RULES.get(name) ?? NO_TRAITS);
}
