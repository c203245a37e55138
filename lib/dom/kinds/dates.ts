/** Inputs for a day, a time, or both. */
import { boundForInput } from '../../values/date-bounds.js';
import { dayOf, isValidDate, readDate, writeDate } from '../../values/dates.js';
import type { Reading } from '../../values/numbers.js';
import { pathOf } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { initialOf } from '../../form/baseline/index.js';
import { readingOf } from '../../form/entry/index.js';
import { warnOnce } from '../../form/warn-once.js';
import type { InputLike } from '../elements.js';
import type { InputKind } from './input-kind.js';
import { OTHER, refusingDropped, textReader, toText } from './text.js';
import type { Notation } from './text.js';

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)(?:[T ][\d:.]+(Z|[+-]\d\d:\d\d)?)?$/;

/** A browser shows nothing for ISO text in any form but its own, such as a Date from JSON. */
function toDateText(value: unknown, type: unknown, reading: Reading): unknown {
  const { timeZone } = reading;
  const [text, day, offset] = (typeof value === 'string' && TIMESTAMP.exec(value)) || [];
  const isOwnForm =
    type === 'datetime-local' ? text !== day && !offset : type === 'date' && text === day;
  if (!text || isOwnForm || (type === 'time' && text === day)) return toText(value, type, reading);
  // Text with no offset means what it says, and so does the day of any text if no zone is given.
  const isMoment = offset === 'Z' || (offset && (timeZone || String(type).includes('time')));
  const date = readDate(isMoment ? text : text.replace(offset ?? '', ''));
  if (!date) return value;
  const zone = isMoment ? timeZone : 'UTC';
  return type === 'week'
    ? boundForInput(dayOf(date, zone), type)
    : writeDate(date, String(type), zone);
}

function warnOfZone({ type }: InputLike, node: FieldNode, shown: unknown): void {
  if (type !== 'datetime-local' || !(shown instanceof Date) || readingOf(node).timeZone) return;
  warnOnce(
    node.store,
    'timeZone',
    `"${pathOf(node)}" shows and reads its Date in UTC, which the user will take for local time. Give the Form or the Field timeZone="local", or timeZone="UTC" if that is meant.`,
  );
}

const DATE_NOTATION: Notation = {
  expects: 'date',
  typeFor: (node) =>
    initialOf(node) instanceof Date || node.value instanceof Date ? 'date' : undefined,
};

export const DATE: InputKind = {
  ...OTHER,
  ruleAttributes: ['min', 'max'],
  isDated: true,
  // Half a date fires no input event at all.
  badInputHandler: 'onKeyUp',
  read: textReader(DATE_NOTATION),
  toText: toDateText,
  afterShow(input, node, shown) {
    if (process.env.NODE_ENV !== 'production') warnOfZone(input, node, shown);
  },
  settle: refusingDropped('date'),
};

export const TIME: InputKind = {
  ...DATE,
  read: textReader({
    ...DATE_NOTATION,
    expects: 'time',
    complete(text, node) {
      const { value } = node;
      return text && isValidDate(value)
        ? `${dayOf(value, readingOf(node).timeZone)}T${text}`
        : text;
    },
  }),
  settle: refusingDropped('time'),
};
