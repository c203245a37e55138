import { readNumber } from '../../values/numbers.js';
import type { Reading } from '../../values/numbers.js';
import type { Failure } from './run-rule.js';
import type { SchemaNode } from './schema-node.js';

/** Says how to write a number, if the failure is about text that could mean two. */
export function explainNumber(failure: Failure, reading: Reading): Failure {
  const detail = typeof failure.value === 'string' && readNumber(failure.value, reading);
  return Array.isArray(detail) ? { ...failure, wording: 'ambiguousNumber', detail } : failure;
}

export function typeFailure(
  type: string,
  value: unknown,
  reading: Reading,
  schema?: SchemaNode,
): Failure {
  const failure = { rule: { name: 'type', arg: type, message: schema?.typeMessage }, value };
  // "03/02/1985" is a valid date to the person who typed it, so say how to write one.
  const isOtherNotation =
    type === 'date' && typeof value === 'string' && /^(?!\d{4}-|$)/.test(value);
  if (isOtherNotation) return { ...failure, wording: 'date' };
  return type === 'number' ? explainNumber(failure, reading) : failure;
}
