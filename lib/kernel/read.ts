import type { Keys } from '../values/path.js';
import { getIn, shallowCopy } from '../values/structure.js';
import type { FieldNode } from './state.js';
import { walk } from './tree.js';

/** The node's value. A write only notes the changed child; the copy is made here, when needed. */
export function readValue(node: FieldNode): unknown {
  if (node.staleChildren) {
    const copy = shallowCopy(node.value);
    for (const child of node.staleChildren) {
      if (child.isPresent) copy[child.key] = readValue(child);
      else delete copy[child.key];
    }
    node.value = copy;
    node.staleChildren = undefined;
  }
  return node.value;
}

/** The value at a path, with no node made for it and no ancestor copied. */
export function readValueAt(node: FieldNode, keys: Keys): unknown {
  if (!keys.length) return readValue(node);
  const child = node.children?.get(keys[0]!);
  return child ? readValueAt(child, keys.slice(1)) : getIn(node.value, keys);
}

/** The nodes at or below `scope` that something is mounted on, each with its present value. */
export function mountedValues(scope: FieldNode): Map<FieldNode, unknown> {
  const values = new Map<FieldNode, unknown>();
  walk(scope, (node) => {
    if (node.bindings.length) values.set(node, readValue(node));
  });
  return values;
}
