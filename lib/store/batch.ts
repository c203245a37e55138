import type { FieldNode, Store } from './model.js';

/** Makes changes, then brings rules, messages and watchers up to date once. */
export function batch<Result>(store: Store, change: () => Result): Result {
  if (!store.isStarted) store.flush();
  store.depth++;
  try {
    return change();
  } finally {
    store.depth--;
    store.flush();
  }
}

/** Has the watchers of `node` and of its ancestors poked at the end of the flush. */
export function tell(node: FieldNode): void {
  const { toTell, root } = node.store;
  for (let at: FieldNode | undefined = node; at && !toTell.has(at); at = at.parent) toTell.add(at);
  toTell.add(root);
}

/** Resolves after the next flush that changes something. */
export function nextChange(store: Store): Promise<void> {
  return new Promise((resolve) => {
    const listener = (): void => {
      store.listeners.delete(listener);
      resolve();
    };
    store.listeners.add(listener);
  });
}

export function report(store: Store, error: unknown): void {
  try {
    (store.options.onError ?? console.error)(error);
  } catch (thrown) {
    console.error(thrown);
  }
}

/** Calls a handler of the user's, whose exception or rejection must not break the form. */
export function guard(store: Store, handler: () => unknown): void {
  new Promise((resolve) => resolve(handler())).catch((error: unknown) => report(store, error));
}
