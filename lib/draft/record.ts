/** The stored format, as docs/drafts.md gives it. Any change to what is written needs a new version. */
import { LimitError, MAX_LEVELS } from '../values/limits.js';
import type { Keys } from '../values/path.js';
import { getOwn, isPlainObject, keysOf } from '../values/structure.js';

const FORMAT = 'formkeel-draft';
const VERSION = 1;

/** Stands for a value that may not be stored, and that the defaults will supply again. */
export const UNCHANGED = Symbol('unchanged');

/** One value to set. With no `value` at all, the key is to be removed. */
export interface Change {
  path: Keys;
  value?: unknown;
}

export interface Changes {
  values: Change[];
  meta: Change[];
}

/** @external */
export interface DraftRecord extends Changes {
  savedAt: number;
}

function mapObject(object: unknown, map: (value: unknown) => unknown): object {
  return Object.fromEntries(keysOf(object).map((key) => [key, map(getOwn(object, key))]));
}

/** Every JSON array begins with a tag of ours, a user's list too, so no data can pass for a tag. */
function encode(value: unknown): unknown {
  if (Array.isArray(value)) return ['list', ...Array.from(value, encode)];
  if (isPlainObject(value)) return mapObject(value, encode);
  if (value instanceof Date) return ['date', value.toJSON()];
  if (value === undefined) return ['undefined'];
  if (value === UNCHANGED) return ['unchanged'];
  if (typeof value === 'bigint') return ['bigint', String(value)];
  return typeof value === 'number' && !Number.isFinite(value) ? ['number', String(value)] : value;
}

function malformed(part: string): never {
  throw new SyntaxError(`The record has no valid ${part}.`);
}

function decodeDate(text: unknown): Date {
  if (text === null) return new Date(NaN);
  return typeof text === 'string' && !isNaN(Date.parse(text)) ? new Date(text) : malformed('date');
}

function decode(json: unknown, level: number): unknown {
  if (level > MAX_LEVELS) throw new LimitError('levels');
  const decodePart = (part: unknown): unknown => decode(part, level + 1);
  if (!Array.isArray(json)) return isPlainObject(json) ? mapObject(json, decodePart) : json;
  const [tag, ...parts] = json as unknown[];
  if (tag === 'list') return parts.map(decodePart);
  if (tag === 'date') return decodeDate(parts[0]);
  if (tag === 'undefined') return undefined;
  if (tag === 'unchanged') return UNCHANGED;
  if (tag === 'bigint') return BigInt(String(parts[0]));
  return tag === 'number' ? Number(parts[0]) : malformed('tag');
}

function encodeChange(change: Change): Change {
  return 'value' in change ? { path: change.path, value: encode(change.value) } : change;
}

function isPath(path: unknown): path is Keys {
  const isKey = (key: unknown): boolean => typeof key === 'string' && key !== '__proto__';
  return Array.isArray(path) && path.length > 0 && path.length <= MAX_LEVELS && path.every(isKey);
}

function decodeChanges(json: unknown): Change[] {
  if (!Array.isArray(json)) malformed('list of changes');
  return json.map((change: unknown) => {
    const [path, value] = [getOwn(change, 'path'), getOwn(change, 'value')];
    if (!isPath(path)) malformed('path');
    return value === undefined ? { path } : { path, value: decode(value, path.length) };
  });
}

export function writeRecord({ savedAt, values, meta }: DraftRecord): string {
  return JSON.stringify({
    format: FORMAT,
    version: VERSION,
    savedAt,
    values: values.map(encodeChange),
    meta: meta.map(encodeChange),
  });
}

/** Throws unless all of `text` is a record of this version. */
export function readRecord(text: string): DraftRecord {
  const json: unknown = JSON.parse(text);
  if (getOwn(json, 'format') !== FORMAT) malformed('format');
  if (getOwn(json, 'version') !== VERSION) malformed('version');
  const savedAt = getOwn(json, 'savedAt');
  if (typeof savedAt !== 'number') malformed('time');
  const [values, meta] = [getOwn(json, 'values'), getOwn(json, 'meta')];
  return { savedAt, values: decodeChanges(values), meta: decodeChanges(meta) };
}

/** All that is asked of a later format is that it be a JSON object with a higher `version`. */
export function isNewer(text: string): boolean {
  try {
    const version = getOwn(JSON.parse(text), 'version');
    return typeof version === 'number' && version > VERSION;
  } catch {
    return false;
  }
}
