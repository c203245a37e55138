import { Validator } from 'formkeel/core';
import { file } from '../validation/support/checks.js';

function broken() {
  throw new Error('Offline');
}

/** One way to bring up each default message: its name, then the rules and a value that fails. */
export const failures = {
  required: [{ required: true }, ''],
  invalid: [{ custom: () => false }, 'x'],
  unchecked: [{ broken }, 'x'],
  'type string': [String, 1],
  'type number': [Number, 'x'],
  'type boolean': [Boolean, 'x'],
  'type date': [Date, 5],
  'type array': [Array, 1],
  'type object': [Object, 1],
  'type file': [File, 'x'],
  accepted: [{ accepted: true }, false],
  equals: [{ equals: 'yes' }, 'x'],
  oneOf: [{ oneOf: ['S', 'M', 'L'] }, 'x'],
  match: [{ match: 'password' }, 'x'],
  number: [{ number: true }, 'x'],
  integer: [{ integer: true }, 1.5],
  min: [{ min: 12345.5 }, 1],
  max: [{ max: 2024 }, 3000],
  'min date': [{ min: '2024-01-10' }, '2023-01-01'],
  'max date': [{ max: '2024-01-10' }, '2025-01-01'],
  multipleOf: [{ multipleOf: 0.5 }, 0.7],
  numberSign: [Number, '5 €'],
  ambiguousDate: [Date, '05 03 2024'],
  time: [Date, '25:00'],
  date: [{ date: true }, 'x'],
  minLength: [{ minLength: 8 }, 'x'],
  maxLength: [{ maxLength: 1 }, 'xx'],
  minLengthWithoutSpace: [{ minLengthWithoutSpace: 8 }, 'x'],
  maxLengthWithoutSpace: [{ maxLengthWithoutSpace: 1 }, 'xx'],
  alpha: [{ alpha: true }, '!'],
  alphaDash: [{ alphaDash: true }, '!'],
  alphaSpace: [{ alphaSpace: true }, '!'],
  numeric: [{ numeric: true }, '!'],
  minUppercase: [{ minUppercase: 2 }, 'x'],
  maxUppercase: [{ maxUppercase: 1 }, 'XX'],
  minDigits: [{ minDigits: 2 }, 'x'],
  maxDigits: [{ maxDigits: 1 }, '11'],
  excludes: [{ excludes: ['x', 'y'] }, 'x'],
  pattern: [{ pattern: /y/ }, 'x'],
  startsWith: [{ startsWith: 'y' }, 'x'],
  endsWith: [{ endsWith: 'y' }, 'x'],
  email: [{ email: true }, 'x'],
  url: [{ url: true }, 'x'],
  minItems: [{ minItems: 2 }, [1]],
  maxItems: [{ maxItems: 1 }, [1, 2]],
  unique: [{ unique: true }, [1, 1]],
  accept: [{ accept: '.png,.jpg' }, file('a.txt')],
  maxSize: [{ maxSize: 1500 }, file('a.txt', 'text/plain', 1501)],
};

/** The default message for a field named "code". */
export function messageFor([rules, code], locale) {
  const validator = new Validator({ code: rules }, { locale, onError: () => undefined });
  return validator.validateSync({ code }).errors.code;
}

export function everyMessage(locale) {
  return Object.fromEntries(
    Object.entries(failures).map(([name, failure]) => [name, messageFor(failure, locale)]),
  );
}

/** The form's message for a post that is past the limit of entries, then of levels. */
export function limitMessages(locale) {
  return ['a=1&'.repeat(100_001), `${'a.'.repeat(64)}a=1`].map(
    (query) => new Validator({}, { locale }).validateSync(new URLSearchParams(query)).errors[''],
  );
}
