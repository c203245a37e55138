import { guard, tell } from './batch.js';
import { prune, removeUnmounted } from './bindings.js';
import { configure } from './configure.js';
import { fillInDefault } from './defaults.js';
import type { FieldNode, Store } from './model.js';
import { GATE } from './queues.js';
import { readValue } from './read.js';
import { judgeNode, openGate } from './rulings.js';
import { show } from './showing.js';

/** How many unanswered calls of `onChange` are remembered, to know a late answer when it comes. */
const MAX_UNECHOED = 100;

/** In the order of queues.ts. */
const STEPS = [removeUnmounted, configure, fillInDefault, openGate, judgeNode, show, prune];

/** Empties `nodes`, including what is added on the way. */
function drain(nodes: Set<FieldNode>, step: number): void {
  // For a step that writes marks, one copy of those serves all the nodes.
  const drafts = new Set();
  const take = (node: FieldNode): void => {
    // Up to here, what a node gets depends on what its parent got.
    if (step <= GATE && node.parent) take(node.parent);
    if (nodes.delete(node) && node.status === 'live') STEPS[step]!(node, drafts);
  };
  nodes.forEach(take);
}

function settle({ queues }: Store): void {
  // Each step can queue work for an earlier one, and must not run on what that will change.
  for (let step; (step = queues.findIndex(({ size }) => size)) >= 0;) drain(queues[step]!, step);
}

function announce(store: Store): void {
  const changed = [...store.toTell];
  const { hasEdits, options } = store;
  store.toTell.clear();
  store.hasEdits = false;
  for (const node of changed) for (const watcher of node.watchers) watcher.poke();

  if (hasEdits && options.onChange) {
    const values = readValue(store.root);
    if (options.values) store.unechoed = [...store.unechoed.slice(-MAX_UNECHOED), values];
    guard(store, () => options.onChange!(values as never));
  }
  for (const listener of [...store.listeners]) listener(changed);
}

/** Brings rules and messages up to date with all that was changed, then tells the watchers. */
export function flush(store: Store): void {
  if (store.depth) return;
  if (!store.isStarted) tell(store.root);
  store.isStarted = true;
  store.depth++;
  try {
    settle(store);
  } finally {
    store.depth--;
  }
  if (store.toTell.size) announce(store);
}
