import { mistake } from './mistake.js';

/** A path taken apart: `items[0].name` or `items[0][name]` is `['items', '0', 'name']`. */
export type Keys = readonly string[];

const NEEDS_QUOTES = /[.[\]]|^$/;
// A key after a dot; a bare key in brackets, as PHP and Rails write it; a quoted key in brackets.
const SEGMENT =
  /(?:^|(?!^)\.)([^.[\]]+)|\[(?!["'])([^[\]]+)\]|\[(["'])((?:(?!\3)[^\\]|\\.)*)\3\]/sy;

/**
 * The keys of `path`, or `undefined` if it is malformed. `''` is the form itself.
 * Reading stops after `maxKeys`.
 */
export function splitPath(path: string, maxKeys = Infinity): string[] | undefined {
  if (!NEEDS_QUOTES.test(path)) return [path];
  const keys: string[] = [];
  SEGMENT.lastIndex = 0;
  while (SEGMENT.lastIndex < path.length && keys.length < maxKeys) {
    const found = SEGMENT.exec(path);
    if (!found) return undefined;
    keys.push(found[1] ?? found[2] ?? found[4]!.replace(/\\(.)/gs, '$1'));
  }
  return keys;
}

/** The keys of a path that a developer wrote. Throws if it is malformed. */
export function parsePath(path: unknown): Keys {
  const keys =
    typeof path === 'string' || typeof path === 'number' ? splitPath(String(path)) : undefined;
  if (!keys || keys.includes('__proto__')) {
    mistake(
      `Invalid path "${String(path)}".`,
      process.env.NODE_ENV !== 'production' &&
        (keys
          ? '"__proto__" cannot be a field name: rename the field.'
          : 'Write a path like "items.0.name", and quote a key that holds a dot or a bracket: hosts["example.com"].'),
    );
  }
  return keys;
}

export function joinPath(parent: string, key: string): string {
  if (NEEDS_QUOTES.test(key)) return `${parent}["${key.replace(/["\\]/g, '\\$&')}"]`;
  return parent ? `${parent}.${key}` : key;
}

export function formatPath(keys: Keys): string {
  return keys.reduce(joinPath, '');
}

export function isIndex(key: string): boolean {
  return /^(0|[1-9]\d*)$/.test(key);
}

export function startsWithKeys(keys: Keys, prefix: Keys): boolean {
  return prefix.every((key, level) => key === keys[level]);
}
