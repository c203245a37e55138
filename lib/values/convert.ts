import { isValidDate, readDate } from './dates.js';
import { readNumber } from './numbers.js';
import type { Reading } from './numbers.js';
import { isObject } from './structure.js';
import { isBlankText, trimText } from './text.js';
import { readDays } from './typed-dates.js';

export const TYPE_NAMES = [
  'string',
  'number',
  'boolean',
  'date',
  'array',
  'object',
  'file',
] as const;

/** The types that a schema can declare. */
export type TypeName = (typeof TYPE_NAMES)[number];

/** Asks the tag, because `File` is not a global everywhere, and differs between realms. */
export function isFile(value: unknown): value is File {
  return isObject(value) && /^(File|Blob)$/.test(String(value[Symbol.toStringTag]));
}

export function typeNameOf(value: unknown): string {
  if (!isObject(value)) return value === null ? 'null' : typeof value;
  if (Array.isArray(value)) return 'array';
  if (value instanceof Date) return 'date';
  return isFile(value) ? 'file' : 'object';
}

export function isOfType(value: unknown, type: TypeName): boolean {
  if (type === 'number') return Number.isFinite(value);
  return type === 'date' ? isValidDate(value) : typeNameOf(value) === type;
}

function readBoolean(text: string): boolean | undefined {
  const found = /^(?:(true|on|yes|1)|false|off|no|0)$/i.exec(trimText(text));
  return found ? !!found[1] : undefined;
}

function readTypedDate(text: string, { locale, timeZone }: Reading): Date | undefined {
  // ISO text is what a date input gives in every locale, so it is never read in another order.
  if (/^\s*\d{4}-\d\d-\d\d/.test(text)) return readDate(text, timeZone);
  const iso = readDate(text, timeZone);
  const [day, other] = iso ? [] : readDays(text, locale);
  return day && !other ? readDate(day, timeZone) : iso;
}

const READERS: Record<string, ((text: string, reading: Reading) => unknown) | undefined> = {
  number: readNumber,
  date: readTypedDate,
  boolean: readBoolean,
};

/** Reads text as `type`. Blank text is no value; text that cannot be read stays as it is. */
export function convert(value: unknown, type: TypeName | undefined, reading: Reading): unknown {
  if (typeof value !== 'string' || !type || type === 'string') return value;
  if (isBlankText(value)) return undefined;
  const read = READERS[type]?.(value, reading);
  return isOfType(read, type) ? read : value;
}
