import type { Part } from './part.js';
import { prune, removeUnmounted } from './prune.js';
import type { Store, StoreListener } from './state.js';
import { STEPS } from './steps.js';
import { createNode } from './tree.js';

/** The steps that the kernel serves itself. */
const KERNEL: Part = { steps: { remove: removeUnmounted, prune } };

/** Makes a store that holds `values`. Nothing runs until its first flush. */
export function createKernel(parts: readonly Part[], values: object): Store {
  const kernel: Partial<Store> = {
    parts: [KERNEL, ...parts],
    queues: Object.fromEntries(STEPS.map(({ name }) => [name, new Set()])) as Store['queues'],
    changed: new Set(),
    listeners: new Set(),
    depth: 0,
    nodesMade: 0,
    isStarted: false,
    isStopped: false,
  };
  // The parts add their own fields next.
  const store = kernel as Store;
  for (const part of parts) part.initStore?.(store);
  store.meta = createNode(store, undefined, '');
  store.meta.value = {};
  store.root = createNode(store, undefined, '');
  store.root.value = values;
  return store;
}

/** Ends whatever a form that is gone for good was still waiting for. */
export function stopStore(store: Store): void {
  store.isStopped = true;
  for (const part of store.parts) part.onStop?.(store);
  for (const listener of [...store.listeners]) listener([]);
}

/** Calls `listener` after each flush that changes something. Returns a function that stops it. */
export function listen(store: Store, listener: StoreListener): () => void {
  store.listeners.add(listener);
  return () => void store.listeners.delete(listener);
}

/** Resolves after the next flush that changes something, or when the store is stopped. */
export function nextChange(store: Store): Promise<void> {
  return new Promise((resolve) => {
    const stop = listen(store, () => {
      stop();
      resolve();
    });
  });
}
