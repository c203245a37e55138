import { ABSENT } from '../values/structure.js';
import { clearFlags } from './flags.js';
import type { Copies } from './part.js';
import { queue } from './queues.js';
import { readValue } from './read.js';
import type { FieldNode } from './state.js';
import { walk } from './tree.js';
import { write } from './write.js';

/** Takes away the value and state of a field with `removeOnUnmount`, unless another took over. */
export function removeUnmounted(node: FieldNode, copies: Copies): void {
  if (node.bindings.length) return;
  walk(node, (below) => {
    for (const part of node.store.parts) part.onClear?.(below, copies);
    clearFlags(below);
    queue('show', below);
    queue('prune', below);
  });
  write(node, ABSENT, 'reset');
}

function isNeeded(node: FieldNode): boolean {
  const isUsed = node.bindings.length || node.watchers.length || node.trackers?.size;
  const hasState = node.flags || node.children?.size || node.schema || node.rowKey;
  return !!(isUsed || hasState) || node.store.parts.some((part) => part.needs?.(node));
}

/** Lets go of a node that holds nothing but a value, which its parent's value holds too. */
export function prune(node: FieldNode): void {
  const { parent } = node;
  if (!parent || isNeeded(node)) return;
  if (parent.staleChildren?.has(node)) readValue(parent);
  parent.children!.delete(node.key);
  for (const part of node.store.parts) part.onRetire?.(node);
  node.status = 'pruned';
  queue('prune', parent);
}
