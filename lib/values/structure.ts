import type { Keys } from './path.js';

/** A plain object or an array: what a path can lead into. Everything else is a leaf. */
export type Structure = Record<string, unknown>;

export function isObject(value: unknown): value is Record<string | symbol, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isElement(value: unknown): value is Structure {
  return isObject(value) && typeof value.$$typeof === 'symbol';
}

export function isPlainObject(value: unknown): value is Structure {
  if (!isObject(value)) return false;
  // Counting prototypes, not comparing them, also accepts objects from another realm.
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
  return isPlain && typeof value.$$typeof !== 'symbol';
}

export function isStructure(value: unknown): value is Structure {
  return Array.isArray(value) || isPlainObject(value);
}

export function hasOwn(parent: unknown, key: string): parent is Structure {
  const isLength = key === 'length' && Array.isArray(parent);
  return isStructure(parent) && !isLength && Object.hasOwn(parent, key);
}

export function getOwn(parent: unknown, key: string): unknown {
  return hasOwn(parent, key) ? parent[key] : undefined;
}

export function getIn(root: unknown, keys: Keys): unknown {
  return keys.reduce(getOwn, root);
}

export function keysOf(value: unknown): string[] {
  return isStructure(value) ? Object.keys(value).filter((key) => key !== '__proto__') : [];
}

export function mapValues<Source extends object, To>(
  source: Source,
  map: (value: Source[keyof Source], key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(source).map(([key, value]) => [key, map(value, key)]));
}

export function shallowCopy(value: unknown): Structure {
  // An array is read and written by string keys here, like any other structure.
  if (Array.isArray(value)) return value.slice() as unknown as Structure;
  return isPlainObject(value) ? { ...value } : {};
}

/** Stands in for a value that is to be left out. */
export const ABSENT = Symbol();

/**
 * `root` with `value` at `keys`. Copies made on the way are noted in `drafts` and changed in place
 * by later calls, so that many writes to one wide object copy it once.
 */
export function setIn(root: unknown, keys: Keys, value: unknown, drafts?: Set<unknown>): unknown {
  const [key, ...rest] = keys;
  if (key === undefined) return value;
  const copy = drafts?.has(root)
    ? (root as Structure)
    : shallowCopy(root ?? (key === '0' ? [] : {}));
  drafts?.add(copy);
  if (value === ABSENT && !rest.length) delete copy[key];
  else copy[key] = setIn(getOwn(copy, key), rest, value, drafts);
  return copy;
}

/** A list as it is, and anything else as an empty one. */
export function rowsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** A `Set` or a `FileList`: a leaf to a path, but a list to the rules and to a post. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  const tag = isObject(value) && value[Symbol.toStringTag];
  return tag === 'Set' || tag === 'FileList';
}

export function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || isCollection(value);
}

/** A list as it is, nothing as an empty list, and anything else as a list of one. */
export function toList<Item>(value: Item | readonly Item[] | null | undefined): readonly Item[] {
  if (Array.isArray(value)) return value as readonly Item[];
  if (isCollection(value)) return [...value] as Item[];
  return value == null ? [] : [value as Item];
}
