import { differs } from '../values/equality.js';
import type { Keys } from '../values/path.js';
import { rebuild } from '../values/rebuild.js';
import { ABSENT, getIn, getOwn, isStructure, shallowCopy } from '../values/structure.js';
import { cleanLeaf } from '../validation/index.js';
import { UNREADABLE, has } from './flags.js';
import { markOf } from './marks.js';
import type { FieldNode } from './model.js';
import { hasInput, isMounted, walk } from './tree.js';

/** The node's value. A write only notes the changed child; the copy is made here, when needed. */
export function readValue(node: FieldNode): unknown {
  if (node.unfolded) {
    const copy = shallowCopy(node.value);
    for (const child of node.unfolded) {
      if (child.isPresent) copy[child.key] = readValue(child);
      else delete copy[child.key];
    }
    node.value = copy;
    node.unfolded = undefined;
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
  walk(scope, (node) => node.bindings.length && values.set(node, readValue(node)));
  return values;
}

function withChildren(node: FieldNode, valueOf: (child: FieldNode) => unknown): unknown {
  const changes: [string, unknown][] = [];
  node.children?.forEach((child, key) => {
    const value = child.gate?.isOn === false ? ABSENT : valueOf(child);
    if (value !== child.value) changes.push([key, value]);
  });
  return rebuild(readValue(node), changes);
}

/** The value as rules see it: typed, trimmed, and without the fields that are switched off. */
export function cleanValue(node: FieldNode): unknown {
  if (node.children && isStructure(node.value)) {
    return (node.clean ??= withChildren(node, checkedValue));
  }
  return cleanLeaf(readValue(node), node.schema, node.store.reading);
}

/**
 * The clean value, but with an empty group where fields are mounted in one that has no value yet.
 * A Standard Schema then faults those fields, rather than a group that nothing shows.
 */
export function checkedValue(node: FieldNode): unknown {
  const isOpenGroup = node.value === undefined && node.children && !hasInput(node) && !node.list;
  return isOpenGroup && isMounted(node)
    ? (withChildren(node, checkedValue) ?? {})
    : cleanValue(node);
}

/** The clean value as the Standard Schemas have transformed it. The outermost one has the say. */
export function outputValue(node: FieldNode): unknown {
  const output = node.checks?.find((check) => check.answer?.output)?.answer?.output;
  if (output) return output.value;
  // A leaf was cleaned when it was last judged.
  if (typeof node.value === 'string' && node.ruling?.schema) return node.ruling.value;
  return node.children || isStructure(node.value)
    ? withChildren(node, outputValue)
    : cleanValue(node);
}

function differsFrom(node: FieldNode, baseline: unknown): boolean {
  // The child written last nearly always settles it, and spares copying and comparing the rest.
  const child = node.lastWritten;
  if (child?.status === 'live' && differsFrom(child, getOwn(baseline, child.key))) return true;
  return differs(readValue(node), baseline);
}

export function isDirty(node: FieldNode): boolean {
  const dirty = has(node, UNREADABLE) || differsFrom(node, markOf(node, 'baseline'));
  if (dirty && node.status === 'live') node.store.foundDirty.add(node);
  return dirty;
}
