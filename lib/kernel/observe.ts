import { isIndex } from '../values/path.js';
import type { Keys } from '../values/path.js';
import type { LooseValues } from '../values/path-types.js';
import { isStructure } from '../values/structure.js';
import { readValue } from './read.js';
import type { FieldNode, Tracker } from './state.js';
import { SHAPE, VALUE, track } from './tracking.js';
import { childOf, revive } from './tree.js';

/** The value that a user's function is to see at a leaf. */
type LeafReader = (node: FieldNode) => unknown;

function trackValue(tracker: Tracker, node: FieldNode): void {
  try {
    // First, as a change that it makes is no reason to run again.
    tracker.beforeRead?.(node);
  } finally {
    track(tracker, node, VALUE);
  }
}

/** A read-only stand-in for a group's value, which reports each read to `tracker`. */
export function observe(tracker: Tracker, group: FieldNode, readLeaf: LeafReader): LooseValues {
  const isList = Array.isArray(group.value);
  const isLength = (key: string | symbol): boolean => isList && key === 'length';
  const isField = (key: string | symbol): key is string =>
    typeof key === 'string' && (isList ? isIndex(key) : key !== '__proto__' && key !== '$$typeof');
  const whole = (): object => {
    track(tracker, group, SHAPE);
    return Object(readValue(revive(group))) as object;
  };
  const get = (blank: object, key: string | symbol): unknown => {
    if (isLength(key)) return Reflect.get(whole(), key);
    const child = isField(key) ? childOf(group, key) : undefined;
    if (child) trackValue(tracker, child);
    if (!child?.isPresent) return Reflect.get(blank, key);
    return isStructure(child.value) ? observe(tracker, child, readLeaf) : readLeaf(child);
  };
  const isOwn = (key: string | symbol): boolean => {
    track(tracker, group, SHAPE);
    const child = isField(key) ? group.children?.get(key) : undefined;
    return child ? child.isPresent : Object.hasOwn(Object(group.value) as object, key);
  };

  // One stand-in for each group, so that `values.items.indexOf(parent)` works.
  const proxies = (tracker.proxies ??= new Map<FieldNode, object>());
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

/** The value at a path from the root, read on behalf of `tracker`. */
export function observeAt(tracker: Tracker, keys: Keys, readLeaf: LeafReader): unknown {
  let node = tracker.node.store.root;
  for (const key of keys) {
    node = childOf(node, key);
    track(tracker, node, VALUE);
  }
  return isStructure(node.value) ? observe(tracker, node, readLeaf) : readLeaf(node);
}
