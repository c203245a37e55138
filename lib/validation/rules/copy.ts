import { mistake } from '../../values/mistake.js';
import { formatPath, parsePath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import { mergeSchemas, schemaAt } from './schema-node.js';
import type { SchemaNode } from './schema-node.js';

/** Where `name` leads from the field at `from`: to a sibling if there is one, else from the root. */
export function siblingOrRoot(from: Keys, name: unknown, exists: (keys: Keys) => unknown): Keys {
  const keys = parsePath(name);
  const sibling = [...from.slice(0, -1), ...keys];
  return formatPath(sibling) !== formatPath(from) && exists(sibling) ? sibling : keys;
}

/** `schema` with the rules of the field that it copies under its own. */
export function withCopiedRules(
  schema: SchemaNode,
  keys: Keys,
  find: (keys: Keys) => SchemaNode | undefined,
  trail: readonly string[] = [],
): SchemaNode {
  if (schema.copy === undefined) return schema;
  const path = formatPath(keys);
  const targetKeys = siblingOrRoot(keys, schema.copy, find);
  const target = find(targetKeys);
  if (!target || trail.includes(path)) {
    mistake(
      target
        ? `"copy" makes a cycle: ${[...trail, path].map((step) => `"${step}"`).join(' → ')}.`
        : `"${path}" copies "${schema.copy}", which has no rules.`,
      process.env.NODE_ENV !== 'production' &&
        (target
          ? 'Write the rules out on one of these fields.'
          : 'Name a sibling, or give a path from the root.'),
    );
  }
  const copied = withCopiedRules(target, targetKeys, find, [...trail, path]);
  const isOverridden = (name: string, isWarning?: boolean): boolean =>
    !!schema.declined?.includes(name) ||
    schema.rules.some((own) => own.name === name && own.isWarning === isWarning);
  const rules = copied.rules.filter((rule) => !isOverridden(rule.name, rule.isWarning));
  return {
    ...mergeSchemas({ ...copied, rules }, schema),
    label: schema.label,
    defaultValue: schema.defaultValue,
    copy: undefined,
  };
}

/** Replaces each `copy` in a freshly compiled schema with the rules that it names. */
export function resolveCopies(root: SchemaNode, node = root, keys: Keys = []): void {
  node.children?.forEach((child, key) => resolveCopies(root, child, [...keys, key]));
  if (node.copy === undefined) return;
  Object.assign(
    node,
    withCopiedRules(node, keys, (target) => schemaAt(root, target)),
  );
}
