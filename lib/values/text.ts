/** White space, and the invisible marks that come along when text is copied from a page. */
const BLANK = String.raw`\s\u00ad\u061c\u180e\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069`;
// A joiner after a letter changes its shape in Malayalam and Persian, so only a leading one is blank.
const FIRST_VISIBLE = new RegExp(`[^${BLANK}\\p{Join_C}]`, 'u');
const TRAILING = new RegExp(`[${BLANK}]`);
const DIGIT = /\p{Nd}/u;

export function isBlankText(text: string): boolean {
  // Most text starts with a visible ASCII character, which is far quicker to tell.
  const first = text.charCodeAt(0);
  return !(first > 0x20 && first < 0x7f) && !FIRST_VISIBLE.test(text);
}

/** As `trim`, but invisible marks count as white space. */
export function trimText(text: string): string {
  const start = text.search(FIRST_VISIBLE);
  if (start < 0) return '';
  // A pattern that is anchored only at the end would take quadratic time.
  let end = text.length;
  while (TRAILING.test(text[end - 1]!)) end--;
  return text.slice(start, end);
}

/** Full-width digits and signs as ASCII. NFKC on the whole text would also turn 5² into 52. */
export function toHalfWidth(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
}

/** Unicode encodes each script's digits as a run from 0 to 9, and some runs adjoin. */
function toAsciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Trimmed, with ASCII digits and signs, and with no direction marks. */
export function toPlainDigits(text: string): string {
  return toHalfWidth(text)
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/(?!\d)\p{Nd}/gu, toAsciiDigit);
}
