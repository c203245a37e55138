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

/** No value, or only white space. */
export function isEmpty(value: unknown): boolean {
  return value == null || (typeof value === 'string' && !value.trim());
}

/** What is new at each render if it is written inline, and cannot be compared. */
export function isCode(value: unknown): boolean {
  return typeof value === 'function' || value instanceof RegExp;
}

/** Structure and elements compare by content, dates by time, and other leaves by identity. */
export function isEqual(a: unknown, b: unknown, ignoresCode?: boolean): boolean {
  if (a === b || (ignoresCode && isCode(a) && isCode(b))) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return Object.is(a, b);
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (isElement(a) && isElement(b)) {
    return a.type === b.type && a.key === b.key && isEqual(a.props, b.props);
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index], ignoresCode));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key], ignoresCode)) &&
    keys.length === Object.keys(b).length
  );
}

/** `previous` if it equals `next`, so that unchanged data keeps its identity. */
export function reuse<Value>(previous: Value | undefined, next: Value): Value {
  return isEqual(previous, next) ? (previous as Value) : next;
}

function isBlankOrStructure(value: unknown): boolean {
  return value == null || value === '' || isStructure(value);
}

/** The test for dirtiness: as `!isEqual`, but empty text and an empty list equal no value. */
export function differs(a: unknown, b: unknown): boolean {
  if (a === b) return false;
  if (!isBlankOrStructure(a) || !isBlankOrStructure(b)) return !isEqual(a, b);
  return (
    rowsOf(a).length !== rowsOf(b).length ||
    keysOf(a).some((key) => differs(getOwn(a, key), getOwn(b, key))) ||
    keysOf(b).some((key) => !hasOwn(a, key) && differs(undefined, getOwn(b, key)))
  );
}

/**
 * What turns `before` into `after`: changed leaves, whole lists, and `null` for what is gone. The
 * values come from `clean`, and what that leaves out of `after` is no change.
 */
export function changesBetween(before: unknown, after: unknown, clean: unknown): Structure {
  const changes: Structure = {};
  for (const key of new Set([...keysOf(after), ...keysOf(before)])) {
    const [was, is, sent] = [before, after, clean].map((group) => getOwn(group, key));
    const isLeftOut = hasOwn(after, key) && !hasOwn(clean, key);
    if (isLeftOut || !differs(was, is) || !differs(was, sent)) continue;
    const change = isPlainObject(is) ? changesBetween(was, is, sent) : (sent ?? null);
    if (!isPlainObject(was) || !isEqual(change, {})) changes[key] = change;
  }
  return changes;
}
