/** Inputs that hold text: for itself, or standing for a number. */
import { convert } from '../../values/convert.js';
import type { TypeName } from '../../values/convert.js';
import { writeDate } from '../../values/dates.js';
import { isEmpty } from '../../values/equality.js';
import { NATIVE, writeNumber } from '../../values/numbers.js';
import type { Reading } from '../../values/numbers.js';
import { typeFailure } from '../../validation/index.js';
import { readValue, settingOf } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { initialOf } from '../../form/baseline/index.js';
import { readingOf } from '../../form/entry/index.js';
import type { Entry } from '../../form/entry/index.js';
import { isComposing } from '../../form/errors/index.js';
import { coercesToNumber, typeForText } from '../../form/field-shapes.js';
import { setText } from '../elements.js';
import type { InputLike } from '../elements.js';
import type { InputKind } from './input-kind.js';

type Expected = TypeName | 'time';

export function emptyValueOf(node: FieldNode): unknown {
  const emptyValue = settingOf(node, 'emptyValue');
  if (emptyValue !== undefined) return emptyValue;
  return initialOf(node) === null ? null : undefined;
}

/** A number or a Date as an input of this type shows it. Anything else is passed on. */
export function toText(value: unknown, type: unknown, reading: Reading): unknown {
  if (value instanceof Date) return writeDate(value, String(type), reading.timeZone);
  if (typeof value !== 'number') return value ?? '';
  return Number.isNaN(value) ? '' : writeNumber(value, reading.locale);
}

/** A value as an option or a number input has it, which is the same in every locale. */
export function toOptionText(value: unknown): unknown {
  return toText(value, undefined, NATIVE);
}

function unreadable(node: FieldNode, text: string, expected: Expected): Entry {
  const problem = typeFailure(expected, text, readingOf(node), node.schema);
  return { value: emptyValueOf(node), typed: { text, problem } };
}

function entryOf({ store }: FieldNode, text: string, value: unknown): Entry {
  // Formatting text that is still being composed would end the composition.
  const keepsText = typeof value !== 'string' || isComposing(store);
  return { value, typed: keepsText ? { text } : undefined };
}

function readParsed(node: FieldNode, text: string, parse: (input: never) => unknown): Entry {
  let value: unknown;
  try {
    value = parse(text as never);
  } catch {
    const problem = { rule: { name: 'type' }, value: text, wording: 'invalid' };
    return { value: emptyValueOf(node), typed: { text, problem } };
  }
  if (!Number.isNaN(value)) return entryOf(node, text, value);
  return text.trim() ? unreadable(node, text, 'number') : { value: emptyValueOf(node) };
}

/** How one kind of input words what it holds. */
export interface Notation {
  /** What the input is for, which is what it demands when the browser cannot read its text. */
  expects?: Expected;
  /** The type of the value, for a field that declares none. */
  typeFor?(node: FieldNode): TypeName | undefined;
  /** By default, text is read in the form's locale. */
  reading?: Reading;
  /** The text with whatever the input leaves out of the value. */
  complete?(text: string, node: FieldNode): string;
}

export function textReader({
  expects = 'number',
  typeFor,
  reading,
  complete,
}: Notation): InputKind['read'] {
  return ({ value: text, validity }, node, options) => {
    const { parse, choice } = options;
    // A widget may give any value.
    if (typeof text !== 'string') {
      const value = choice === undefined ? text : choice;
      return { value: parse ? parse(value as never) : value };
    }
    // A number input reports '' for "1e", and a date input for half a date.
    if (validity?.badInput) return unreadable(node, text, expects);
    if (parse) return readParsed(node, text, parse);

    const type = node.schema?.type ?? typeFor?.(node) ?? typeForText(node, text);
    if (type === 'number' || type === 'date') {
      const whole = complete?.(text, node) ?? text;
      const value = convert(whole, type, reading ?? options.reading ?? readingOf(node));
      if (typeof value === 'string') return unreadable(node, text, type);
      return entryOf(node, text, value ?? emptyValueOf(node));
    }
    // Such a schema takes a German's "1.234" for a little more than one.
    if (validity && text.includes('.') && coercesToNumber(node)) {
      const problem = typeFailure('number', text, { ...readingOf(node), isPosted: true });
      if (problem.wording === 'ambiguousNumber') return { value: text, typed: { text, problem } };
    }
    const isEmptied = !text && settingOf(node, 'emptyValue') !== undefined;
    return isEmptied ? { value: emptyValueOf(node), typed: { text } } : entryOf(node, text, text);
  };
}

function wasTypedIn(input: InputLike): boolean {
  const { value, defaultValue } = input;
  if (!value && input.validity?.badInput) return true;
  if (value === defaultValue) return false;
  if (input.type === 'textarea') return value !== defaultValue?.replace(/\r\n?/g, '\n');
  // A browser tidies what it is given: 37 becomes 35 in a range of fives. A copy shows to what.
  const copy = input.cloneNode?.() as InputLike | undefined;
  if (copy) copy.value = defaultValue;
  return value !== copy?.value;
}

/** A browser drops a number or date that it cannot show, which must then not be sent unseen. */
export function refusingDropped(expected: Expected): NonNullable<InputKind['settle']> {
  return (input, node, shown) => {
    const isDropped = !input.value && !isEmpty(shown) && !node.typed;
    if (!isDropped || input.readOnly || input.matches?.(':disabled')) return undefined;
    return { ...unreadable(node, '', expected), value: readValue(node) };
  };
}

/** A range or a colour input shows a value even when its field has none. */
const NEVER_BLANK: Pick<InputKind, 'isNeverBlank' | 'settle'> = {
  isNeverBlank: true,
  settle(this: InputKind, input, node, shown, options) {
    return isEmpty(shown) && input.value ? this.read(input, node, options) : undefined;
  },
};

/** A widget, or an input of a type that is not listed. */
export const OTHER: InputKind = {
  prop: 'value',
  ruleAttributes: ['email', 'url', 'minLength', 'maxLength', 'pattern'],
  read: textReader({}),
  toText,
  show: ({ text }) => text,
  write(input, node) {
    setText(input, this.toText!(readValue(node), input.type, readingOf(node)));
  },
  contentOf: (input) => [input.value, input.validity?.badInput],
  wasFilledIn: wasTypedIn,
  lacksValue: (input, node) => input.value === '' && !isEmpty(readValue(node)),
};

export const TEXT: InputKind = { ...OTHER, isAutofilled: true };

export const COLOR: InputKind = { ...OTHER, ...NEVER_BLANK };

export const NUMBER: InputKind = {
  ...TEXT,
  ruleAttributes: ['min', 'max'],
  declares: { type: 'number', isNumberInput: true },
  badInputHandler: 'onInput',
  read: textReader({ typeFor: () => 'number', reading: NATIVE }),
  toText: toOptionText,
  settle: refusingDropped('number'),
};

export const RANGE: InputKind = {
  ...NUMBER,
  ...NEVER_BLANK,
  isAutofilled: false,
};
