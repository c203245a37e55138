/** Text for a schema that converts it by itself, which it does with `Number` or `new Date`. */
import { convert } from '../../values/convert.js';
import { NATIVE, readNumber } from '../../values/numbers.js';
import type { Reading } from '../../values/numbers.js';

/** Stands in for text that the library would take for another value. It converts to nothing. */
export class Withheld {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

const ISO_DAY = /^\d{4}-\d\d-\d\d/;
const DAY_OR_MONTH_FIRST = /^\s*\d\d?[./ -]+\d\d?\b/;
const NAMED_ZONE = /\b(GMT|UTC?)\b|\dZ\b|:\d\d ?[+-]\d\d/i;

export function coercedNumber(text: string, reading: Reading): unknown {
  // An option's value, a stored decimal and a number input's post all have a dot, in any locale.
  const isPlain = readNumber(text, NATIVE) === Number(text);
  return isPlain ? Number(text) : convert(text, 'number', reading);
}

export function coercedDate(text: string, reading: Reading): unknown {
  const { locale, timeZone } = reading;
  const [day] = ISO_DAY.exec(text) ?? [];
  // `new Date` turns 31 February into a day in March.
  if (day && convert(day, 'date', NATIVE) === day) return new Withheld(text);
  if (day && !timeZone) return text;
  const read = convert(text, 'date', reading);
  // It reads anything else as an American would, in the zone of the machine.
  const isMisread =
    (!!timeZone && !NAMED_ZONE.test(text)) ||
    (DAY_OR_MONTH_FIRST.test(text) && !/^en(-US)?$/i.test(locale));
  return read === text && isMisread ? new Withheld(text) : read;
}
