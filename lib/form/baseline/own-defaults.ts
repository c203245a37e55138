/** The defaults that fields bring themselves, for where the form's have nothing. */
import { ABSENT } from '../../values/structure.js';
import { closest, hasFlag, hasOwnFlag, setFlag, settingOf, write } from '../../kernel/index.js';
import type { Copies, FieldNode } from '../../kernel/index.js';
import { isDirty, isEdited } from './dirtiness.js';
import { initialOf, setSnapshots } from './snapshots.js';
import { SELF_DEFAULTED, SNAPSHOT_NAMES } from './state.js';

function isInMissingRow(node: FieldNode): boolean {
  return !!closest(node, (at) => !at.isPresent && Array.isArray(at.parent?.value));
}

/** It has no value, and not because someone has cleared it. */
export function wantsDefault(node: FieldNode): boolean {
  if (node.value !== undefined || isEdited(node) || hasOwnFlag(node, SELF_DEFAULTED)) return false;
  return !node.isPresent || initialOf(node) === undefined;
}

/** A group or row that the form's defaults lack, and that a field's default must not add to them. */
function isAddedGroup(node: FieldNode): boolean {
  const exists = node.value != null || (node.isPresent && Array.isArray(node.parent?.value));
  return exists && !node.snapshots && initialOf(node) == null;
}

export function ownDefaultOf(node: FieldNode): unknown {
  const value = settingOf(node, 'defaultValue');
  return value !== undefined || isInMissingRow(node) ? value : settingOf(node, 'blankValue');
}

export function fillInDefault(node: FieldNode, copies: Copies): void {
  if (!wantsDefault(node)) return;
  const value = ownDefaultOf(node);
  if (value === undefined) return;
  const isInAddedGroup = !!closest(node.parent, isAddedGroup);
  write(node, value, 'default');
  if (initialOf(node) !== undefined) return;
  if (!isInAddedGroup) setSnapshots(node, value, SNAPSHOT_NAMES, copies);
  setFlag(node, SELF_DEFAULTED, !isInAddedGroup);
}

/** Whether a reset or new defaults, not yet rendered, have just given the node its value. */
export function hasJustStartedOver(node: FieldNode): boolean {
  if (!node.store.baseline.isStartingOver) return false;
  return node.isPresent && !hasFlag(node, SELF_DEFAULTED) && !isDirty(node);
}

/** A field that takes its value away takes its own default too, or a reset would bring it back. */
export function withdrawDefault(node: FieldNode, copies: Copies): void {
  if (hasOwnFlag(node, SELF_DEFAULTED) && !Array.isArray(node.parent!.value)) {
    setSnapshots(node, ABSENT, SNAPSHOT_NAMES, copies);
  }
}
