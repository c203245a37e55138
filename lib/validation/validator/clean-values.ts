import { convert } from '../../values/convert.js';
import type { Reading } from '../../values/numbers.js';
import { rebuild } from '../../values/rebuild.js';
import { getOwn, isCollection, isStructure, keysOf } from '../../values/structure.js';
import type { Structure } from '../../values/structure.js';
import { childSchema, cleanLeaf, ownShape } from '../rules/schema-node.js';
import type { SchemaNode } from '../rules/schema-node.js';
import { prepare, prepareChildren } from '../schemas/prepare.js';
import type { Shape } from '../schemas/shape.js';
import type { StandardSchema } from '../schemas/standard-schema.js';

function hasJsonSchema(schema: StandardSchema | undefined): boolean {
  return !!schema && 'jsonSchema' in schema['~standard'];
}

/**
 * Two readings that posts have always had with recent Zod and ArkType, and that a form has not. A
 * blank is `null` even where empty text would pass, as a post cannot tell the two apart. And a
 * coerced date is not left to the library, which would read it in the server's own zone.
 */
function withServerReadings(
  value: unknown,
  declared: Shape | undefined,
  reading: Reading,
): unknown {
  if (!declared) return value;
  if (isStructure(value)) {
    const shape = declared.narrow((key) => getOwn(value, key));
    return mapChildren(value, (child, key) => withServerReadings(child, shape.child(key), reading));
  }
  if (value === '') return declared.isNullable && !declared.has('preprocesses') ? null : value;
  return declared.type === 'date' ? convert(value, 'date', reading) : value;
}

/** `group` with each child mapped. Unless it is a copy already, the result is one. */
function mapChildren(
  group: Structure,
  map: (child: unknown, key: string) => unknown,
  isCopy?: boolean,
): unknown {
  const changes: [string, unknown][] = [];
  for (const key of keysOf(group)) {
    const child = group[key];
    const mapped = map(child, key);
    if (!Object.is(mapped, child)) changes.push([key, mapped]);
  }
  return isCopy && !changes.length ? group : rebuild(group, changes);
}

/**
 * `value` with its text read as the declared types, and trimmed where asked. Each declared group is
 * a copy, so that the caller cannot change it while an async rule is running.
 */
export function cleanValues(
  value: unknown,
  schema: SchemaNode | undefined,
  reading: Reading,
  isCopy?: boolean,
): unknown {
  const shape = reading.isPosted ? ownShape(schema) : undefined;
  const standard = shape?.sources[0] as StandardSchema | undefined;
  const sent = isCollection(value) ? cleanLeaf(value, schema, reading) : value;
  const given = hasJsonSchema(standard) ? withServerReadings(sent, shape, reading) : sent;
  const clean =
    schema?.children && isStructure(given)
      ? mapChildren(
          given,
          (child, key) => cleanValues(child, childSchema(schema, key), reading),
          isCopy,
        )
      : cleanLeaf(given, schema, reading);
  if (!shape) return clean;
  // The other rules see the types that the schema does. Only its own run leaves out a whole group.
  return isStructure(clean)
    ? prepareChildren(clean, shape, reading)
    : prepare(clean, shape, reading);
}
