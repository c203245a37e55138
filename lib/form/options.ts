/** The options in force, and the `onError` that is among them. */
import { reuse } from '../values/equality.js';
import type { Reading } from '../values/numbers.js';
import { UNPACK, localeTag } from '../validation/index.js';
import type { Validator, Wording } from '../validation/index.js';
import type { Part, Store } from '../kernel/index.js';
import type { FormOptions } from './types.js';

declare module '../kernel/state.js' {
  interface Store {
    options: FormOptions;
    /** The options from whoever made the store, and those from a `<Form form>` that provides it. */
    ownOptions: FormOptions | undefined;
    providedOptions: FormOptions | undefined;
    /** The options that put failures into words. It keeps its identity until they change. */
    wording: Wording;
    reading: Reading;
  }
}

export const optionsPart: Part = {
  initStore(store) {
    store.options = store.wording = {};
    store.reading = { locale: 'en', timeZone: undefined };
  },
};

/** `options`, with a `Validator` as their schema replaced by what it holds. */
export function unpacked(options: FormOptions): FormOptions {
  const validator = options.schema as Partial<Validator> | undefined;
  return validator?.[UNPACK]?.(options) ?? options;
}

/** Notes the options of the store's maker, or of its provider. */
export function giveOptions(store: Store, options: FormOptions | undefined, isOwn: boolean): void {
  if (isOwn) store.ownOptions = options;
  else store.providedOptions = options;
}

/** The options on a `<Form form>` win over those that the form was made with. */
export function givenOptions(store: Store): FormOptions {
  return { ...store.ownOptions, ...store.providedOptions };
}

/** What a change of options has replaced. */
export type FormerOptions = Pick<Store, 'options' | 'wording' | 'reading'>;

/** Puts `given` in force. Following the change is up to form/set-options.ts. */
export function replaceOptions(store: Store, given: FormOptions): FormerOptions {
  const { options, wording, reading } = store;
  const { errorMessages, customRules, locale, timeZone } = (store.options = unpacked(given));
  store.wording = reuse(wording, { errorMessages, customRules, locale });
  store.reading = reuse(reading, { locale: localeTag(locale), timeZone });
  return { options, wording, reading };
}

export function report(store: Store, error: unknown): void {
  try {
    (store.options.onError ?? console.error)(error);
  } catch (thrown) {
    console.error(thrown);
  }
}

/** Calls a handler of the user's, whose exception or rejection must not break the form. */
export function guard(store: Store, handler: () => unknown): void {
  new Promise((resolve) => resolve(handler())).catch((error: unknown) => report(store, error));
}
