/** What the packs share: how a rule's argument becomes words, and words a sentence. */
import type { TypeName } from '../values/convert.js';
import type { LimitUnit } from '../values/limits.js';
import { writeNumber } from '../values/numbers.js';
import {
  acceptedKinds,
  formatBytes,
  formatChoices,
  formatDayChoices,
  formatValue,
} from '../validation/index.js';
import type { DefaultMessageContext, LocalePack } from '../validation/index.js';

/** A pack that leaves nothing to English. */
export interface CompletePack extends Required<LocalePack> {
  messages: Required<LocalePack['messages']>;
}

export type Phrase = (context: DefaultMessageContext) => string;

/** A counted noun in each plural category of its language, with `#` for the number. */
export type Plurals = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** A template tag: joins text and phrases into one phrase. */
export function say(texts: TemplateStringsArray, ...parts: (string | Phrase)[]): Phrase {
  return (context) =>
    String.raw(
      { raw: texts },
      ...parts.map((part) => (typeof part === 'string' ? part : part(context))),
    );
}

function pluralise(count: number, forms: Plurals, locale: string): string {
  // React Native's engine has no PluralRules.
  const guess = count === 1 ? 'one' : 'other';
  const category = Intl.PluralRules ? new Intl.PluralRules(locale).select(count) : guess;
  return (forms[category] ?? forms.other).replace('#', formatValue(count, locale));
}

/** The argument, with a noun that agrees with it. */
export function counted(forms: Plurals): Phrase {
  return ({ arg, locale }) => pluralise(arg, forms, locale);
}

/** A number, with a noun that agrees with it. */
export function counting(forms: Plurals): (count: number, locale: string) => string {
  return (count, locale) => pluralise(count, forms, locale);
}

/** A noun of a Romance language, where whole millions take a preposition. */
export function romanceNoun(one: string, other: string, preposition = 'de '): Phrase {
  return counted({ one: `# ${one}`, many: `# ${preposition}${other}`, other: `# ${other}` });
}

/** The limit that the form is past, with its unit. */
export function limitIn(units: Record<LimitUnit, Plurals>): Phrase {
  return ({ arg, locale }) => pluralise(arg.limit, units[arg.unit as keyof typeof units], locale);
}

/** Names the form, or a field. Agreeing with "the field" spares us the gender of its label. */
export function formOrField(form: string, field: Phrase): Phrase {
  return (context) => (context.path ? field(context) : form);
}

/** Picks the wording for the kind of bound that `min` or `max` was given. */
export function numberOrDate(number: Phrase, date: Phrase): Phrase {
  return (context) => (typeof context.arg === 'number' ? number : date)(context);
}

export function typeIn(names: Record<TypeName, string>): Phrase {
  return ({ arg }) => names[arg as TypeName];
}

export function quotedChoices(open: string, close: string): Phrase {
  return ({ arg, locale }) =>
    formatChoices(
      (arg as string[]).map((part) => open + part + close),
      locale,
    );
}

export const label: Phrase = (context) => context.label;
export const otherLabel: Phrase = (context) => context.otherLabel;
export const argument: Phrase = ({ arg, locale }) => formatValue(arg, locale);
export const choices: Phrase = ({ arg, locale }) => formatChoices(arg, locale);
export const days: Phrase = ({ arg, locale }) => formatDayChoices(arg, locale);
export const size: Phrase = ({ arg, locale }) => formatBytes(arg, locale);
export const fileTypes: Phrase = ({ arg, locale }) =>
  formatChoices(acceptedKinds(String(arg)), locale);

/** The two readings of a number, without the group marks that made it unclear. */
export const readings: Phrase = ({ arg, locale }) =>
  formatChoices(
    (arg as number[]).map((number) => writeNumber(number, locale)),
    locale,
  );
