import type { Reading } from '../../values/numbers.js';
import { rebuild } from '../../values/rebuild.js';
import { ABSENT, getOwn, isStructure, keysOf } from '../../values/structure.js';
import { childSchema, cleanLeaf } from '../rules/schema-node.js';
import type { PostedShape } from '../schemas/json-schema.js';

/** `value` with its text read as the declared types, and trimmed where asked. */
export function cleanValues(
  value: unknown,
  declared: PostedShape | undefined,
  reading: Reading,
): unknown {
  if (!declared?.children || !isStructure(value)) {
    return value === '' && declared?.isNullable ? null : cleanLeaf(value, declared, reading);
  }
  const shape = declared.narrow?.(declared, (key) => getOwn(value, key)) ?? declared;
  const cleanChild = (key: string): unknown => {
    const child: PostedShape | undefined = childSchema(shape, key);
    const clean = cleanValues(value[key], child, reading);
    const isSkipped = clean === '' && child?.refusesBlank && shape.optional?.has(key);
    return isSkipped && !Array.isArray(value) ? ABSENT : clean;
  };
  return rebuild(
    value,
    keysOf(value).map((key) => [key, cleanChild(key)]),
  );
}
