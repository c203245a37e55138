import { isFile } from './convert.js';
import { writePortableNumber } from './numbers.js';
import { joinPath } from './path.js';
import { getOwn, isCollection, isStructure, keysOf } from './structure.js';

/** One leaf as a form would post it. */
export function toEntry(value: unknown, timeZone?: string): string | File {
  if (isFile(value)) return value;
  if (typeof value === 'number') return Number.isNaN(value) ? '' : writePortableNumber(value);
  if (!(value instanceof Date)) return String(value ?? '');
  // An invalid Date has no JSON form.
  const moment = value.toJSON() ?? '';
  // In a time zone, a bare day would be read as midnight there.
  return timeZone ? moment : moment.replace('T00:00:00.000Z', '');
}

interface Writing {
  data: FormData;
  timeZone: string | undefined;
  /** The groups and lists that are being written. A post cannot refer back to one. */
  open: Set<unknown>;
}

/** Tells whether anything was written. */
function append(writing: Writing, path: string, given: unknown): boolean {
  const { data, timeZone, open } = writing;
  if (given === undefined || open.has(given)) return false;
  const value = isCollection(given) ? [...given] : given;
  if (!isStructure(value)) {
    data.append(path, toEntry(value, timeZone));
    return true;
  }
  let hasWritten = false;
  open.add(given);
  for (const key of keysOf(value)) {
    const at = joinPath(path, key);
    // An item with nothing in it still holds its place in a list.
    const hasEntry =
      append(writing, at, getOwn(value, key)) || (Array.isArray(value) && append(writing, at, ''));
    hasWritten ||= hasEntry;
  }
  open.delete(given);
  return hasWritten;
}

/**
 * Writes nested values as `FormData`, one entry for each leaf, named by its path. Give
 * `timeZone` if the `Validator` that will read it has one.
 *
 * @example
 * toFormData({ items: [{ qty: 2 }] }).get('items.0.qty'); // '2'
 */
export function toFormData(values: object, options?: { timeZone?: string | undefined }): FormData {
  const data = new FormData();
  append({ data, timeZone: options?.timeZone, open: new Set([values]) }, '', { ...values });
  return data;
}
