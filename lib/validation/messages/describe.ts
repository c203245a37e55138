import { memoised, memoisedByText } from '../../values/memoised.js';
import { formatPath, isIndex, parsePath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import { getOwn, isPlainObject } from '../../values/structure.js';
import { traitsOf } from '../rules/built-in-rules.js';
import type { Failure } from '../rules/run-rule.js';
import { ANY_ITEM, registeredRule } from '../rules/schema-node.js';
import type { SchemaNode } from '../rules/schema-node.js';
import type { CustomRules } from '../rules/types.js';
import { english } from './english.js';
import type {
  DefaultMessageContext,
  ErrorMessages,
  Errors,
  Issue,
  Locale,
  LocalePack,
  ShownMessage,
} from './types.js';

/** The options that decide how a failure is put into words. */
export interface Wording {
  errorMessages?: ErrorMessages | undefined;
  customRules?: CustomRules | undefined;
  locale?: Locale | undefined;
}

/** The field that a failure is about. */
export interface FailedField {
  keys: Keys;
  schema: SchemaNode | undefined;
  /** Messages given on the field itself. */
  errorMessages?: unknown;
  labelAt(keys: Keys): unknown;
}

/** `zh_Hans_CN`, `de_DE.UTF-8` or `fr-CA,fr;q=0.9` as a tag, less any end that `Intl` refuses. */
const usableTag = /* @__PURE__ */ memoisedByText((written) => {
  const subtags = written
    .trim()
    .replace(/[.@,;].*/s, '')
    .split(/[-_ ]/, 12);
  for (; subtags.length; subtags.pop()) {
    try {
      Intl.getCanonicalLocales(subtags.join('-'));
      return subtags.join('-');
    } catch {
      // Try a shorter one.
    }
  }
  return 'en';
});

export function localeTag(locale: Locale | undefined): string {
  return usableTag((typeof locale === 'object' ? locale?.locale : locale) || 'en');
}

export function localePack(locale: Locale | undefined): LocalePack | undefined {
  return typeof locale === 'object' ? locale : undefined;
}

/** `billing.firstName` as "First name", and `tags.0` as "Tags 1". */
function readableName(keys: Keys): string {
  const key = keys.at(-1) ?? '';
  if (/^[a-z][a-z\d]*$/.test(key)) return key[0]!.toUpperCase() + key.slice(1);
  if (isIndex(key)) return `${readableName(keys.slice(0, -1))} ${Number(key) + 1}`.trim();
  return key
    .replace(
      /(\p{Ll}|\d)(\p{Lu})(?=(\p{Ll})?)/gu,
      (_, end: string, start: string, next?: string) =>
        next ? `${end} ${start.toLowerCase()}` : `${end} ${start}`,
    )
    .replace(/[_-]+/g, ' ')
    .trim()
    .replace(/^./u, (first) => first.toUpperCase());
}

/** The field's name in a sentence. A label that is not text cannot stand there. */
export function labelText(label: unknown, keys: Keys, locale: Locale | undefined): string {
  if (typeof label === 'string' && label) return label.replace(/\s?[:*]$/, '');
  return keys.length ? readableName(keys) : (localePack(locale)?.formLabel ?? english.formLabel);
}

const patternsIn = /* @__PURE__ */ memoised((errorMessages: ErrorMessages) =>
  Object.entries(errorMessages)
    .filter(([path]) => /[*[]/.test(path))
    .map(([path, entry]): [Keys, unknown] => [parsePath(path), entry])
    .sort(([a], [b]) => +a.includes(ANY_ITEM) - +b.includes(ANY_ITEM)),
);

/** The entries of `errorMessages` for a field: its own path first, then those with `*`. */
function entriesFor(errorMessages: ErrorMessages | undefined, keys: Keys): unknown[] {
  if (!errorMessages) return [];
  const patterns = patternsIn(errorMessages);
  const fits = ([pattern]: [Keys, unknown]): boolean =>
    pattern.length === keys.length &&
    pattern.every((key, level) => key === ANY_ITEM || key === keys[level]);
  return [getOwn(errorMessages, formatPath(keys)), ...patterns.filter(fits).map(([, e]) => e)];
}

/** Calls a message function and picks from a map by language. Empty text is no message. */
function resolve(message: unknown, context: DefaultMessageContext): unknown {
  if (typeof message === 'function') return resolve(message(context), context);
  const byLocale = getOwn(message, 'byLocale');
  if (!byLocale) return message === '' ? undefined : message;
  const parts = context.locale.split('-');
  const tags = [
    ...parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-')),
    'en',
  ];
  return firstMessage(tags, (tag) => getOwn(byLocale, tag), context);
}

/** The first message that `pick` finds in one of `sources`. */
function firstMessage<Source>(
  sources: readonly Source[],
  pick: (source: Source) => unknown,
  context: DefaultMessageContext,
): unknown {
  let message: unknown;
  for (const source of sources) message ??= resolve(pick(source), context);
  return message;
}

/** The message that the developer has given, from the nearest place to the furthest. */
function givenMessage(
  { rule, message, wording: key }: Failure,
  { errorMessages, keys, schema }: FailedField,
  wording: Wording,
  context: DefaultMessageContext,
): unknown {
  const entries = [errorMessages, ...entriesFor(wording.errorMessages, keys)];
  const inEntries = (name: string): unknown =>
    firstMessage(entries, (entry) => getOwn(entry, name), context);
  const registered = (name: string): unknown =>
    resolve(registeredRule(wording.customRules, name)?.message, context);
  const forWholeField = (): unknown =>
    resolve(schema?.message, context) ??
    firstMessage(
      entries,
      (entry) => (isPlainObject(entry) && !entry.byLocale ? '' : entry),
      context,
    );

  // "That name is taken" would be a lie for a check that never answered.
  if (key === 'unchecked') return inEntries(key) ?? registered(key);
  // A schema that misses a value borrows the sentence of `required`, however that is worded.
  const isMissing = key === 'required';
  return (
    resolve(message, context) ??
    resolve(rule.message, context) ??
    inEntries(rule.name) ??
    (isMissing ? inEntries(key) : undefined) ??
    (rule.isWarning ? undefined : forWholeField()) ??
    registered(rule.name) ??
    (isMissing ? registered(key) : undefined)
  );
}

function defaultMessage(
  { rule, wording, detail }: Failure,
  locale: Locale | undefined,
  shared: DefaultMessageContext,
): unknown {
  const context = detail == null ? shared : { ...shared, arg: detail };
  const inPacks = (key: string): unknown =>
    resolve(getOwn(localePack(locale)?.messages, key), context) ??
    resolve(getOwn(english.messages, key), context);
  // A function under the name of a built-in rule has no argument for that rule's sentence.
  const lacksArgument = rule.test && !traitsOf(rule.name).lendsMessage;
  return inPacks(wording ?? (lacksArgument ? 'invalid' : rule.name)) ?? inPacks('invalid');
}

/** Puts a failure into words. */
export function describeFailure(failure: Failure, field: FailedField, wording: Wording): Issue {
  const { rule, value, other } = failure;
  const { keys, labelAt } = field;
  const { locale } = wording;
  const context: DefaultMessageContext = {
    label: labelText(labelAt(keys), keys, locale),
    otherLabel: other ? labelText(labelAt(other), other, locale) : '',
    value,
    arg: rule.arg,
    path: formatPath(keys),
    locale: localeTag(locale),
  };
  const message =
    givenMessage(failure, field, wording, context) ?? defaultMessage(failure, locale, context);
  // Messages are typed as text unless the user registers another type.
  return { path: context.path, rule: rule.name, message: message as ShownMessage };
}

/** Path → first message. */
export function firstMessages(issues: readonly Issue[]): Errors {
  // With no prototype while it is filled, a path such as "constructor" is a key like any other.
  const errors = Object.create(null) as Errors;
  for (const { path, message } of issues) errors[path] ??= message;
  return Object.setPrototypeOf(errors, Object.prototype) as Errors;
}
