/** Tells the fields of a group when what its Standard Schema wants of them has changed. */
import { isEqual } from '../../values/equality.js';
import { memoised } from '../../values/memoised.js';
import { mayBeMissing, ownShape } from '../../validation/index.js';
import type { SchemaNode } from '../../validation/index.js';
import { markChanged, queue, walk } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { schemaDefaultOf } from '../baseline/index.js';
import { chosenMember, shapesAt } from '../field-shapes.js';
import { isLeftBlank } from './blanks.js';
import { invalidate, noteChangeAt } from './clean-value.js';

/** Whether there is a Standard Schema or a default in `schema`, which fields have to look up. */
export function tellsFields(schema: SchemaNode | undefined): boolean {
  if (schema?.defaultValue !== undefined || ownShape(schema)) return true;
  return !!schema?.children && [...schema.children.values()].some(tellsFields);
}

function queueSchemaDefault(node: FieldNode): void {
  if (node.value === undefined && schemaDefaultOf(node) !== undefined) queue('default', node);
}

export function refreshFields(group: FieldNode, fillsDefaults: boolean): void {
  walk(group, (node) => {
    noteChangeAt(node);
    invalidate(node);
    markChanged(node);
    if (fillsDefaults) queueSchemaDefault(node);
  });
}

/** The member that each group last stood for, and whether it was then left blank. */
const lastChoiceOf = /* @__PURE__ */ memoised((_: FieldNode): { choice?: unknown } => ({}));

/** An edit may choose another member of a union, or be the first answer in an optional group. */
export function followChoice(group: FieldNode): void {
  const open = shapesAt(group).filter(({ shape }) => shape.isUndecided || mayBeMissing(shape));
  if (!open.length) return;
  const choice = open.map((field) => [chosenMember(field), isLeftBlank(field)]);
  const last = lastChoiceOf(group);
  if (isEqual(last.choice, choice)) return;
  last.choice = choice;
  // A group that has just been taken away is not to be brought back by a default.
  refreshFields(group, group.value != null);
}
