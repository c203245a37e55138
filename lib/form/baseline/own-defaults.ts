/** The defaults that fields bring themselves, for where the form's have nothing. */
import { ABSENT, getOwn, keysOf } from '../../values/structure.js';
import { defaultOf, ownShape } from '../../validation/index.js';
import type { SchemaNode } from '../../validation/index.js';
import {
  closest,
  hasFlag,
  hasOwnFlag,
  isInMissingRow,
  orAbsent,
  readValue,
  setFlag,
  settingOf,
  write,
} from '../../kernel/index.js';
import type { Copies, FieldNode } from '../../kernel/index.js';
import { chosenMember, schemaOf, shapesAt } from '../field-shapes.js';
import type { FieldShape } from '../field-shapes.js';
import { isDirty, isEdited } from './dirtiness.js';
import { initialOf, setSnapshots } from './snapshots.js';
import { SELF_DEFAULTED, SNAPSHOT_NAMES } from './state.js';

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

/** Whether all that a group holds has come from its fields' own defaults. */
function isSelfMade(node: FieldNode | undefined): boolean {
  if (!node || !hasFlag(node, SELF_DEFAULTED)) return !!node && node.value === undefined;
  const isSelfMadeAt = (key: string): boolean => isSelfMade(node.children?.get(key));
  return hasOwnFlag(node, SELF_DEFAULTED) || keysOf(readValue(node)).every(isSelfMadeAt);
}

/** A member of a union has its defaults once it is chosen, other than that of its own tag. */
function ownDefaultIn({ node, shape, outer }: FieldShape): unknown {
  const member = outer && chosenMember(outer);
  const isTag = !shape.has('type') && shape.choices.length === shape.sources.length;
  if (member?.isUndecided && !isTag) return undefined;
  return defaultOf(member?.child(node.key) ?? shape);
}

/** As in the schema's own run, the default of a group that is missing comes before its fields'. */
function defaultIn(field: FieldShape): unknown {
  const { node, outer } = field;
  const ofGroup = outer?.node.parent && getOwn(defaultIn(outer), node.key);
  return ofGroup !== undefined && isSelfMade(outer!.node) ? ofGroup : ownDefaultIn(field);
}

/** The nodes whose field took its value away as it unmounted. */
const withdrawn = new WeakSet<FieldNode>();

/** The default in the schemas. A field that is about to mount passes itself, with its own rules. */
export function schemaDefaultOf(
  node: FieldNode,
  field?: { rules: { schema: SchemaNode } | undefined },
): unknown {
  const rules = field?.rules?.schema;
  if (rules?.defaultValue !== undefined) return rules.defaultValue;
  if (!node.store.rules.tellsFields && !ownShape(rules)) return undefined;
  const hasField = !!field || node.bindings.length > 0;
  const declared = schemaOf(node)?.defaultValue;
  const shapes = hasField ? shapesAt(node, rules) : [];
  const value = [declared, ...shapes.map(defaultIn)].find((one) => one !== undefined);
  const isUnwanted =
    value === undefined || isInMissingRow(node) || (!hasField && withdrawn.has(node));
  return isUnwanted ? undefined : value;
}

export function ownDefaultOf(node: FieldNode): unknown {
  const value = settingOf(node, 'defaultValue');
  if (value !== undefined || isInMissingRow(node)) return value;
  const ofSchema = schemaDefaultOf(node);
  return ofSchema === undefined ? settingOf(node, 'blankValue') : ofSchema;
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
  withdrawn.add(node);
  if (hasOwnFlag(node, SELF_DEFAULTED) && !Array.isArray(node.parent!.value)) {
    setSnapshots(node, ABSENT, SNAPSHOT_NAMES, copies);
  }
}

/** Makes the node's present value the one at which it is clean. */
export function adoptAsBaseline(node: FieldNode, copies: Copies | undefined): void {
  setSnapshots(node, orAbsent(readValue(node)), ['baseline'], copies);
}
