/** Finds what the schemas say of one node. It runs no rule and changes nothing, so render may ask. */
import { convert } from '../values/convert.js';
import type { TypeName } from '../values/convert.js';
import { childSchema, childShape, inputTypeOf, ownShape } from '../validation/index.js';
import type { SchemaNode, Shape } from '../validation/index.js';
import { NONE, readValueAt, settingOf } from '../kernel/index.js';
import type { FieldNode } from '../kernel/index.js';

/** What one Standard Schema wants at a node. */
export interface FieldShape {
  node: FieldNode;
  shape: Shape;
  /** What the same schema wants at the node's parent, if it reaches so far up. */
  outer?: FieldShape;
}

/** Unlike `node.schema`, this is known before the first flush. */
export function schemaOf(node: FieldNode): SchemaNode | undefined {
  return node.schema ?? (node.parent && childSchema(schemaOf(node.parent), node.key));
}

/** The group's shape. For a union, that is the member which its values have chosen. */
export function chosenMember({ node, shape }: FieldShape): Shape {
  return shape.narrow((tag) => readValueAt(node, [tag]));
}

function inheritedShapes(node: FieldNode): readonly FieldShape[] {
  const { parent, key, store } = node;
  if (!parent || !store.rules.tellsFields) return NONE;
  return shapesAt(parent).flatMap((outer) => {
    const shape = childShape(outer.shape, chosenMember(outer), key);
    return shape ? { node, shape, outer } : [];
  });
}

/** One for each Standard Schema that reaches `node`, nearest first. `rules` are not yet mounted. */
export function shapesAt(node: FieldNode, rules?: SchemaNode): readonly FieldShape[] {
  const shape =
    ownShape(rules) ?? (node.store.rules.tellsFields ? ownShape(schemaOf(node)) : undefined);
  return shape ? [{ node, shape }, ...inheritedShapes(node)] : inheritedShapes(node);
}

/** The type in which a field that declares none holds its input, or each item of it. */
export function wantedType(node: FieldNode, isItem?: boolean): TypeName | undefined {
  const own = shapesAt(node)[0]?.shape;
  const shape = isItem ? own?.child('0') : own;
  // The schema knows nothing of a field's own time zone, so it cannot be left to read the text.
  if (shape?.type === 'date' && settingOf(node, 'timeZone')) return 'date';
  if (shape && !shape.types.includes('unreadable')) return inputTypeOf(shape);
  return (isItem ? childSchema(node.schema, '0') : node.schema)?.readAs;
}

/**
 * The wanted type, if `text` can be read as that. Other text goes to the schema as it is, which may
 * have a message or a fallback for it.
 */
export function typeForText(node: FieldNode, text: string): TypeName | undefined {
  const type = wantedType(node);
  const { reading } = node.store;
  // A time that the clocks skip in the form's zone may exist in the field's.
  const asked = settingOf(node, 'timeZone') ? { ...reading, timeZone: undefined } : reading;
  return type && convert(text, type, asked) !== text ? type : undefined;
}

/** Whether the schema is given the field's text, and makes a number of it by itself. */
export function coercesToNumber(node: FieldNode): boolean {
  const shape = shapesAt(node)[0]?.shape;
  return shape?.type === 'number' && shape.has('coerces');
}

/** Whether the schema takes a checkbox for a yes or no, or for one of a group. */
export function typeForCheckbox(node: FieldNode): TypeName | undefined {
  const type = shapesAt(node)[0]?.shape.type ?? node.schema?.readAs;
  return type === 'boolean' || type === 'array' ? type : undefined;
}
