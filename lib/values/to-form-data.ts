import { isFile } from './convert.js';
import { writePortableNumber } from './numbers.js';
import { joinPath } from './path.js';
import { getOwn, isStructure, keysOf } from './structure.js';

/** One leaf as a form would post it. */
export function toEntry(value: unknown): string | File {
  if (isFile(value)) return value;
  if (typeof value === 'number') return writePortableNumber(value);
  // An invalid Date has no JSON form.
  if (value instanceof Date) return (value.toJSON() ?? '').replace('T00:00:00.000Z', '');
  return String(value ?? '');
}

/** Tells whether anything was written. */
function append(data: FormData, path: string, value: unknown): boolean {
  if (value === undefined) return false;
  if (!isStructure(value)) data.append(path, toEntry(value));
  let hasWritten = !isStructure(value);
  for (const key of keysOf(value)) {
    const at = joinPath(path, key);
    // An item with nothing in it still holds its place in a list.
    const hasEntry =
      append(data, at, getOwn(value, key)) || (Array.isArray(value) && append(data, at, ''));
    hasWritten ||= hasEntry;
  }
  return hasWritten;
}

/**
 * Writes nested values as `FormData`, one entry for each leaf, named by its path.
 *
 * @example
 * toFormData({ items: [{ qty: 2 }] }).get('items.0.qty'); // '2'
 */
export function toFormData(values: object): FormData {
  const data = new FormData();
  append(data, '', { ...values });
  return data;
}
