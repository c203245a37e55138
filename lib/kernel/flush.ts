import type { Copies } from './part.js';
import { markChanged } from './queues.js';
import type { FieldNode, Store } from './state.js';
import { STEPS } from './steps.js';
import type { Step } from './steps.js';

/** Does one step for the nodes that are waiting for it, and for any that join them on the way. */
function drain(store: Store, { name, parentsFirst }: Step): void {
  const nodes = store.queues[name];
  const handlers = store.parts.flatMap(({ steps }) => steps?.[name] ?? []);
  const copies: Copies = new Set();
  const take = (node: FieldNode): void => {
    if (parentsFirst && node.parent) take(node.parent);
    if (!nodes.delete(node) || node.status !== 'live') return;
    for (const handle of handlers) handle(node, copies);
  };
  nodes.forEach(take);
}

function settle(store: Store): void {
  const nextStep = (): Step | undefined => STEPS.find(({ name }) => store.queues[name].size);
  // Each step can queue work for an earlier one, and must not run on what that will change.
  for (let step = nextStep(); step; step = nextStep()) drain(store, step);
}

function announce(store: Store): void {
  const changed = [...store.changed];
  store.changed.clear();
  for (const node of changed) for (const watcher of node.watchers) watcher.notify();
  for (const part of store.parts) part.afterFlush?.(store);
  for (const listener of [...store.listeners]) listener(changed);
}

/** Does all the work that is queued, then notifies the watchers. Inside a batch it does nothing. */
export function flush(store: Store): void {
  if (store.depth) return;
  if (!store.isStarted) markChanged(store.root);
  store.isStarted = true;
  store.depth++;
  try {
    settle(store);
  } finally {
    store.depth--;
  }
  if (store.changed.size) announce(store);
}

/** Makes changes, then flushes once. */
export function batch<Result>(store: Store, change: () => Result): Result {
  if (!store.isStarted) flush(store);
  store.depth++;
  try {
    return change();
  } finally {
    store.depth--;
    flush(store);
  }
}
