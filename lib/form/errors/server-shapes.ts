/** Reads errors in the shapes that servers send: by path, nested, or as a list of issues. */
import { MAX_LEVELS } from '../../values/limits.js';
import { formatPath, splitPath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import {
  getIn,
  getOwn,
  isPlainObject,
  isStructure,
  keysOf,
  toList,
} from '../../values/structure.js';
import type { Structure } from '../../values/structure.js';
import { schemaAt } from '../../validation/index.js';
import { findNode, isMounted, readValueAt } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';

/** The messages for one path. */
export type PlacedMessages = [keys: Keys, messages: readonly unknown[]];

/** Under these keys a group lists its own errors: in Zod's shapes, Django's, Rails' and FastAPI's. */
const OWN_ERRORS = ['_errors', 'errors', 'formErrors', 'non_field_errors', 'base', 'detail'];
/** Under these it lists those of its fields: in Zod's shapes, and in a body of `{ errors }`. */
const FIELD_ERRORS = ['fieldErrors', 'properties', 'items', 'errors'];
/** The keys that say, in one issue, where it belongs and what it is. */
const PLACE_KEYS = ['path', 'field', 'loc', 'pointer'];
const TEXT_KEYS = ['message', 'msg', 'detail'];
/** An object with one of these is a message: in several languages, or for an i18n library. */
const MESSAGE_KEYS = ['byLocale', 'id', 'key', 'defaultMessage'];

function firstOf(object: unknown, keys: readonly string[]): unknown {
  return keys.map((key) => getOwn(object, key)).find((value) => value !== undefined);
}

function isKnown({ root, rules }: Store, keys: Keys): boolean {
  const node = findNode(root, keys);
  return (
    readValueAt(root, keys) !== undefined ||
    !!schemaAt(rules.schema, keys) ||
    (!!node && isMounted(node))
  );
}

/** A server may name its errors as it likes: what is no path is taken as one key. */
function keysIn(name: string): Keys {
  return splitPath(name) ?? [name];
}

function placeOf(store: Store, issue: unknown): Keys {
  const place = firstOf(issue, PLACE_KEYS) ?? getIn(issue, ['source', 'pointer']) ?? '';
  const isPointer = typeof place === 'string' && /^#?\//.test(place);
  const steps = isPointer ? place.split('/').slice(1) : place;
  const keys = Array.isArray(steps)
    ? Array.from(steps, (step) => String(getOwn(step, 'key') ?? step))
    : keysIn(String(steps));
  // JSON:API and FastAPI name the request's wrapping first.
  const start = keys.findIndex(
    (key) => !['data', 'attributes', 'body'].includes(key) || isKnown(store, [key]),
  );
  return start < 0 ? [] : keys.slice(start);
}

/** Whether an object holds the errors of the fields in `keys`, rather than being a message. */
function isNested(store: Store, keys: Keys, object: Structure): boolean {
  const names = keysOf(object);
  if (names.some((name) => isKnown(store, [...keys, ...keysIn(name)]) && name !== 'id')) {
    return true;
  }
  if (names.every((name) => Array.isArray(object[name]))) return true;
  if (names.some((name) => MESSAGE_KEYS.includes(name) || TEXT_KEYS.includes(name))) return false;
  return !isKnown(store, keys) || names.some((name) => OWN_ERRORS.includes(name));
}

function readGroup(store: Store, keys: Keys, group: Structure): PlacedMessages[] {
  return Object.entries(group).flatMap(([name, errors]) => {
    const path = [...keys, ...keysIn(name)];
    if (!isStructure(errors) || isKnown(store, path)) return read(store, path, errors);
    const isOwn = Array.isArray(errors) && OWN_ERRORS.includes(name);
    // Zod's tree has its rows under "items", always beside "errors".
    const isWrapper = FIELD_ERRORS.includes(name) && (name !== 'items' || 'errors' in group);
    if (isOwn || !isWrapper) return read(store, isOwn ? keys : path, errors);
    return readGroup(store, keys, errors);
  });
}

function readList(store: Store, keys: Keys, list: readonly unknown[]): PlacedMessages[] {
  // `[null, 'Taken']` is about the second row, and `['Too few']` about the list.
  const hasGaps = Array.isArray(readValueAt(store.root, keys)) && [...list].some((item) => !item);
  return list.flatMap((item, index) => {
    const row = [...keys, String(index)];
    const isRow =
      Array.isArray(item) || (isPlainObject(item) && !isIssue(item) && isNested(store, row, item));
    return read(
      store,
      (isRow && (isKnown(store, row) || !isKnown(store, keys))) || (hasGaps && item) ? row : keys,
      item,
    );
  });
}

function isIssue(object: Structure): boolean {
  return firstOf(object, TEXT_KEYS) !== undefined && firstOf(object, MESSAGE_KEYS) === undefined;
}

function read(store: Store, keys: Keys, errors: unknown): PlacedMessages[] {
  if (keys.length > MAX_LEVELS) return [];
  if (Array.isArray(errors) && errors.length) return readList(store, keys, errors);
  if (!isPlainObject(errors)) return [[keys, toList(errors).filter((message) => message)]];
  const hasPlace = firstOf(errors, [...PLACE_KEYS, 'source']) !== undefined;
  const text = firstOf(errors, TEXT_KEYS);
  if (hasPlace && text && !keys.length) return [[placeOf(store, errors), [text]]];
  if (isNested(store, keys, errors)) return readGroup(store, keys, errors);
  return [[keys, [isIssue(errors) ? text : errors]]];
}

/** An `Error` has the errors that a schema library or a client has put on it, or else its message. */
function readCaught(store: Store, error: Error): PlacedMessages[] {
  const { issues, inner, errors } = error as Error & Structure;
  const listed = toList(issues ?? inner).map((issue) => {
    const { path, message } = Object(issue) as Structure;
    return { path, message };
  });
  const isField = (key: string): boolean =>
    key !== 'name' && key !== 'message' && isKnown(store, keysIn(key));
  const own = Object.fromEntries(Object.entries(error).filter(([key]) => isField(key)));
  const found = readWhole(store, listed.length ? listed : errors ? { errors } : own);
  return found.some(([, messages]) => messages.length) ? found : [[[], [error]]];
}

/** Beside the errors of fields, a response's body has a title, a status and the like. */
function withoutEnvelope(store: Store, body: Structure): Structure {
  const { errors } = body;
  const hasPlaces = Array.isArray(errors)
    ? errors.some(isPlainObject)
    : isPlainObject(errors) && keysOf(errors).length > 0;
  if (!hasPlaces || isKnown(store, ['errors'])) return body;
  return Object.fromEntries(Object.entries(body).filter(([, value]) => isStructure(value)));
}

function readWhole(store: Store, errors: unknown): PlacedMessages[] {
  if (errors instanceof Error) return readCaught(store, errors);
  if (typeof errors === 'string') return read(store, [], errors);
  if (Array.isArray(errors)) return errors.flatMap((issue) => read(store, [], issue));
  const body = errors instanceof Map ? Object.fromEntries(errors) : { ...(errors as object) };
  return readGroup(store, [], withoutEnvelope(store, body as Structure));
}

/** Each path that `errors` names, once, with its messages. A path with none is to be cleared. */
export function readErrors(store: Store, errors: unknown): PlacedMessages[] {
  const byPath = new Map<string, PlacedMessages>();
  for (const [keys, messages] of readWhole(store, errors)) {
    const path = formatPath(keys);
    byPath.set(path, [keys, [...(byPath.get(path)?.[1] ?? []), ...messages]]);
  }
  return [...byPath.values()];
}

export function hasMessages(store: Store, errors: unknown): boolean {
  return readErrors(store, errors).some(([, messages]) => messages.length);
}
