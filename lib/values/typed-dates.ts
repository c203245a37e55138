/** Reads a day as people type it. `Intl` tells how a locale orders it and names its months. */
import { readDate } from './dates.js';
import { memoisedByText } from './memoised.js';
import { toPlainDigits } from './text.js';

const MAX_LENGTH = 100;
const WORD = /[\p{L}\p{M}]+/gu;
const MARK = /[^\p{L}\p{M}\d\s]/gu;
const SAMPLE_YEAR = 2033;
const SAMPLE_DAY = 22;
const STYLES: Intl.DateTimeFormatOptions[] = [
  { year: 'numeric', month: 'numeric', day: 'numeric' },
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  { year: 'numeric', month: 'short', day: 'numeric' },
  { year: 'numeric', month: 'long', day: 'numeric' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
];

/** How a locale writes a day. */
interface Notation {
  /** The name of a month → its number, or 0 if two months share it. */
  months: Map<string, number>;
  /** The words that every date of some style has, such as "de" or "年". */
  fillers: Set<string>;
  /** The orders of a date in three numbers, such as `dmy`. */
  orders: Set<string>;
  marks: Set<string>;
  /** The first mark of each date in three numbers. */
  separators: Set<string | undefined>;
  hasRegion: boolean;
}

function simplify(text: string): string {
  return toPlainDigits(text).toLowerCase().normalize();
}

function find(pattern: RegExp, text: string): string[] {
  return text.match(pattern) ?? [];
}

function nameIn(text: string, { fillers }: Notation): string {
  return find(WORD, text)
    .filter((word) => !fillers.has(word))
    .join(' ');
}

function roleOf(number: string): string {
  return +number === SAMPLE_YEAR ? 'y' : +number === SAMPLE_DAY ? 'd' : 'm';
}

/** The same day of each month. */
function samplesOf(format: Intl.DateTimeFormat): string[] {
  return Array.from({ length: 12 }, (_, month) =>
    simplify(format.format(Date.UTC(SAMPLE_YEAR, month, SAMPLE_DAY))),
  );
}

/** There is none for a locale with another calendar, whose year 2567 we would misread. */
const notationOf = /* @__PURE__ */ memoisedByText((tag): Notation | undefined => {
  const formats = STYLES.map(
    (style) => new Intl.DateTimeFormat([tag, 'en'], { ...style, timeZone: 'UTC' }),
  );
  const { calendar, locale } = formats[0]!.resolvedOptions();
  if (!/^(gregory|iso8601)$/.test(calendar)) return undefined;
  const styles = formats.map(samplesOf);
  const fillers = styles.flatMap((samples) =>
    find(WORD, samples[0]!).filter((word) =>
      samples.every((one) => find(WORD, one).includes(word)),
    ),
  );
  const notation: Notation = {
    months: new Map(),
    fillers: new Set(fillers),
    orders: new Set(),
    marks: new Set(find(MARK, `.,/-${styles.join()}`)),
    separators: new Set(),
    hasRegion: /-([A-Z]{2}|\d{3})(-|$)/.test(locale),
  };
  for (const samples of styles) {
    samples.forEach((sample, index) => {
      const [name, order] = [nameIn(sample, notation), find(/\d+/g, sample).map(roleOf).join('')];
      const isShared = (notation.months.get(name) ?? index + 1) !== index + 1;
      if (name) notation.months.set(name, isShared ? 0 : index + 1);
      if (name || order.length !== 3) return;
      notation.orders.add(order);
      notation.separators.add(find(MARK, sample)[0]);
    });
  }
  return notation;
});

/** The orders in which three numbers may be meant. */
function ordersFor(text: string, isYearFirst: boolean, notation: Notation): string[] {
  const own = [...notation.orders].filter((order) => order.startsWith('y') === isYearFirst);
  if (isYearFirst) return ['ymd', ...own];
  // Slashes are used with either order, within one language. Other marks tell whose way it is.
  const [separator] = find(MARK, text);
  const isOwnWay =
    !!text.match(WORD) ||
    (separator === '/' ? notation.hasRegion : notation.separators.has(separator));
  return isOwnWay && own.length ? own : ['dmy', 'mdy'];
}

function toDay(numbers: string[], order: string): string[] {
  const [year = '', month = '', day = ''] = [...'ymd'].map((role) => numbers[order.indexOf(role)]);
  const text = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  // A year of two digits would be a guess.
  return /^[1-9]\d{3}-/.test(text) && readDate(text) ? [text] : [];
}

/** The days that `typed` could mean, as `YYYY-MM-DD`. */
export function readDays(typed: string, locale: string): string[] {
  const notation = typed.length <= MAX_LENGTH && notationOf(locale);
  if (!notation) return [];
  const text = simplify(typed).replace(/(\d)(st|nd|rd|th)(?=[\s,])/, '$1');
  if (/^-/.test(text) || !find(MARK, text).every((mark) => notation.marks.has(mark))) return [];
  const numbers = find(/\d+/g, text);
  const isYearFirst = numbers[0]?.length === 4;
  const name = nameIn(text, notation);
  if (name) {
    const month = notation.months.get(name) ?? notationOf('en')!.months.get(name);
    if (!month || numbers.length !== 2) return [];
    return toDay([...numbers, String(month)], isYearFirst ? 'ydm' : 'dym');
  }
  if (numbers.length !== 3) return [];
  const days = ordersFor(text, isYearFirst, notation).flatMap((order) => toDay(numbers, order));
  return [...new Set(days)].sort();
}
