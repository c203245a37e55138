/**
 * Only the root and rows that are new or have moved hold marks of their own. Every other node finds its mark
 * inside its parent's, so a moved row keeps its own starting value at no cost to the rest.
 */
import { ABSENT, getOwn, setIn } from '../values/structure.js';
import type { FieldNode, MarkName, Marks } from './model.js';
import { closest, isWithin, keysTo } from './tree.js';

const MARK_NAMES: readonly MarkName[] = ['initial', 'baseline', 'saved', 'sent'];

function holds(node: FieldNode, name: MarkName): boolean {
  return !node.parent || (!!node.marks && name in node.marks);
}

export function markOf(node: FieldNode, name: MarkName): unknown {
  return holds(node, name) ? node.marks?.[name] : getOwn(markOf(node.parent!, name), node.key);
}

export function initialOf(node: FieldNode): unknown {
  return markOf(node, 'initial');
}

/** Gives a row marks of its own, so that they go with it. */
export function pinMarks(row: FieldNode, valueOf: (name: MarkName) => unknown): void {
  const marks: Marks = {};
  for (const name of MARK_NAMES) marks[name] = valueOf(name);
  row.marks = marks;
  row.store.marked.add(row);
}

export function setMarks(
  node: FieldNode,
  value: unknown,
  names = MARK_NAMES,
  drafts?: Set<unknown>,
): void {
  for (const name of names) {
    const holder = closest(node, (at) => holds(at, name))!;
    const marks = (holder.marks ??= {});
    if (markOf(node, name) !== (value === ABSENT ? undefined : value)) {
      marks[name] = setIn(marks[name], keysTo(node, holder), value, drafts);
    }
  }
  if (!node.children) return;
  for (const row of node.store.marked) {
    if (row !== node && isWithin(row, node)) for (const name of names) delete row.marks![name];
  }
}
