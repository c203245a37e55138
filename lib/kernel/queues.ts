/** Work for the next flush. */
import type { FieldNode } from './state.js';
import type { StepName } from './steps.js';

export function queue(step: StepName, node: FieldNode): void {
  node.store.queues[step].add(node);
}

export function isQueued(step: StepName, node: FieldNode): boolean {
  return node.store.queues[step].has(node);
}

/** Has the watchers of `node` and of its ancestors notified at the end of the flush. */
export function markChanged(node: FieldNode): void {
  const { changed, root } = node.store;
  for (let at: FieldNode | undefined = node; at && !changed.has(at); at = at.parent) {
    changed.add(at);
  }
  changed.add(root);
}

/** Queues `node` and each of its ancestors. */
export function queueUpward(step: StepName, node: FieldNode): void {
  for (let at: FieldNode | undefined = node; at; at = at.parent) queue(step, at);
}
