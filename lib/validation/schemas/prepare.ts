/** Turns what inputs hold into what a schema wants, in the same way for a form and for a post. */
import { convert, isFile } from '../../values/convert.js';
import type { TypeName } from '../../values/convert.js';
import { isEmpty } from '../../values/equality.js';
import { readBigInt } from '../../values/numbers.js';
import type { Reading } from '../../values/numbers.js';
import {
  ABSENT,
  getOwn,
  isCollection,
  isPlainObject,
  isStructure,
  keysOf,
  shallowCopy,
} from '../../values/structure.js';
import type { Structure } from '../../values/structure.js';
import { Withheld, coercedDate, coercedNumber } from './coerced.js';
import { mayBeMissing, mayLoseKey } from './field-facts.js';
import { takes } from './shape.js';
import type { Shape } from './shape.js';

/** In the order in which they are tried: `1` is a number before it is a yes. */
const READ_TYPES = ['number', 'bigint', 'date', 'boolean'] as const;

const COERCERS: Partial<Record<TypeName, typeof coercedDate>> = {
  number: coercedNumber,
  date: coercedDate,
};

function readAs(text: string, type: TypeName | 'bigint', shape: Shape, reading: Reading): unknown {
  if (type === 'bigint') return readBigInt(text, reading) ?? text;
  const coerce = shape.has('coerces') && COERCERS[type];
  const read = coerce ? coerce(text, reading) : convert(text, type, reading);
  // Another member of a union may yet take the text.
  return read instanceof Withheld && !shape.type ? text : read;
}

/** Text that is not blank, as the first of the shape's types that it reads as, or else as it is. */
function readText(text: string, shape: Shape, reading: Reading): unknown {
  if (shape.choices.includes(text)) return text;
  // An option is written the same in every locale.
  const chosen = shape.choices.find((choice) => choice != null && String(choice) === text);
  if (chosen !== undefined) return chosen;
  for (const type of READ_TYPES) {
    const read = shape.types.includes(type) ? readAs(text, type, shape, reading) : text;
    if (read !== text) return read;
  }
  const isLoneItem = shape.types.includes('array') && !shape.types.includes('string');
  return isLoneItem ? [prepare(text, shape.child('0'), reading)] : text;
}

/** What stands for no answer, where a blank would fail. */
function missing(shape: Shape): unknown {
  if (shape.isNullable) return null;
  return mayLoseKey(shape) ? ABSENT : undefined;
}

/** A blank that the schema refuses has to reach it, if the author has a message waiting for it. */
function meetsOwnMessage(shape: Shape): boolean {
  if (!shape.has('coerces')) return false;
  const refusesZero = shape.type === 'number' && !shape.parts.some((part) => takes(part, 0));
  return refusesZero || (shape.has('hasOwnMessage') && shape.type !== 'boolean');
}

function prepareBlank(blank: unknown, shape: Shape, reading: Reading): unknown {
  if (shape.choices.includes(blank) || shape.has('preprocesses')) return blank;
  const isText = typeof blank === 'string';
  const wantsText = shape.takesText || !shape.types.length;
  if (isText && !wantsText) {
    return !mayBeMissing(shape) && meetsOwnMessage(shape) ? blank : missing(shape);
  }
  // `min(1)` is how people write "required", so a form goes on refusing that blank.
  const isDemanded = shape.has('hasMinLengthOfOne') && !(isText && reading.isPosted);
  const staysBlank = shape.takesBlank || isDemanded || !mayBeMissing(shape) || (isText && blank);
  return staysBlank ? blank : missing(shape);
}

export function isUnanswered(value: unknown, outer: unknown[] = []): boolean {
  if (!isStructure(value)) return isEmpty(value) || value === false;
  const trail = [...outer, value];
  return !outer.includes(value) && Object.values(value).every((one) => isUnanswered(one, trail));
}

/** Whether `test` holds for a field of `group`, or of a group in it that cannot be left out. */
function someField(
  group: Structure,
  declared: Shape,
  test: (field: Shape, value: unknown) => boolean,
): boolean {
  const shape = declared.narrow((key) => getOwn(group, key));
  return shape.keys.some((key) => {
    const [field, value] = [shape.child(key), getOwn(group, key)];
    if (!field || mayBeMissing(field)) return false;
    return isPlainObject(value) ? someField(value, field, test) : test(field, value);
  });
}

/** Whether a group that may be left out has no answer in it, and would fail as it is. */
function isSkippedGroup(group: Structure, shape: Shape, reading: Reading): boolean {
  const fails = (field: Shape, value: unknown): boolean =>
    value === undefined ? !field.types.includes('any') : !field.takesBlank;
  return (
    mayBeMissing(shape) &&
    isUnanswered(group) &&
    someField(group, shape, fails) &&
    (!!reading.isPosted || !someField(group, shape, (field) => field.has('hasMinLengthOfOne')))
  );
}

/** `value` with each child prepared. It is copied only if one of them changes. */
export function prepareChildren(value: Structure, declared: Shape, reading: Reading): Structure {
  const shape = declared.narrow((key) => getOwn(value, key));
  const isList = Array.isArray(value);
  let copy: Structure | undefined;
  const visit = (key: string, given: unknown, isThere: boolean): void => {
    const field = shape.child(key);
    // The key of an emptied field stays, so that `{ ...record, ...output }` clears it.
    if (isThere && given === undefined && field?.isOptional && !reading.isPosted) return;
    const prepared = prepareValue(given, field, reading);
    if (prepared === ABSENT && !isList) {
      if (isThere) delete (copy ??= shallowCopy(value))[key];
    } else if (!Object.is(prepared, given) || (!isThere && field?.choices.includes(undefined))) {
      (copy ??= shallowCopy(value))[key] = prepared === ABSENT ? undefined : prepared;
    }
  };
  for (const key of keysOf(value)) visit(key, value[key], true);
  for (const key of isList || shape.isUndecided ? [] : shape.keys) {
    if (!Object.hasOwn(value, key)) visit(key, undefined, false);
  }
  return copy ?? value;
}

function refusesNull(shape: Shape): boolean {
  const isOpen =
    shape.has('preprocesses') || shape.types.some((type) => /any|unreadable/.test(type));
  return !shape.isNullable && !isOpen;
}

/** What inputs give for a list that nothing has declared: one file, or a group named by index. */
function asItems(value: unknown): unknown[] | undefined {
  if (isFile(value)) return [value];
  if (!isPlainObject(value)) return undefined;
  const keys = keysOf(value);
  const isInOrder = keys.every((key, index) => key === String(index));
  return isInOrder ? Object.values(value) : undefined;
}

function prepareValue(value: unknown, shape: Shape | undefined, reading: Reading): unknown {
  if (!shape) return value;
  if (value === undefined) return shape.isOptional ? ABSENT : missing(shape);
  // A record from a database has `null` for no answer, and a post of it would have a blank.
  if (value === null) return refusesNull(shape) && shape.isOptional ? ABSENT : value;
  if (typeof value === 'string') {
    if (isEmpty(value)) return prepareBlank(value, shape, reading);
    return shape.takesText ? value : readText(value, shape, reading);
  }
  // A number input gives a number, whatever the schema.
  if (shape.type === 'bigint' && Number.isSafeInteger(value)) return BigInt(value as number);
  if (Number.isNaN(value) && shape.type === 'number') return missing(shape);
  if (isCollection(value) && /^(array|file)$/.test(shape.type ?? '')) {
    const items = [...value];
    return prepareValue(
      shape.type === 'file' && items.length < 2 ? items[0] : items,
      shape,
      reading,
    );
  }
  const items = shape.type === 'array' && asItems(value);
  if (items) return prepareValue(items, shape, reading);
  const isBlank = Array.isArray(value) ? !value.length : value === false;
  if (isBlank) return prepareBlank(value, shape, reading);
  if (!isStructure(value)) return value;
  const isSkipped = !Array.isArray(value) && isSkippedGroup(value, shape, reading);
  return isSkipped ? missing(shape) : prepareChildren(value, shape, reading);
}

/** `value` with its text read as the schema's types, and its blanks as the schema allows them. */
export function prepare(value: unknown, shape: Shape | undefined, reading: Reading): unknown {
  const prepared = prepareValue(value, shape, reading);
  return prepared === ABSENT ? undefined : prepared;
}

/**
 * Another reading of a value that the schema was given as it was, and has refused: a blank that the
 * author's code does not take, or text that a step left unconverted. It may be `ABSENT`.
 */
export function secondReading(value: unknown, shape: Shape, reading: Reading): unknown {
  if (value === undefined && reading.isPosted && shape.has('preprocesses')) {
    return shape.types.includes('boolean') ? false : shape.types.includes('array') ? [] : value;
  }
  // Some optional keys may be left out, but may not be `undefined`.
  if (value === undefined && mayLoseKey(shape)) return ABSENT;
  if (typeof value !== 'string' || !shape.takesText) return value;
  if (value) return readText(value, shape, reading);
  const isDemanded = shape.has('hasMinLengthOfOne') && !reading.isPosted;
  return shape.has('hasCode') && mayBeMissing(shape) && !isDemanded ? missing(shape) : value;
}
