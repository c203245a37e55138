import { tell } from './batch.js';
import type { FieldNode } from './model.js';
import { SHOW, queue } from './queues.js';

/** A rule that blocks has failed, shown or not. */
export const FAILING = 1;
/** A rule that could block has not answered. */
export const UNDECIDED = 2;
/** A check shows as pending. */
export const VALIDATING = 4;
export const TOUCHED = 8;
/** Changed since the defaults or the last successful submit, even if changed back. */
export const EDITED = 16;
/** A submit or `validate` has asked for its errors to be shown. */
export const REVEALED = 32;
/** Debounced rules may run on the starting value. */
export const AWAKE = 64;
/** Its input holds text that gives no value. */
export const UNREADABLE = 128;
/** A rule under `warn` has failed, shown or not. */
export const WARNED = 256;
/** It has an error that was set from outside. */
export const REJECTED = 512;

/** Its starting value is its own default, not the form's. */
export const SELF_DEFAULTED = 1024;

export const ALL_FLAGS = SELF_DEFAULTED * 2 - 1;

/** Whether `node` or any descendant has `flag`. */
export function has(node: FieldNode, flag: number): boolean {
  return !!(node.flags & flag || node.counts?.[flag]);
}

/** Sets a flag, and keeps the ancestors' counts in step so that `has` never walks a subtree. */
export function setFlag(node: FieldNode, flag: number, isOn: boolean): void {
  if (!!(node.flags & flag) === isOn) return;
  const { outdated } = node.store;
  const affectsShowing = flag & (TOUCHED | EDITED | REVEALED);
  node.flags ^= flag;
  for (let at = node.parent; at; at = at.parent) {
    const counts = (at.counts ??= {});
    counts[flag] = (counts[flag] ?? 0) + (isOn ? 1 : -1);
    if (affectsShowing) queue(SHOW, at);
  }
  if (affectsShowing) queue(SHOW, node);
  if (flag === TOUCHED) outdated.add('touches');
  tell(node);
}

export function clearFlags(node: FieldNode, flags: number): void {
  for (let flag = 1; node.flags & flags; flag *= 2) if (flag & flags) setFlag(node, flag, false);
}

/** Visits the nodes that have `flag`, and enters no group without one. */
export function walkFlagged(node: FieldNode, flag: number, visit: (node: FieldNode) => void): void {
  if (node.flags & flag) visit(node);
  if (!node.counts?.[flag]) return;
  for (const child of node.children!.values()) {
    if (has(child, flag)) walkFlagged(child, flag, visit);
  }
}
