/** What a Standard Schema makes of a field that nobody has answered. */
import {
  blankOf,
  isRequiredBy,
  isUnanswered,
  mayBeMissing,
  mayLoseKey,
  needsAnswer,
} from '../../validation/index.js';
import type { SchemaNode } from '../../validation/index.js';
import { queue, readValue } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { initialOf } from '../baseline/index.js';
import { chosenMember, shapesAt } from '../field-shapes.js';
import type { FieldShape } from '../field-shapes.js';

/** `''` if the node has a text input, and `false` if it has a checkbox or another input for any number of things. */
function blankOnPage({ bindings, store, blankShown }: FieldNode): unknown {
  const input = bindings[0]?.inputs()[0];
  return input ? store.parts.find((part) => part.blankIn)?.blankIn!(input) : blankShown;
}

/** A blank that has passed on one step of a wizard has to pass when that step has gone. */
export function rememberBlank(node: FieldNode): void {
  const shape = shapesAt(node)[0]?.shape;
  node.blankShown = shape?.takesBlank && !mayBeMissing(shape) ? blankOnPage(node) : undefined;
}

/** For a copy of a form, which has no inputs of its own to ask. */
export function assumeBlank(node: FieldNode, blank: unknown): void {
  node.blankShown = blank;
  queue('configure', node);
}

/** What to check in place of no value, so that the verdict is the one that a post would get. */
export function blankAnswer(node: FieldNode): unknown {
  const [field] = shapesAt(node);
  if (!field || (node.value === null && field.shape.isNullable)) return undefined;
  const group = field.outer && chosenMember(field.outer);
  const isNamed = !group || group.names(node.key);
  // A blank must not choose the member of a union, nor add an item to a list or a record.
  if (group?.isUndecided || !(isNamed || node.isPresent)) return undefined;
  const blank = blankOf(field.shape, !isNamed || group?.type === 'array');
  if (blank === undefined) return undefined;
  // An emptied item fails either way, but a post has no trace of it unless it is a blank.
  if (!isNamed && !field.shape.takesText && node.bindings.length) return blank;
  return blankOnPage(node) === (blank === '' ? '' : false) ? blank : undefined;
}

/** An optional field that had no value, and was typed in and emptied, is absent as it was before. */
export function isEmptiedAgain(node: FieldNode): boolean {
  const { value, isPresent, schema, parent, store } = node;
  if (value !== undefined || !isPresent || !store.rules.tellsFields) return false;
  if (schema?.type || Array.isArray(parent!.value) || initialOf(node) !== undefined) return false;
  return shapesAt(node).some(({ shape, outer }) => outer && mayLoseKey(shape));
}

/** Whether this is a group that may be left out, and in which nothing has been answered. */
export function isLeftBlank({ node, shape }: FieldShape): boolean {
  const isGroup = !!node.parent && shape.type === 'object';
  return isGroup && mayBeMissing(shape) && isUnanswered(readValue(node));
}

function isExcused({ outer }: FieldShape): boolean {
  return !!outer && (isLeftBlank(outer) || isExcused(outer));
}

function refusesBlank(field: FieldShape): boolean {
  const { node, shape } = field;
  if (!shape.has('hasMinLengthOfOne') && isExcused(field)) return false;
  if (isRequiredBy(shape)) return true;
  // Until it has mounted, an input is taken to be one that has a blank.
  const startsUnanswered = node.bindings.length > 0 && initialOf(node) == null;
  return startsUnanswered && needsAnswer(shape) && blankOnPage(node) === undefined;
}

/** Whether a Standard Schema would fault the field if it were left blank. */
export function isRequiredBySchema(node: FieldNode, rules: SchemaNode | undefined): boolean {
  return shapesAt(node, rules).some(refusesBlank);
}
