/** Writes a rule's argument into a message, the way that a locale does. */
import { dayOf, isDayText, isValidDate, isWholeDay } from '../../values/dates.js';
import { memoisedByText } from '../../values/memoised.js';
import { toList } from '../../values/structure.js';

/** Formatting a number costs far more than the rest of a message, and few numbers occur in rules. */
const numbersIn = /* @__PURE__ */ memoisedByText((locale) =>
  memoisedByText((digits) =>
    Number(digits).toLocaleString(locale, {
      // A year should not become 1,900.
      useGrouping: Math.abs(Number(digits)) >= 10_000,
      maximumFractionDigits: 20,
    }),
  ),
);

/** A number, a day, or anything else as it is. */
export function formatValue(value: unknown, locale: string): string {
  if (typeof value === 'number') return numbersIn(locale)(String(value));
  const date = isDayText(value) ? new Date(value) : value;
  if (!isValidDate(date)) return String(value);
  return isWholeDay(date)
    ? new Date(dayOf(date)).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' })
    : date.toLocaleString(locale, { dateStyle: 'long', timeStyle: 'short', timeZone: 'UTC' });
}

/** "a, b, or c". */
export function formatChoices(choices: unknown, locale: string): string {
  const texts = toList(choices).map((choice) => formatValue(choice, locale));
  // React Native's engine has no ListFormat.
  if (!Intl.ListFormat) return texts.join(', ');
  return new Intl.ListFormat(locale, { type: 'disjunction' }).format(texts);
}

/** A size in the largest unit that gives a round number, be it of 1000 or of 1024. */
export function formatBytes(bytes: number, locale: string): string {
  const step = bytes % 1000 && !(bytes % 1024) ? 1024 : 1000;
  const power = [3, 2, 1].find((exponent) => bytes >= step ** exponent) ?? 0;
  return (Math.floor((bytes / step ** power) * 100) / 100).toLocaleString(locale, {
    style: 'unit',
    unit: `${['', 'kilo', 'mega', 'giga'][power]}byte`,
    unitDisplay: power ? 'short' : 'long',
  });
}

/** "2024-03-05 (March 5, 2024) or 2024-05-03 (May 3, 2024)". */
export function formatDayChoices(days: string[], locale: string): string {
  return formatChoices(
    days.map((day) => `${day} (${formatValue(day, locale)})`),
    locale,
  );
}
