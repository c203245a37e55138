/** What `when` will say, for a render that comes before the flush that asks it. */
import { isSwitchedOn } from '../../validation/index.js';
import type { SchemaNode } from '../../validation/index.js';
import { closest } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { schemaOf } from '../field-shapes.js';
import { environmentOf } from './context.js';

function isOffBy(schema: SchemaNode | undefined, node: FieldNode): boolean {
  if (!schema?.when) return false;
  const environment = { ...environmentOf(node), report() {} };
  return isSwitchedOn(schema, { node, step: 'when', isClosed: true }, environment) === false;
}

/** `ownRules` are those of a field that has yet to mount. */
export function willBeOff(node: FieldNode, ownRules?: SchemaNode): boolean {
  const isOff = (at: FieldNode): boolean =>
    at.condition ? at.condition.isOn === false : isOffBy(schemaOf(at), at);
  return !!closest(node, isOff) || (!node.condition && isOffBy(ownRules, node));
}
