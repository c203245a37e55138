import { isPlainObject } from '../values/structure.js';
import { createActions } from './actions.js';
import { tell } from './batch.js';
import { isPending, putToSleep } from './checks.js';
import { flush } from './flush.js';
import type { FormOptions } from './form-types.js';
import { setMarks } from './marks.js';
import type { FieldNode, Store } from './model.js';
import { setOptions, setStartingState } from './options.js';
import { CONFIGURE, PRUNE, SHOW, queue } from './queues.js';
import { cancelSubmit } from './reset.js';
import { release, show } from './showing.js';
import { createNode } from './tree.js';

type Unlinked = Omit<Store, 'root' | 'meta' | 'actions'>;

function asValues(values: object | null | undefined): object {
  return isPlainObject(values) ? values : { ...values };
}

/** Makes a store, but runs no rule: that waits for the first flush, so this is safe in render. */
export function createStore(options: FormOptions): Store {
  const nodes = (): Set<FieldNode> => new Set();
  const { defaultValues, values } = options;
  const unlinked: Unlinked = {
    // The starting values are set below, and are no change for `setOptions` to follow.
    options: { defaultValues, values },
    hasDefaults: defaultValues ? true : undefined,
    wording: {},
    reading: { locale: 'en' },
    queues: Array.from({ length: PRUNE + 1 }, nodes),
    toTell: nodes(),
    marked: nodes(),
    foundDirty: nodes(),
    copiers: nodes(),
    showing: nodes(),
    held: nodes(),
    flush: () => flush(store),
    depth: 0,
    isStarted: false,
    nodesMade: 0,
    listeners: new Set(),
    checks: new Set(),
    holds: new Set(),
    unechoed: [],
    isSubmitted: false,
    submitCount: 0,
    resets: 0,
    built: {},
    outdated: new Set(['issues', 'touches']),
  };
  // The parts that point back at the store are added next.
  const store = unlinked as Store;
  store.actions = createActions(store);
  store.meta = createNode(store, undefined, '');
  store.meta.value = {};
  store.root = createNode(store, undefined, '');
  store.root.value = asValues(values ?? defaultValues);
  store.marked.add(store.root);
  setMarks(store.root, asValues(defaultValues ?? values));

  setStartingState(store, options);
  setOptions(store, options);
  store.root.schema = store.schema;
  store.root.children?.forEach((child) => queue(CONFIGURE, child));
  // Errors from a server belong in the very first render.
  store.queues[SHOW]!.forEach(show);
  tell(store.root);
  return store;
}

/** Ends whatever a form that is gone for good was still waiting for. */
export function stopStore(store: Store): void {
  store.isStopped = true;
  cancelSubmit(store);
  release(store);
  [...store.checks].filter(isPending).forEach(putToSleep);
  for (const listener of [...store.listeners]) listener([]);
}
