/** What a Standard Schema makes of a field that nobody has answered. */
import {
  blankOf,
  isRequiredBy,
  isUnanswered,
  mayBeMissing,
  needsTextInput,
} from '../../validation/index.js';
import type { SchemaNode } from '../../validation/index.js';
import { readValue } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { chosenMember, shapesAt } from '../field-shapes.js';
import type { FieldShape } from '../field-shapes.js';

/** `''` if the node has a text input, and `false` if it has a checkbox. */
function blankOnPage({ bindings, store }: FieldNode): unknown {
  const input = bindings[0]?.inputs()[0];
  return input && store.parts.find((part) => part.blankIn)?.blankIn!(input);
}

/** What to check in place of no value, so that the verdict is the one that a post would get. */
export function blankAnswer(node: FieldNode): unknown {
  const [field] = shapesAt(node);
  if (!field || (node.value === null && field.shape.isNullable)) return undefined;
  const group = field.outer && chosenMember(field.outer);
  const isNamed = !group || group.keys.includes(node.key);
  // A blank must not choose the member of a union, nor add an item to a list or a record.
  if (group?.isUndecided || !(isNamed || node.isPresent)) return undefined;
  const blank = blankOf(field.shape, !isNamed || group?.type === 'array');
  if (blank === undefined) return undefined;
  // An emptied item fails either way, but a post has no trace of it unless it is a blank.
  if (!isNamed && !field.shape.takesText && node.bindings.length) return blank;
  return blankOnPage(node) === (blank === '' ? '' : false) ? blank : undefined;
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
  // Until it has mounted, an input for text is taken to be a text input.
  return needsTextInput(shape) && node.bindings.length > 0 && blankOnPage(node) !== '';
}

/** Whether a Standard Schema would fault the field if it were left blank. */
export function isRequiredBySchema(node: FieldNode, rules: SchemaNode | undefined): boolean {
  return shapesAt(node, rules).some(refusesBlank);
}
