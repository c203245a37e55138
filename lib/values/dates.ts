import { memoisedByText } from './memoised.js';
import { toHalfWidth, trimText } from './text.js';

/** `'local'` or an IANA name. With none, a time is in UTC, and a day is midnight there or here. */
export type TimeZone = string | undefined;

const DAY = /^\d{4}-\d\d-\d\d$/;
const DATE_TIME =
  /^(\d{4,6})(-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;
export const MS_PER_DAY = 86_400_000;

export function isValidDate(value: unknown): value is Date {
  return value instanceof Date && !Number.isNaN(+value);
}

export function isDayText(value: unknown): value is string {
  return typeof value === 'string' && DAY.test(value);
}

const clockIn = /* @__PURE__ */ memoisedByText((timeZone) => {
  const numeric = {
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
  } as const;
  return new Intl.DateTimeFormat('en-US', { ...numeric, hourCycle: 'h23', timeZone });
});

/** How many milliseconds the clocks of `zone` are ahead of UTC at `time`. */
function offsetAt(time: number, zone: string): number {
  const date = new Date(time);
  if (!isValidDate(date)) return NaN;
  const [day, hour, minute, second] =
    zone === 'local'
      ? [date.getDate(), date.getHours(), date.getMinutes(), date.getSeconds()]
      : clockIn(zone).format(date).match(/\d+/g)!.map(Number);
  const shown = new Date(time).setUTCHours(hour!, minute!, second!) - time;
  if (day === date.getUTCDate()) return shown;
  return shown + (shown < 0 ? MS_PER_DAY : -MS_PER_DAY);
}

/** A Date whose UTC fields are what a clock in `zone` shows at `date`. */
export function onClock(date: Date, zone: TimeZone): Date {
  return zone ? new Date(+date + offsetAt(+date, zone)) : date;
}

/** The first moment at which a clock in `zone` shows `shown`, or would have but for a clock change. */
function fromClock(shown: Date, zone: string): Date {
  const [before, after] = [-MS_PER_DAY, MS_PER_DAY].map(
    (shift) => new Date(+shown - offsetAt(+shown + shift, zone)),
  );
  return [before!, after!].find((date) => +onClock(date, zone) === +shown) ?? before!;
}

/** Date and time text taken apart. */
interface Written {
  /** The moment, if the text has an offset, and otherwise what a clock shows. */
  date: Date;
  hasTime: boolean;
  hasOffset: boolean;
  hasLongYear: boolean;
}

/** Reads what date, month, time and datetime-local inputs give, and ISO timestamps. */
export function readWritten(typed: string): Written | undefined {
  const text = trimText(toHalfWidth(typed))
    .replace(/^\d\d:/, '1970-01-01T$&')
    .replace(/^\d{4,6}-\d\d$/, '$&-01');
  const [, year, monthAndDay, time, offset] = DATE_TIME.exec(text) ?? [];
  if (!year) return undefined;
  const day = `+${year.padStart(6, '0')}${monthAndDay}`;
  const date = new Date(`${day}T${time ?? '00:00'}${offset ?? 'Z'}`);
  // Date turns 30 February into March.
  const isReal =
    isValidDate(date) && new Date(`${day}T00:00Z`).toJSON()?.includes(`${monthAndDay}T`);
  return isReal
    ? { date, hasTime: !!time, hasOffset: !!offset, hasLongYear: year.length > 4 }
    : undefined;
}

/**
 * The moment that ISO text stands for. With no offset and no `zone` it is read as UTC, so that a
 * browser and a server in different zones get the same Date.
 */
export function readDate(typed: string, zone?: TimeZone): Date | undefined {
  const written = readWritten(typed);
  // A date input lets a fifth digit into the year, which is a slip of the finger.
  if (!written || written.hasLongYear) return undefined;
  const { date, hasTime, hasOffset } = written;
  if (!zone || hasOffset) return date;
  const moment = fromClock(date, zone);
  // A time that the clocks skipped is not read as another. A day starts when it can.
  const shift = +onClock(moment, zone) - +date;
  return shift === 0 || (!hasTime && shift < MS_PER_DAY) ? moment : undefined;
}

/** With no zone, local midnight is a whole day too, as `new Date(2030, 0, 31)` is meant to be. */
function onCalendar(date: Date, zone: TimeZone): Date {
  const shown = onClock(date, zone ?? 'local');
  return zone || +shown % MS_PER_DAY === 0 ? shown : date;
}

/** Whether `date` stands for a whole day rather than a moment. */
export function isWholeDay(date: Date, zone?: TimeZone): boolean {
  return +onCalendar(date, zone) % MS_PER_DAY === 0;
}

/** ISO text as HTML writes it, where a long year has no sign or padding. */
function isoOf(date: Date): string {
  return (date.toJSON() ?? '').replace(/^\+0?/, '');
}

/** The day in the UTC fields of `clock`, as `YYYY-MM-DD`. */
export function dayShown(clock: Date): string {
  return isoOf(clock).replace(/T.*/, '');
}

/** The calendar day that `date` stands for, as `YYYY-MM-DD`. */
export function dayOf(date: Date, zone?: TimeZone): string {
  return dayShown(onCalendar(date, zone));
}

/** `date` as an input of `inputType` takes it. */
export function writeDate(date: Date, inputType: string | undefined, zone?: TimeZone): string {
  if (!isValidDate(date)) return '';
  const moment = isoOf(onClock(date, zone)).replace(/(:00)?\.000Z|Z/, '');
  if (inputType === 'datetime-local') return moment;
  if (inputType === 'time') return moment.replace(/.*T/, '');
  const day = dayOf(date, zone);
  return inputType === 'month' ? day.slice(0, -3) : day;
}
