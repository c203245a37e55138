/** Takes out of a value whatever may not be stored, or cannot be. */
import { isEqual } from '../values/equality.js';
import { LimitError, MAX_LEVELS } from '../values/limits.js';
import { parsePath } from '../values/path.js';
import type { Keys } from '../values/path.js';
import { getOwn, isObject, isPlainObject, keysOf } from '../values/structure.js';
import { ANY_ITEM } from '../validation/index.js';
import type { Store } from '../kernel/index.js';
import { looksSecret, maskCardNumbers, secretsOf } from '../dom/index.js';
import { UNCHANGED } from './record.js';

export const WITHHELD = Symbol('withheld');

/** Whether everything at and below a path stays out of the draft. */
export type Ban = (path: Keys) => boolean;

export const NO_BAN: Ban = () => false;

export function banFor(store: Store, exclude: readonly string[] = []): Ban {
  const secrets = secretsOf(store);
  const patterns = exclude.map(parsePath);
  const covers = (pattern: Keys, path: Keys): boolean =>
    pattern.length <= path.length &&
    pattern.every((key, level) => key === ANY_ITEM || key === path[level]);
  return (path) =>
    patterns.some((pattern) => covers(pattern, path)) ||
    path.some((_, level) => secrets.has(path.slice(0, level + 1)));
}

function storableLeaf(value: unknown, path: Keys): unknown {
  if (value == null || value === '') return value;
  const isData = isObject(value) ? value instanceof Date : !/function|symbol/.test(typeof value);
  if (!isData || looksSecret(path, value)) return WITHHELD;
  return typeof value === 'string' ? maskCardNumbers(value) : value;
}

/** `value` as it may be stored, or `WITHHELD`. `before` is what the defaults have in its place. */
export function storable(value: unknown, before: unknown, path: Keys, isBanned: Ban): unknown {
  if (path.length > MAX_LEVELS) throw new LimitError('levels');
  if (value === UNCHANGED) return value;
  if (isBanned(path)) return WITHHELD;

  const partAt = (key: string): unknown => {
    const [part, was] = [getOwn(value, key), getOwn(before, key)];
    const kept = storable(part, was, [...path, key], isBanned);
    if (kept !== WITHHELD) return kept;
    if (part != null && part !== '' && isEqual(part, was)) return UNCHANGED;
    // A row keeps its shape, so that its password input starts empty like any other.
    return typeof part === 'string' ? '' : WITHHELD;
  };
  if (Array.isArray(value)) {
    // A code that is typed into one box for each digit.
    if (typeof value[0] === 'string' && looksSecret(path, value)) return WITHHELD;
    return Array.from(value, (_, index) => partAt(String(index))).filter((one) => one !== WITHHELD);
  }
  if (!isPlainObject(value)) return storableLeaf(value, path);
  const entries = keysOf(value).map((key) => [key, partAt(key)] as const);
  return Object.fromEntries(entries.filter(([, part]) => part !== WITHHELD));
}

/** A stored value with each `UNCHANGED` taken from `current`, or left out if that has none. */
export function filledIn(stored: unknown, current: unknown): unknown {
  if (stored === UNCHANGED) return current;
  if (!Array.isArray(stored) && !isPlainObject(stored)) return stored;
  const entries = keysOf(stored)
    .filter((key) => getOwn(stored, key) !== UNCHANGED || getOwn(current, key) !== undefined)
    .map((key) => [key, filledIn(getOwn(stored, key), getOwn(current, key))] as const);
  return Array.isArray(stored) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}
