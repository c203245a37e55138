import { ABSENT, isPlainObject } from '../values/structure.js';
import { EDITED, SELF_DEFAULTED, has, setFlag } from './flags.js';
import { initialOf, setMarks } from './marks.js';
import type { FieldNode } from './model.js';
import { isDirty, mountedValues } from './read.js';
import { closest, settingOf } from './tree.js';
import { write } from './write.js';

function isInMissingRow(node: FieldNode): boolean {
  return !!closest(node, (at) => !at.isPresent && Array.isArray(at.parent?.value));
}

/** It has no value, and not because someone has cleared it. */
export function wantsDefault(node: FieldNode): boolean {
  if (node.value !== undefined || node.flags & (EDITED | SELF_DEFAULTED)) return false;
  return !node.isPresent || initialOf(node) === undefined;
}

/** A group or row that the form's defaults lack, and that a field's default must not add to them. */
function isAddedGroup(node: FieldNode): boolean {
  const exists = node.value != null || (node.isPresent && Array.isArray(node.parent?.value));
  return exists && !node.marks && initialOf(node) == null;
}

function ownDefaultOf(node: FieldNode): unknown {
  const value = settingOf(node, 'defaultValue');
  return value !== undefined || isInMissingRow(node) ? value : settingOf(node, 'blankValue');
}

/** Gives a field with no value its own default. `drafts` is shared by the fields of one flush. */
export function fillInDefault(node: FieldNode, drafts: Set<unknown>): void {
  if (!wantsDefault(node)) return;
  const value = ownDefaultOf(node);
  if (value === undefined) return;
  const isInAddedGroup = closest(node.parent, isAddedGroup);
  node.store.isDefaulting = true;
  try {
    write(node, value);
  } finally {
    node.store.isDefaulting = false;
  }
  if (initialOf(node) !== undefined) return;
  if (!isInAddedGroup) setMarks(node, value, undefined, drafts);
  setFlag(node, SELF_DEFAULTED, !isInAddedGroup);
}

/** Sets values that the caller holds. Those know nothing of the fields' own defaults, which stay. */
export function writeOverDefaults(root: FieldNode, values: object): void {
  const before = mountedValues(root);
  write(root, values);
  before.forEach((was, node) => {
    const holder = closest(node, (at) => at.isPresent)!;
    const isLost = was !== undefined && holder !== node && isPlainObject(holder.value);
    const value = isLost ? ownDefaultOf(node) : undefined;
    if (value !== undefined) write(node, value);
  });
}

export function holdsFormDefault(node: FieldNode): boolean {
  return node.isPresent && !has(node, SELF_DEFAULTED) && !isDirty(node);
}

/** A field that takes its value away takes its own default too, or a reset would bring it back. */
export function withdrawDefault(node: FieldNode, drafts: Set<unknown>): void {
  if (node.flags & SELF_DEFAULTED && !Array.isArray(node.parent!.value)) {
    setMarks(node, ABSENT, undefined, drafts);
  }
}
