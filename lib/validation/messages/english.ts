import { writeNumber } from '../../values/numbers.js';
import { acceptedKinds } from '../rules/text-formats.js';
import { formatBytes, formatChoices, formatDayChoices, formatValue } from './format.js';
import type { DefaultMessageContext, LocalePack } from './types.js';

type Sentence = (context: DefaultMessageContext) => string;

/** "<label> must <demand>." */
function must(demand: string | Sentence): Sentence {
  return (context) =>
    `${context.label} must ${typeof demand === 'string' ? demand : demand(context)}.`;
}

function have(bound: string, noun: string, rest = ''): Sentence {
  return must(
    ({ arg, locale }) =>
      `have at ${bound} ${formatValue(arg, locale)} ${noun}${arg === 1 ? '' : 's'}${rest}`,
  );
}

function within(bound: string, direction: string): Sentence {
  return must(({ arg, locale }) => {
    const limit = formatValue(arg, locale);
    return typeof arg === 'number' ? `be at ${bound} ${limit}` : `be ${limit} or ${direction}`;
  });
}

const TYPES: Record<string, string> = {
  string: 'text',
  boolean: 'yes or no',
  date: 'a valid date',
  array: 'a list',
  object: 'a group of fields',
};

export const english = {
  formLabel: 'The form',
  messages: {
    required: ({ label }) => `${label} is required.`,
    invalid: ({ label }) => `${label} is not valid.`,
    unchecked: ({ label }) => `${label} could not be checked. Please try again.`,
    type: must(({ arg }) => `be ${TYPES[arg as string] ?? `a ${arg}`}`),
    ambiguousNumber: ({ label, arg, locale }) =>
      `${label} could mean two numbers. Write ${(arg as number[]).map((reading) => writeNumber(reading, locale)).join(' or ')}.`,
    ambiguousDate: ({ label, arg, locale }) =>
      `${label} could mean two dates. Write ${formatDayChoices(arg, locale)}.`,
    numberSign: must(({ arg }) => `be a number without "${arg}"`),
    time: must('be a valid time'),
    accepted: must('be accepted'),
    equals: must(({ arg, locale }) => `be ${formatValue(arg, locale)}`),
    oneOf: must(({ arg, locale }) => `be ${formatChoices(arg, locale)}`),
    match: must(({ otherLabel }) => `match ${otherLabel}`),
    number: must('be a number'),
    integer: must('be a whole number'),
    min: within('least', 'later'),
    max: within('most', 'earlier'),
    multipleOf: must(({ arg, locale }) => `be a multiple of ${formatValue(arg, locale)}`),
    date: must('be a valid date, written YYYY-MM-DD'),
    minLength: have('least', 'character'),
    maxLength: have('most', 'character'),
    minLengthWithoutSpace: have('least', 'character', ', not counting spaces'),
    maxLengthWithoutSpace: have('most', 'character', ', not counting spaces'),
    alpha: must('contain only letters'),
    alphaDash: must('contain only letters, digits, hyphens and underscores'),
    alphaSpace: must('contain only letters and spaces'),
    numeric: must('contain only digits'),
    minUppercase: have('least', 'capital letter'),
    maxUppercase: have('most', 'capital letter'),
    minDigits: have('least', 'digit'),
    maxDigits: have('most', 'digit'),
    excludes: must(({ arg, locale }) => {
      const quoted = (arg as string[]).map((part) => `"${part}"`);
      return `not contain ${formatChoices(quoted, locale)}`;
    }),
    pattern: must('be in the format asked for'),
    startsWith: must(({ arg }) => `start with "${arg}"`),
    endsWith: must(({ arg }) => `end with "${arg}"`),
    email: must('be an email address, like name@example.com'),
    url: must('be a web address, like https://example.com'),
    minItems: have('least', 'item'),
    maxItems: have('most', 'item'),
    unique: must('not contain the same item twice'),
    accept: must(({ arg, locale }) => {
      return `be a file of type ${formatChoices(acceptedKinds(String(arg)), locale)}`;
    }),
    maxSize: must(({ arg, locale }) => `be at most ${formatBytes(arg as number, locale)}`),
    limit: ({ label, arg, locale }) =>
      `${label} is past the limit of ${formatValue(arg.limit, locale)} ${arg.unit}.`,
  },
} satisfies { formLabel: string; messages: Required<LocalePack['messages']> };
