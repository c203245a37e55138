import type { Loose } from '../../values/path-types.js';
import type { BuiltInName } from '../rules/types.js';

/** What a message function is given. */
export interface MessageContext {
  label: string;
  value: Loose;
  arg: Loose;
  path: string;
  /** The language tag in force. */
  locale: string;
}

/** Text, an element, `{ byLocale }`, an object for an i18n library, or a function giving one. */
export type Message = string | ((context: MessageContext) => unknown) | object;

/** Path → a message for each rule, or one for the whole field. In a path, `*` is any item. */
export type ErrorMessages = Record<string, Record<string, Message | undefined> | Message>;

/**
 * Messages are typed as text. If yours are elements or objects, say so once:
 *
 * @example
 * declare module 'formkeel' {
 *   interface Register { message: ReactNode }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users add to it
export interface Register {}

/** A message ready to show. See {@link Register}. */
export type ShownMessage = Register extends { message: infer Custom } ? Custom : string;

/** Path → first message. `''` is the form as a whole. */
export type Errors = Record<string, ShownMessage | undefined>;

/** One failure of one rule. */
export interface Issue {
  path: string;
  rule: string;
  message: ShownMessage;
}

export interface DefaultMessageContext extends MessageContext {
  /** For `match`: the label of the field to be matched. */
  otherLabel: string;
}

type MessageKey =
  | BuiltInName
  | 'required'
  /** `arg` is the type's name. */
  | 'type'
  /** `arg` holds the two numbers that the text could mean. */
  | 'ambiguousNumber'
  /** `arg` holds the two days that the text could mean, as `YYYY-MM-DD`. */
  | 'ambiguousDate'
  /** `arg` is the currency or percent sign that keeps the text from being a number. */
  | 'numberSign'
  /** The text is no time of day. */
  | 'time'
  /** A custom rule failed and has no message. */
  | 'invalid'
  /** A rule threw. */
  | 'unchecked';

/** The default messages of one language. */
export interface LocalePack {
  /** A language tag. It also decides how numbers are read and written. */
  locale: string;
  /** The label of the form as a whole. */
  formLabel?: string;
  /** The heading of an `ErrorSummary`. */
  summaryTitle?: string;
  /** What a screen reader is told after a failed submit, with `announceErrors`. */
  errorCount?: (count: number, locale: string) => string;
  /** What a screen reader is told of a radio button whose group is required. */
  requiredHint?: string;
  /** A message that a pack leaves out is given in English. `limit` gets `{ limit, unit }`. */
  messages: {
    [Key in MessageKey | 'limit']?: string | ((context: DefaultMessageContext) => string);
  };
}

/** A language tag, or a pack from `formkeel/locales`. */
export type Locale = string | LocalePack;
