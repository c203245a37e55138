import {
  getOwn,
  hasOwn,
  isElement,
  isPlainObject,
  isStructure,
  keysOf,
  rowsOf,
} from './structure.js';
import type { Structure } from './structure.js';
import { isBlankText } from './text.js';

/** No value, only white space, or the `NaN` of an emptied number widget. */
export function isEmpty(value: unknown): boolean {
  return typeof value === 'string' ? isBlankText(value) : value == null || Number.isNaN(value);
}

/** What is new at each render if it is written inline, and cannot be compared. */
export function isCode(value: unknown): boolean {
  return typeof value === 'function' || value instanceof RegExp;
}

/** Tells whether two objects have been compared before, which ends the walk round a cycle. */
type HasMet = (a: unknown, b: unknown) => boolean;

/** Most comparisons are over within this many objects, and so need keep no record. */
const UNRECORDED_PAIRS = 200;

function pairRecord(): HasMet {
  let count = 0;
  let partners: Map<unknown, Set<unknown>> | undefined;
  return (a, b) => {
    if (++count < UNRECORDED_PAIRS) return false;
    const met = (partners ??= new Map<unknown, Set<unknown>>()).get(a) ?? new Set();
    if (met.has(b)) return true;
    partners.set(a, met.add(b));
    return false;
  };
}

function areEqual(a: unknown, b: unknown, ignoresCode?: boolean, record?: HasMet): boolean {
  if (a === b || (ignoresCode && isCode(a) && isCode(b))) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return Object.is(a, b);
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  const hasMet = record ?? pairRecord();
  if (hasMet(a, b)) return true;
  if (isElement(a) && isElement(b)) {
    return a.type === b.type && a.key === b.key && areEqual(a.props, b.props, false, hasMet);
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    return (
      a.length === b.length && a.every((item, at) => areEqual(item, b[at], ignoresCode, hasMet))
    );
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.every((key) => Object.hasOwn(b, key) && areEqual(a[key], b[key], ignoresCode, hasMet)) &&
    keys.length === Object.keys(b).length
  );
}

/** Structure and elements compare by content, dates by time, and other leaves by identity. */
export function isEqual(a: unknown, b: unknown, ignoresCode?: boolean): boolean {
  return areEqual(a, b, ignoresCode);
}

/** `previous` if it equals `next`, so that unchanged data keeps its identity. */
export function reuse<Value>(previous: Value | undefined, next: Value): Value {
  return isEqual(previous, next) ? (previous as Value) : next;
}

function isBlankOrStructure(value: unknown): boolean {
  return value == null || value === '' || Number.isNaN(value) || isStructure(value);
}

function areDifferent(a: unknown, b: unknown, record?: HasMet): boolean {
  if (a === b) return false;
  if (!isBlankOrStructure(a) || !isBlankOrStructure(b)) return !isEqual(a, b);
  const hasMet = record ?? pairRecord();
  if (hasMet(a, b)) return false;
  return (
    rowsOf(a).length !== rowsOf(b).length ||
    keysOf(a).some((key) => areDifferent(getOwn(a, key), getOwn(b, key), hasMet)) ||
    keysOf(b).some((key) => !hasOwn(a, key) && areDifferent(undefined, getOwn(b, key), hasMet))
  );
}

/** The test for dirtiness: as `!isEqual`, but empty text and an empty list equal no value. */
export function differs(a: unknown, b: unknown): boolean {
  return areDifferent(a, b);
}

/**
 * What turns `before` into `after`: changed leaves, whole lists, and `null` for what is gone. The
 * values come from `clean`, and what that leaves out of `after` is no change.
 */
export function changesBetween(
  before: unknown,
  after: unknown,
  clean: unknown,
  outer: unknown[] = [],
): Structure {
  const trail = [...outer, after];
  const changes: Structure = {};
  for (const key of new Set([...keysOf(after), ...keysOf(before)])) {
    const [was, is, sent] = [before, after, clean].map((group) => getOwn(group, key));
    const isLeftOut = hasOwn(after, key) && !hasOwn(clean, key);
    if (isLeftOut || !differs(was, is) || !differs(was, sent)) continue;
    const isGroup = isPlainObject(is) && !trail.includes(is);
    const change = isGroup ? changesBetween(was, is, sent, trail) : (sent ?? null);
    if (!isPlainObject(was) || !isEqual(change, {})) changes[key] = change;
  }
  return changes;
}
