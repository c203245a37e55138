/** Lays what the user has edited over values that have arrived since: defaults, or a draft. */
import { getOwn, shallowCopy, toList } from '../../values/structure.js';
import type { Structure } from '../../values/structure.js';
import { readValue } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { hasEdits, isEdited } from './dirtiness.js';

export interface EditPolicy {
  /** Whether an edited node holds on to its value. By default each does. */
  keeps?(node: FieldNode): boolean;
  /** The value that such a node holds on to. By default its present one. */
  heldValue?(node: FieldNode, incoming: unknown): unknown;
  /** Whether the row at this one's index in the new list may be another. Then the list is kept. */
  isAnotherRow(row: FieldNode, incoming: readonly unknown[]): boolean;
}

/** `incoming`, but with the values of the edited fields at or below `node`. */
export function withEdits(node: FieldNode, incoming: unknown, policy: EditPolicy): unknown {
  const own = (): unknown => (policy.heldValue ?? readValue)(node, incoming);
  if (isEdited(node) && (policy.keeps?.(node) ?? true)) return own();
  let result = incoming;
  for (const [key, child] of node.children ?? []) {
    if (!hasEdits(child)) continue;
    const value = withEdits(child, getOwn(incoming, key), policy);
    if (value === getOwn(incoming, key)) continue;
    if (Array.isArray(node.value) && policy.isAnotherRow(child, toList(incoming))) return own();
    if (result === incoming) result = shallowCopy(incoming);
    (result as Structure)[key] = value;
  }
  return result;
}
