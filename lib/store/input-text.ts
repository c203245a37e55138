import { writeDate } from '../values/dates.js';
import { writeNumber } from '../values/numbers.js';
import { isNumberInput } from './attributes.js';

/** A number or a Date as an input of this type shows it. Anything else is passed on. */
export function toInputText(value: unknown, inputType: unknown, locale: string): unknown {
  if (value instanceof Date) return writeDate(value, String(inputType));
  if (typeof value !== 'number') return value ?? '';
  if (Number.isNaN(value)) return '';
  const isNative = isNumberInput(inputType) || /^select/.test(String(inputType));
  return writeNumber(value, isNative ? 'en' : locale);
}
