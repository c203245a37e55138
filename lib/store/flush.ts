import { guard, tell } from './batch.js';
import { prune, removeUnmounted } from './bindings.js';
import { configure } from './configure.js';
import { fillInDefault } from './defaults.js';
import type { FieldNode, Store } from './model.js';
import { readValue } from './read.js';
import { judgeNode, openGate } from './rulings.js';
import { show } from './showing.js';

/** How many unanswered calls of `onChange` are remembered, to know a late answer when it comes. */
const MAX_UNECHOED = 100;

/** Empties `queue`, including what is added on the way. */
function drain(
  queue: Set<FieldNode>,
  step: (node: FieldNode) => void,
  parentsFirst?: boolean,
): void {
  const take = (node: FieldNode): void => {
    if (parentsFirst && node.parent) take(node.parent);
    if (queue.delete(node) && node.status === 'live') step(node);
  };
  if (queue.size) queue.forEach(take);
}

/** For a step that writes marks: one copy of those serves all the nodes in the queue. */
function drainWithDrafts(
  queue: Set<FieldNode>,
  step: (node: FieldNode, drafts: Set<unknown>) => void,
): void {
  const drafts = new Set();
  drain(queue, (node) => step(node, drafts), true);
}

function settle(store: Store): void {
  const { toRemove, toConfigure, toDefault, toGate, toJudge, toShow, toPrune } = store;
  // Each step can queue work for an earlier one, and must not run on what that will change.
  for (;;) {
    if (toRemove.size) drainWithDrafts(toRemove, removeUnmounted);
    else if (toConfigure.size) drain(toConfigure, configure, true);
    else if (toDefault.size) drainWithDrafts(toDefault, fillInDefault);
    else if (toGate.size) drain(toGate, openGate, true);
    else if (toJudge.size) drain(toJudge, judgeNode);
    else if (toShow.size) drain(toShow, show);
    else return drain(toPrune, prune);
  }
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
