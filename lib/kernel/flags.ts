import { markChanged } from './queues.js';
import type { FieldNode } from './state.js';

/** A yes or no on a node, which its ancestors count. It goes when the node's row does. */
export type Flag = number;

let flagsDefined = 0;

/** Makes a flag. Its owner keeps it out of its index, and exports functions that use it. */
export function defineFlag(): Flag {
  return 1 << flagsDefined++;
}

/** Whether `node` itself has `flag`. */
export function hasOwnFlag(node: FieldNode, flag: Flag): boolean {
  return !!(node.flags & flag);
}

/** Whether `node` or any descendant has `flag`. */
export function hasFlag(node: FieldNode, flag: Flag): boolean {
  return !!(node.flags & flag || node.counts?.[flag]);
}

/** Sets a flag, and keeps the ancestors' counts in step so that `hasFlag` never walks a subtree. */
export function setFlag(node: FieldNode, flag: Flag, isOn: boolean): void {
  if (hasOwnFlag(node, flag) === isOn) return;
  node.flags ^= flag;
  for (let at = node.parent; at; at = at.parent) {
    const counts = (at.counts ??= {});
    counts[flag] = (counts[flag] ?? 0) + (isOn ? 1 : -1);
  }
  for (const part of node.store.parts) part.onFlag?.(node, flag);
  markChanged(node);
}

export function clearFlags(node: FieldNode): void {
  for (let flag = 1; node.flags; flag *= 2) setFlag(node, flag, false);
}

/** Visits the nodes that have `flag`, and enters no group without one. */
export function walkFlagged(node: FieldNode, flag: Flag, visit: (node: FieldNode) => void): void {
  if (node.flags & flag) visit(node);
  if (!node.counts?.[flag]) return;
  for (const child of node.children!.values()) {
    if (hasFlag(child, flag)) walkFlagged(child, flag, visit);
  }
}
