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

const DIGIT = /\p{Nd}/u;
const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
// Groups of two are Indian usage: 12,34,567.
const GROUPED = /^[+-]?[1-9]\d{0,2}(_\d{2,3})*_\d{3}(\.\d*)?$/;
// Enough for any double written out in full.
const MAX_NUMBER_LENGTH = 1000;

const decimalMarks = new Map<string, string>();

function decimalMark(locale: string): string {
  let mark = decimalMarks.get(locale);
  if (!mark) {
    mark = (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
    // A server may take its locale from each request.
    if (decimalMarks.size < 100) decimalMarks.set(locale, mark);
  }
  return mark;
}

/** Unicode encodes each script's digits as a run from 0 to 9, and some runs adjoin. */
function toAsciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Full-width digits and signs as ASCII. NFKC on the whole text would also turn 5² into 52. */
export function toHalfWidth(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
}

/** Writes a number's digits and signs in ASCII, with `_` for marks that can only group. */
function simplify(text: string, decimal: string): string {
  return toHalfWidth(text)
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/(?!\d)\p{Nd}/gu, toAsciiDigit)
    .replace(/[\u2212\u2013]/, '-')
    .replace('\u066b', decimal)
    .replace(/[\s'\u2019\u066c]/g, '_');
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

/** A number as a person in `locale` would type it. */
export function writeNumber(number: number, locale: string): string {
  return String(number).replace('.', decimalMark(locale));
}

/** A number that every locale reads the same: 1.234 is 1234 in German, but 1.2340 is not. */
export function writePortableNumber(number: number): string {
  return String(number).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
}
