import { memoisedByText } from './memoised.js';
import { toPlainDigits } from './text.js';

/** How text is to be read. */
export interface Reading {
  locale: string;
  /** The text was posted, so it may come from a number input, which writes a dot in any locale. */
  isPosted?: boolean;
  /** `'local'` or an IANA name: the zone of a date or time that names none. UTC by default. */
  timeZone?: string | undefined;
}

/** Native inputs and options write their values the same way in every locale. */
export const NATIVE: Reading = { locale: 'en' };

/** A number; the two numbers that the text could mean; or `undefined` if it means none. */
export type NumberReading = number | [number, number] | undefined;

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
// Groups of two are Indian usage: 12,34,567.
const GROUPED = /^[+-]?[1-9]\d{0,2}(_\d{2,3})*_\d{3}(\.\d*)?$/;
// Enough for any double written out in full.
const MAX_NUMBER_LENGTH = 1000;

const decimalMark = /* @__PURE__ */ memoisedByText((locale) =>
  (1.5).toLocaleString([locale, 'en']).includes(',') ? ',' : '.',
);

/** Writes a number's digits and signs in ASCII, with `_` for marks that can only group. */
function simplify(text: string, decimal: string): string {
  return toPlainDigits(text)
    .replace(/[\u2212\u2013]/, '-')
    .replace('\u066b', decimal)
    .replace(/[\s'\u2019\u066c\u060c\u2e41]/g, '_');
}

function readWithMark(text: string, decimal: string): number | undefined {
  const marked = text.replace(/[.,]/g, (mark) => (mark === decimal ? '.' : '_'));
  const plain = GROUPED.test(marked) ? marked.replaceAll('_', '') : marked;
  const number = PLAIN_NUMBER.test(plain) ? Number(plain) : NaN;
  const losesDigits = /^-?[1-9]\d{15,}$/.test(plain) && String(number) !== plain;
  return Number.isFinite(number) && !losesDigits ? number : undefined;
}

export function readNumber(typed: string, { locale, isPosted }: Reading): NumberReading {
  if (typed.length > MAX_NUMBER_LENGTH || typed.includes('_')) return undefined;
  const decimal = decimalMark(locale);
  const text = simplify(typed, decimal);
  const local = readWithMark(text, decimal);
  if (decimal === '.') {
    const foreign = local === undefined && readWithMark(text, ',');
    return typeof foreign === 'number' ? [foreign, Number(text.replace(/[_.,]/g, ''))] : local;
  }
  // A dot that cannot be grouping thousands is the decimal point of HTML and of many keypads.
  const dotted = text.includes(',') ? undefined : readWithMark(text, '.');
  if (isPosted && local !== undefined && dotted !== undefined && local !== dotted) {
    return [dotted, local];
  }
  return local ?? dotted;
}

/** A whole number of any size, written as `readNumber` takes one. */
export function readBigInt(typed: string, reading: Reading): bigint | undefined {
  if (typed.length > MAX_NUMBER_LENGTH || typed.includes('_')) return undefined;
  const decimal = decimalMark(reading.locale);
  const marked = simplify(typed, decimal).replaceAll(decimal === '.' ? ',' : '.', '_');
  const digits = GROUPED.test(marked) ? marked.replaceAll('_', '') : marked;
  return /^[+-]?\d+$/.test(digits) ? BigInt(digits) : undefined;
}

/** The digits of a number as it is written, and the power of ten that scales them. */
function toDecimal(number: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent] = number.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** Exact for decimals, where `0.3 % 0.1` is not. */
export function isMultipleOf(number: number, step: number): boolean {
  if (!Number.isFinite(number)) return false;
  const [[digits, exponent], [stepDigits, stepExponent]] = [toDecimal(number), toDecimal(step)];
  const scale = (power: number): bigint => BigInt(`1${'0'.repeat(Math.max(power, 0))}`);
  return !(
    (digits * scale(exponent - stepExponent)) %
    (stepDigits * scale(stepExponent - exponent))
  );
}

/** A number as a person in `locale` would type it. */
export function writeNumber(number: number, locale: string): string {
  return String(number).replace('.', decimalMark(locale));
}

/** A number that every locale reads the same: 1.234 is 1234 in German, but 1.2340 is not. */
export function writePortableNumber(number: number): string {
  return String(number).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
}
