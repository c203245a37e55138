import type { Reading } from '../../values/numbers.js';
import { rebuild } from '../../values/rebuild.js';
import { getOwn, isCollection, isStructure, keysOf } from '../../values/structure.js';
import { childSchema, cleanLeaf, ownShape } from '../rules/schema-node.js';
import type { SchemaNode } from '../rules/schema-node.js';
import { prepare, prepareChildren } from '../schemas/prepare.js';
import type { Shape } from '../schemas/shape.js';
import type { StandardSchema } from '../schemas/standard-schema.js';

/**
 * A post cannot tell `null` from empty text. With the libraries that have a JSON Schema, such as
 * recent Zod and ArkType, it has always been `null` even where empty text would pass.
 */
function prefersNull(schema: StandardSchema | undefined): boolean {
  return !!schema && 'jsonSchema' in schema['~standard'];
}

function withNulls(value: unknown, declared: Shape | undefined): unknown {
  if (!declared || !isStructure(value)) {
    const isNull = value === '' && declared?.isNullable && !declared.has('preprocesses');
    return isNull ? null : value;
  }
  const shape = declared.narrow((key) => getOwn(value, key));
  return mapChildren(value, (child, key) => withNulls(child, shape.child(key)));
}

function mapChildren(value: unknown, map: (child: unknown, key: string) => unknown): unknown {
  const changes: [string, unknown][] = [];
  for (const key of keysOf(value)) {
    const child = getOwn(value, key);
    const mapped = map(child, key);
    if (!Object.is(mapped, child)) changes.push([key, mapped]);
  }
  return rebuild(value, changes);
}

/** `value` with its text read as the declared types, and trimmed where asked. */
export function cleanValues(
  value: unknown,
  schema: SchemaNode | undefined,
  reading: Reading,
): unknown {
  const shape = reading.isPosted ? ownShape(schema) : undefined;
  const standard = shape?.sources[0] as StandardSchema | undefined;
  const sent = isCollection(value) ? cleanLeaf(value, schema, reading) : value;
  const given = prefersNull(standard) ? withNulls(sent, shape) : sent;
  const clean =
    schema?.children && isStructure(given)
      ? mapChildren(given, (child, key) => cleanValues(child, childSchema(schema, key), reading))
      : cleanLeaf(given, schema, reading);
  if (!shape) return clean;
  // The other rules see the types that the schema does. Only its own run leaves out a whole group.
  return isStructure(clean)
    ? prepareChildren(clean, shape, reading)
    : prepare(clean, shape, reading);
}
