/** `min` and `max` for dates and times. A bound is compared at the precision of the input. */
import {
  MS_PER_DAY,
  dayOf,
  dayShown,
  isValidDate,
  isWholeDay,
  onClock,
  readWritten,
} from './dates.js';
import type { TimeZone } from './dates.js';

type Bound = string | Date;

const TIME = /^\d\d:/;
const WEEK = /^\d{4,6}-W\d\d$/;
const DAY = /^\d{4,6}-\d\d-\d\d$/;

/** The type of input that writes text of each form. One that has seconds needs no rounding. */
const INPUT_TYPES: [RegExp, string][] = [
  [DAY, 'date'],
  [WEEK, 'week'],
  [/^\d{4,6}-\d\d$/, 'month'],
  [/^\d\d:\d\d$/, 'time'],
  [/^\d{4,6}-\d\d-\d\d[T ]\d\d:\d\d$/, 'datetime-local'],
];

/** The moment that a Date, or text with an offset, stands for. */
function momentOf(side: unknown): Date | undefined {
  if (typeof side !== 'string') return isValidDate(side) ? side : undefined;
  const written = readWritten(side);
  return written?.hasOffset ? written.date : undefined;
}

/** A Date whose UTC fields are what a clock in `zone` shows for `side`. */
function clockOf(side: unknown, zone: TimeZone): Date | undefined {
  const moment = momentOf(side);
  if (moment) return onClock(moment, zone);
  return typeof side === 'string' ? readWritten(side)?.date : undefined;
}

/** An ISO week belongs to the year of its Thursday. */
function weekOf(day: Date): string {
  const thursday = new Date(+day + (4 - (day.getUTCDay() || 7)) * MS_PER_DAY);
  const days = Math.round((+thursday - new Date(thursday).setUTCMonth(0, 1)) / MS_PER_DAY);
  return `${thursday.getUTCFullYear()}-W${String(Math.floor(days / 7) + 1).padStart(2, '0')}`;
}

/** A moment such as `new Date()` stands for the day on the user's own calendar. */
function dayOfBound(bound: Bound, zone: TimeZone): string {
  const moment = momentOf(bound);
  if (!moment) return dayShown(clockOf(bound, zone)!);
  return dayOf(moment, zone ?? (isWholeDay(moment) ? undefined : 'local'));
}

/** `bound` with no more precision than an input of `inputType` has. */
export function boundForInput(bound: Bound, inputType: unknown, zone?: TimeZone): Bound {
  const clock = clockOf(bound, zone);
  if (!clock || TIME.test(String(bound))) return bound;
  if (inputType === 'date') return dayOfBound(bound, zone);
  if (inputType === 'month') return dayOfBound(bound, zone).slice(0, -3);
  if (inputType === 'week') return weekOf(clockOf(dayOfBound(bound, zone), zone)!);
  const moment = momentOf(bound);
  if (moment && inputType === 'time') return clock.toISOString().slice(-13, -8);
  if (bound instanceof Date && isWholeDay(bound, zone)) return dayOf(bound, zone);
  const isRounded = moment && inputType === 'datetime-local';
  return isRounded ? clock.toISOString().slice(0, -8) : bound;
}

function boundForValue(value: unknown, bound: Bound, zone: TimeZone): Bound {
  const isDay = isValidDate(value) && isWholeDay(value, zone) && momentOf(bound);
  const written = typeof value === 'string' && INPUT_TYPES.find(([form]) => form.test(value));
  return boundForInput(bound, isDay ? 'date' : written && written[1], zone);
}

/** Sorts years of any length. */
function compareText(a: string, b: string): number {
  return a.length - b.length || +(a > b) - +(a < b);
}

/** Negative if `value` is before `bound`, positive if after, NaN if they cannot be compared. */
export function compareDates(value: unknown, bound: Bound, zone: TimeZone): number {
  const limit = boundForValue(value, bound, zone);
  const text = typeof limit === 'string' ? limit : '';
  if (WEEK.test(text) && WEEK.test(String(value))) return compareText(String(value), text);
  const [clock, limitClock] = [clockOf(value, zone), clockOf(limit, zone)];
  if (!clock) return NaN;
  if (WEEK.test(text)) return compareText(weekOf(clock), text);
  if (!limitClock) return NaN;
  if (TIME.test(text)) return new Date(clock).setUTCFullYear(1970, 0, 1) - +limitClock;
  const [moment, limitMoment] = [momentOf(value), momentOf(limit)];
  if (DAY.test(text)) return compareText(moment ? dayOf(moment, zone) : dayShown(clock), text);
  // When the clocks go back, a later moment can show an earlier time.
  return moment && limitMoment ? +moment - +limitMoment : +clock - +limitClock;
}

/** The bound as a message should name it. A Date in a message is written in UTC. */
export function boundToShow(value: unknown, bound: Bound, zone: TimeZone): Bound {
  const limit = boundForValue(value, bound, zone);
  const hasDayAndTime = limit instanceof Date || limit.includes('T');
  return hasDayAndTime && momentOf(bound) ? clockOf(limit, zone)! : limit;
}
