/** Work for the next flush. The steps are numbered in the order that they are done. */
import type { FieldNode } from './model.js';

/** Take away the value of a field with `removeOnUnmount`. */
export const REMOVE = 0;
/** Work out which rules apply. */
export const CONFIGURE = 1;
/** Fill in the field's own default. */
export const DEFAULT = 2;
/** Ask `when`. */
export const GATE = 3;
/** Run the rules. */
export const JUDGE = 4;
/** Set the flags, and word what is to be shown. */
export const SHOW = 5;
/** Let go of the node if it holds nothing. */
export const PRUNE = 6;

export function queue(step: number, node: FieldNode): void {
  node.store.queues[step]!.add(node);
}

export function isQueued(step: number, node: FieldNode): boolean {
  return node.store.queues[step]!.has(node);
}
