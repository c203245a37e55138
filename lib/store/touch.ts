import { keysOf } from '../values/structure.js';
import { hurry } from './checks.js';
import { TOUCHED, setFlag } from './flags.js';
import type { FieldNode } from './model.js';
import { readValue } from './read.js';
import { release } from './showing.js';
import { childOf, closest, hasInput, walk } from './tree.js';
import { forgetText } from './write.js';

function touchFields(node: FieldNode): void {
  if (!hasInput(node)) for (const key of keysOf(readValue(node))) childOf(node, key);
  const isGroup = !hasInput(node) && node.children?.size;
  const isKnown = node.isPresent || node.schema || node.bindings.length || node.placed?.size;
  if (isGroup) node.children!.forEach(touchFields);
  else if (isKnown && node.parent) setFlag(node, TOUCHED, true);
}

/** Marks a field, or every field of a group, as touched or untouched. */
export function setTouched(node: FieldNode, isTouched: boolean): void {
  if (node.status === 'removed') return;
  if (!isTouched) return walk(node, (below) => setFlag(below, TOUCHED, false));
  touchFields(node);
  if (node.parent && !node.children?.size) setFlag(node, TOUCHED, true);
}

/** The user has left the field. */
export function leave(node: FieldNode): void {
  const { store } = node;
  if (node.status === 'removed') return;
  setFlag(node, TOUCHED, true);
  if (!node.typed?.problem) forgetText(node);
  release(store, 'typing');
  release(store, 'composing');
  closest(node, (at) => hurry(at.checks ?? []));
}
