/** Works out which rules apply to a node, from the form's schema and from what is mounted on it. */
import { isEqual } from '../../values/equality.js';
import { isStructure } from '../../values/structure.js';
import {
  childSchema,
  cleanLeaf,
  declaredKeys,
  mergeSchemas,
  ownShape,
  schemaAt,
  withCopiedRules,
} from '../../validation/index.js';
import type { SchemaNode } from '../../validation/index.js';
import {
  VALUE,
  childOf,
  findNode,
  isMounted,
  keysTo,
  markChanged,
  queue,
  readValue,
  setSchema,
  wakeTrackers,
} from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { rememberBlank } from './blanks.js';
import { invalidateAncestors } from './clean-value.js';
import { refreshFields, tellsFields } from './follow-shapes.js';

function inheritedSchema(node: FieldNode): SchemaNode | undefined {
  const { parent, key } = node;
  if (!parent) return node.store.rules.schema;
  // `*` is any item that there is, not one that a rule merely looked for.
  return node.isPresent || isMounted(node)
    ? childSchema(parent.schema, key)
    : parent.schema?.children?.get(key);
}

function declaredSchema(node: FieldNode): SchemaNode | undefined {
  let schema = inheritedSchema(node);
  for (const { settings } of node.bindings) {
    if (settings.disabled) continue;
    schema = mergeSchemas(mergeSchemas(settings.attributes, schema), settings.rules);
  }
  return schema;
}

function withCopies(node: FieldNode, schema: SchemaNode | undefined): SchemaNode | undefined {
  const { root } = node.store;
  const { copiers } = node.store.rules;
  if (schema?.copy === undefined) {
    copiers.delete(node);
    return schema;
  }
  const hasResolved = copiers.has(node);
  try {
    const copied = withCopiedRules(schema, keysTo(node), (keys) => {
      const target = findNode(root, keys);
      return target ? declaredSchema(target) : schemaAt(root.schema, keys);
    });
    copiers.add(node);
    return copied;
  } catch (error) {
    // The field that it copies has been unmounted, which is no mistake.
    if (hasResolved) return node.schema;
    throw error;
  }
}

export function configure(node: FieldNode): void {
  const { store, value, schema: before } = node;
  const schema = withCopies(node, declaredSchema(node));
  if (schema !== before) {
    setSchema(node, schema);
    // The form's own schema was searched when it was compiled.
    store.rules.tellsFields ||= node.bindings.some(({ settings }) => tellsFields(settings.rules));
    if (store.rules.tellsFields && ownShape(schema) !== ownShape(before)) refreshFields(node, true);
    if (schema?.children !== before?.children) {
      node.children?.forEach((child) => queue('configure', child));
    }
    if (schema?.when || node.condition) queue('when', node);
    const read = (by: SchemaNode | undefined): unknown => cleanLeaf(value, by, store.reading);
    if (!isStructure(value) && !isEqual(read(before), read(schema))) {
      wakeTrackers(node, VALUE);
      invalidateAncestors(node);
    }
  }
  if (value == null && store.rules.tellsFields) {
    // Its input may have come or gone, and with it the blank that it is checked as.
    rememberBlank(node);
    invalidateAncestors(node);
    markChanged(node);
    if (schema?.defaultValue !== undefined) queue('default', node);
  } else if (value === undefined && node.children) invalidateAncestors(node);
  if (schema) for (const key of declaredKeys(schema, () => readValue(node))) childOf(node, key);
  queue('validate', node);
}
