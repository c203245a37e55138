/** Tracks what a rule reads, so that it runs again when that changes, and only then. */
import { isEqual } from '../values/equality.js';
import { isIndex } from '../values/path.js';
import type { Keys } from '../values/path.js';
import type { LooseValues } from '../values/path-types.js';
import { isStructure } from '../values/structure.js';
import { labelText } from '../validation/index.js';
import type { RuleContext } from '../validation/index.js';
import { initialOf } from './marks.js';
import type { FieldNode, Reader } from './model.js';
import { GATE, JUDGE, PRUNE, queue } from './queues.js';
import { cleanValue, readValue } from './read.js';
import { childOf, keysTo, labelOf, pathOf, revive } from './tree.js';

/** A leaf's value, or which group stands at a place. */
export const VALUE = 1;
/** Which keys a group or list has. */
export const SHAPE = 2;

function listen(reader: Reader, node: FieldNode, aspect: number): void {
  if (reader.isClosed) return void queue(PRUNE, node);
  const readers = (node.readers ??= new Map<Reader, number>());
  readers.set(reader, (readers.get(reader) ?? 0) | aspect);
  (reader.sources ??= new Set()).add(node);
}

/** Queues the rules that read this aspect of `node`. */
export function wakeReaders(node: FieldNode, aspect: number, isOnlyCode?: boolean): void {
  node.readers?.forEach((read, reader) => {
    if (!(read & aspect)) return;
    reader[isOnlyCode ? 'hasNewCode' : 'isStale'] = true;
    reconsider(reader.node);
  });
}

/** Has the user's functions on `node` asked whether what they read still holds. */
export function reconsider(node: FieldNode): void {
  if (node.gate) queue(GATE, node);
  if (node.checks ?? node.ruling?.reader) queue(JUDGE, node);
}

export function isStale(reader: Reader | undefined, ignoresCode?: boolean): boolean {
  if (!reader) return false;
  if (reader.hasNewCode && !ignoresCode) return true;
  const facts = [...(reader.facts ?? [])];
  return !!reader.isStale || facts.some(([read, was]) => !isEqual(read(reader.node), was));
}

export function closeReader(reader: Reader | undefined): void {
  if (!reader) return;
  reader.isClosed = true;
  reader.sources?.forEach((source) => {
    source.readers?.delete(reader);
    if (!source.readers?.size) queue(PRUNE, source);
  });
}

/** A read-only stand-in for a group's value, which reports each read to `reader`. */
function observe(reader: Reader, group: FieldNode): LooseValues {
  const isList = Array.isArray(group.value);
  const isLength = (key: string | symbol): boolean => isList && key === 'length';
  const isField = (key: string | symbol): key is string =>
    typeof key === 'string' && (isList ? isIndex(key) : key !== '__proto__' && key !== '$$typeof');
  const whole = (): object => {
    listen(reader, group, SHAPE);
    return Object(readValue(revive(group))) as object;
  };
  const get = (blank: object, key: string | symbol): unknown => {
    if (isLength(key)) return Reflect.get(whole(), key);
    const child = isField(key) ? childOf(group, key) : undefined;
    if (child) listen(reader, child, VALUE);
    if (!child?.isPresent) return Reflect.get(blank, key);
    return isStructure(child.value) ? observe(reader, child) : cleanValue(child);
  };
  const isOwn = (key: string | symbol): boolean => {
    listen(reader, group, SHAPE);
    const child = isField(key) ? group.children?.get(key) : undefined;
    return child ? child.isPresent : Object.hasOwn(Object(group.value) as object, key);
  };

  // One stand-in for each group, so that `values.items.indexOf(parent)` works.
  const proxies = (reader.proxies ??= new Map<FieldNode, object>());
  const proxy =
    proxies.get(group) ??
    new Proxy(isList ? [] : {}, {
      get,
      set: () => false,
      has: (blank, key) => isOwn(key) || key in blank,
      ownKeys: () => Reflect.ownKeys(whole()),
      getOwnPropertyDescriptor(blank, key) {
        if (isLength(key)) return { value: get(blank, key), writable: true };
        const descriptor = { get: () => get(blank, key), enumerable: true, configurable: true };
        return isOwn(key) ? descriptor : undefined;
      },
    });
  proxies.set(group, proxy);
  return proxy;
}

/** The value at a path from the root, read on behalf of `reader`. */
export function valueAt(reader: Reader, keys: Keys): unknown {
  let node = reader.node.store.root;
  for (const key of keys) listen(reader, (node = childOf(node, key)), VALUE);
  return isStructure(node.value) ? observe(reader, node) : cleanValue(node);
}

function labelInSentence(node: FieldNode): string {
  return labelText(labelOf(node), keysTo(node), node.store.wording.locale);
}

export function contextFor(reader: Reader, arg?: unknown): RuleContext {
  const { node } = reader;
  const fact = <Fact>(read: (node: FieldNode) => Fact): Fact => {
    const value = read(node);
    (reader.facts ??= new Map()).set(read, value);
    return value;
  };
  return {
    arg,
    get values() {
      return observe(reader, node.store.root);
    },
    get parent() {
      return node.parent ? observe(reader, node.parent) : {};
    },
    get meta() {
      return observe(reader, node.store.meta);
    },
    get initial() {
      return fact(initialOf);
    },
    get path() {
      return fact(pathOf);
    },
    get label() {
      return fact(labelInSentence);
    },
    get signal() {
      const controller = (reader.controller ??= new AbortController());
      if (reader.isAborted) controller.abort();
      return controller.signal;
    },
  };
}
