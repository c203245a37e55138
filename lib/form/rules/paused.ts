import type { SchemaNode } from '../../validation/index.js';
import { NONE } from '../../kernel/index.js';

/** What is left of a disabled field's own schema: all that shapes its value, and nothing that fails. */
export function paused(schema: SchemaNode, keepsCondition: boolean | undefined): SchemaNode {
  const { type, rules, children, when, copy, ...settings } = schema;
  const node: SchemaNode = { ...settings, rules: NONE };
  // Text that cannot be read as its type must not block, as the user cannot correct it.
  if (type === 'array' || type === 'object') node.type = type;
  else if (type) node.readAs = type;
  if (rules.some(({ builtIn, isWarning }) => builtIn?.trims && !isWarning)) node.trim ??= true;
  if (when && keepsCondition) node.when = when;
  children?.forEach((child, key) => {
    (node.children ??= new Map()).set(key, paused(child, keepsCondition));
  });
  return node;
}
