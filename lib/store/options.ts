/** Brings a store in line with its options, which React hands over afresh at each render. */
import { isEqual, reuse } from '../values/equality.js';
import { parsePath } from '../values/path.js';
import { getOwn, mapValues } from '../values/structure.js';
import { UNPACK, compileSchema, localeTag, registeredRule } from '../validation/index.js';
import type { Validator, Wording } from '../validation/index.js';
import { tell } from './batch.js';
import { writeOverDefaults } from './defaults.js';
import { applyErrorsOption, setErrors } from './external-errors.js';
import { TOUCHED, setFlag } from './flags.js';
import type { FormOptions } from './form-types.js';
import { initialize } from './initialize.js';
import { takeInput } from './input.js';
import type { Store } from './model.js';
import { CONFIGURE, JUDGE, SHOW, queue } from './queues.js';
import { readValue } from './read.js';
import { nodeAt, walk } from './tree.js';
import { write } from './write.js';

/** `options`, with a `Validator` as their schema replaced by what it holds. */
export function unpacked(options: FormOptions): FormOptions {
  const validator = options.schema as Partial<Validator> | undefined;
  return validator?.[UNPACK]?.(options) ?? options;
}

function testsOf({ customRules }: Wording): object {
  return mapValues({ ...customRules }, (_, name) => registeredRule(customRules, name)?.test);
}

function followRules(store: Store, before: FormOptions): void {
  const { options, root, wording: was } = store;
  const { schema, errorMessages, customRules } = options;
  const wording = reuse(was, { errorMessages, customRules, locale: options.locale });
  const hasNewTests = !isEqual(testsOf(was), testsOf(wording));

  if (hasNewTests || !isEqual(schema, before.schema) || options.debounce !== before.debounce) {
    store.schema = schema ? compileSchema(schema, customRules) : undefined;
    if (store.schema && options.debounce) store.schema.debounce = options.debounce;
    queue(CONFIGURE, root);
  }
  const locale = localeTag(wording.locale);
  const hasNewLocale = locale !== store.reading.locale;
  store.wording = wording;
  store.reading = { locale };
  if (wording === was && options.showErrorsOn === before.showErrorsOn) return;

  walk(root, (node) => {
    queue(SHOW, node);
    // Text that stands for a number may be another number in the new locale.
    const isReadAgain =
      hasNewLocale &&
      typeof node.value === 'string' &&
      (!node.ruling?.reader || node.schema?.type === 'number');
    if (hasNewLocale) node.clean = undefined;
    if (hasNewLocale && node.typed?.problem?.wording === 'ambiguousNumber') {
      takeInput(node, { value: node.typed.text });
    }
    if (node.ruling && (hasNewTests || isReadAgain)) {
      node.ruling.schema = undefined;
      queue(JUDGE, node);
    }
  });
}

export function setStartingState(
  store: Store,
  { defaultErrors, defaultTouches }: FormOptions,
): void {
  setErrors(store, defaultErrors);
  for (const [path, isTouched] of Object.entries(defaultTouches ?? {})) {
    if (isTouched) setFlag(nodeAt(store.root, parsePath(path)), TOUCHED, true);
  }
}

function hasMessages(errors: FormOptions['errors']): boolean {
  return Object.values(errors ?? {}).some((message) => message);
}

function followDefaults(store: Store, before: FormOptions): void {
  const { defaultValues, reinitialize, errors } = store.options;
  const isFirst = !store.hasDefaults;
  if (!defaultValues || !(isFirst || reinitialize)) return;
  if (isEqual(defaultValues, before.defaultValues)) return;
  // A server sends rejected input back for a page with no scripts. Here it is on screen already,
  // and as defaults it would count as saved.
  const isAnswer = store.submission?.isHandedOver ?? store.awaitsErrors;
  if (isAnswer && !reinitialize && hasMessages(errors)) return;
  initialize(store, defaultValues, 'edited');
  if (isFirst) setStartingState(store, store.options);
}

/**
 * The store shows an edit at once, and the caller's copy follows. So a `values` that is merely one
 * of our own edits coming back, however late, must not undo the edits made since.
 */
function followValues(store: Store, before: FormOptions): void {
  const { values } = store.options;
  if (!values || values === before.values) return;
  if (isEqual(values, before.values)) {
    // The caller has rendered again without our edit: refused it, or not got to it yet.
    if (store.isCallerLate || !store.unechoed.length) return;
    store.refused = store.unechoed.at(-1);
  } else {
    const echo = store.unechoed.findIndex((emitted) => isEqual(emitted, values));
    if (echo >= 0) return void store.unechoed.splice(0, echo + 1);
    store.isCallerLate ||= isEqual(values, store.refused);
  }
  store.unechoed = [];
  if (store.hasDefaults ?? before.values) writeOverDefaults(store.root, { ...values });
  else initialize(store, values, 'edited');
}

function followMeta(store: Store, before: FormOptions): void {
  const { meta } = store.options;
  if (meta === before.meta) return;
  // Only what changed in the option, so that what `setMeta` wrote stays.
  const next = { ...(readValue(store.meta) as object) } as Record<string, unknown>;
  for (const key of Object.keys({ ...before.meta, ...meta })) {
    if (!meta || !Object.hasOwn(meta, key)) delete next[key];
    else if (!isEqual(meta[key], getOwn(before.meta, key))) next[key] = meta[key];
  }
  write(store.meta, next);
}

function followErrors(store: Store, before: FormOptions): void {
  const { errors } = store.options;
  const isAnswer = store.awaitsErrors;
  if (errors === before.errors || (!isAnswer && isEqual(errors, before.errors))) return;
  applyErrorsOption(store);
  if (!hasMessages(errors)) return;
  store.hasFailed = true;
  store.isSubmitted = store.awaitsErrors = false;
  tell(store.root);
  if (isAnswer) store.host?.focusFirstError();
}

export function setOptions(store: Store, options: FormOptions): void {
  const before = store.options;
  store.options = unpacked(options);
  followRules(store, before);
  followDefaults(store, before);
  followValues(store, before);
  followMeta(store, before);
  followErrors(store, before);
}
