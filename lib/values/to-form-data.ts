import { isFile } from './convert.js';
import { writePortableNumber } from './numbers.js';
import { joinPath } from './path.js';
import { isStructure, keysOf } from './structure.js';

/** One leaf as a form would post it. */
export function toEntry(value: unknown): string | File {
  if (isFile(value)) return value;
  if (typeof value === 'number') return writePortableNumber(value);
  // An invalid Date has no JSON form.
  if (value instanceof Date) return (value.toJSON() ?? '').replace('T00:00:00.000Z', '');
  return String(value ?? '');
}

function append(data: FormData, path: string, value: unknown): void {
  if (!isStructure(value)) return data.append(path, toEntry(value));
  for (const key of keysOf(value)) {
    // An item with no value still holds its place in a list.
    if (value[key] !== undefined || Array.isArray(value)) {
      append(data, joinPath(path, key), value[key]);
    }
  }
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
