import { toHalfWidth } from './numbers.js';

const DAY = /^\d{4}-\d\d-\d\d$/;
const DATE_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;
export const MS_PER_DAY = 86_400_000;

export function isValidDate(value: unknown): value is Date {
  return value instanceof Date && !Number.isNaN(+value);
}

export function isDayText(value: unknown): value is string {
  return typeof value === 'string' && DAY.test(value);
}

/**
 * Reads what date, month, time and datetime-local inputs give, and ISO timestamps. Text without an
 * offset is read as UTC, so that a browser and a server in different zones get the same Date.
 */
export function readDate(typed: string): Date | undefined {
  const text = toHalfWidth(typed)
    .trim()
    .replace(/^\d\d:/, '1970-01-01T$&')
    .replace(/^\d{4}-\d\d$/, '$&-01');
  const [, day, time = '00:00', offset = 'Z'] = DATE_TIME.exec(text) ?? [];
  const date = new Date(`${day}T${time}${offset}`);
  // Date turns 30 February into March.
  return day && isValidDate(date) && new Date(day).toJSON()?.startsWith(day) ? date : undefined;
}

function onLocalClock(date: Date): Date {
  return new Date(+date - date.getTimezoneOffset() * 60_000);
}

/** `date` moved to UTC midnight if it is at local midnight, as `new Date(2030, 0, 31)` is. */
function asUtcDay(date: Date): Date {
  return +onLocalClock(date) % MS_PER_DAY ? date : onLocalClock(date);
}

/** Whether `date` stands for a whole day rather than a moment. */
export function isWholeDay(date: Date): boolean {
  return +asUtcDay(date) % MS_PER_DAY === 0;
}

/** The calendar day that `date` stands for, as `YYYY-MM-DD`. */
export function dayOf(date: Date): string {
  return asUtcDay(date).toISOString().slice(0, 10);
}

/**
 * The day that `value` is to be compared with, if either side is a whole day. A moment such as
 * `new Date()` stands for the day on the user's own calendar.
 */
export function dayOfBound(value: unknown, bound: unknown): string | undefined {
  if (!(bound instanceof Date)) return isDayText(bound) ? bound : undefined;
  if (isWholeDay(bound)) return dayOf(bound);
  const isDay = isDayText(value) || (value instanceof Date && isWholeDay(value));
  return isDay ? onLocalClock(bound).toISOString().slice(0, 10) : undefined;
}

/** `date` as an input of `inputType` takes it. */
export function writeDate(date: Date, inputType: string | undefined): string {
  if (!isValidDate(date)) return '';
  const moment = date.toISOString().replace(/(:00)?\.000Z|Z/, '');
  if (inputType === 'datetime-local') return moment;
  if (inputType === 'time') return moment.slice(11);
  return dayOf(date).slice(0, inputType === 'month' ? 7 : 10);
}
