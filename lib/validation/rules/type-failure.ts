import { readNumber } from '../../values/numbers.js';
import type { Reading } from '../../values/numbers.js';
import { readDays } from '../../values/typed-dates.js';
import type { Failure } from './run-rule.js';
import type { SchemaNode } from './schema-node.js';

/** A currency sign, with the letters of "US$" or "R$", or a percent sign. */
const SIGN = /[A-Z]{0,3}\p{Sc}|[%‰٪％]/u;

/** Says how to write a number, if the text could mean two, or is one but for a sign. */
export function explainNumber(failure: Failure, reading: Reading): Failure {
  const { value } = failure;
  if (typeof value !== 'string') return failure;
  const detail = readNumber(value, reading);
  if (Array.isArray(detail)) return { ...failure, wording: 'ambiguousNumber', detail };
  const [sign] = SIGN.exec(value) ?? [];
  const isNumber = sign && readNumber(value.replace(sign, ''), reading) !== undefined;
  return isNumber ? { ...failure, wording: 'numberSign', detail: sign } : failure;
}

function explainDate(failure: Failure, text: string, { locale }: Reading): Failure {
  if (/^\d\d?:/.test(text)) return { ...failure, wording: 'time' };
  if (/^(\d{4}-\d\d-\d\d|$)/.test(text)) return failure;
  const detail = readDays(text, locale);
  if (detail.length > 1) return { ...failure, wording: 'ambiguousDate', detail };
  // "03/02/85" is a valid date to the person who typed it, so say how to write one.
  return /^\d{4}-/.test(text) ? failure : { ...failure, wording: 'date' };
}

/** `type` may also be `'time'`, for a time input that is half filled in. */
export function typeFailure(
  type: string,
  value: unknown,
  reading: Reading,
  schema?: SchemaNode,
): Failure {
  const arg = type === 'time' ? 'date' : type;
  const failure = { rule: { name: 'type', arg, message: schema?.typeMessage }, value };
  if (type === 'time') return { ...failure, wording: type };
  if (type === 'date' && typeof value === 'string') return explainDate(failure, value, reading);
  return type === 'number' ? explainNumber(failure, reading) : failure;
}
