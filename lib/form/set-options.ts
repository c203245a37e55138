/** Brings a store in line with its options, which React hands over afresh at each render. */
import { markChanged } from '../kernel/index.js';
import type { Store } from '../kernel/index.js';
import {
  followWithdrawal,
  hasNewDefaults,
  isAnotherRecord,
  leaveRecord,
  showSavesUnderWay,
  startFrom,
  takeDefaults,
} from './baseline/index.js';
import { followWording, setStartingState } from './errors/index.js';
import { followValues } from './held/index.js';
import { warnOfOptions } from './lost-data.js';
import { followMeta } from './meta.js';
import { replaceOptions } from './options.js';
import { followRules } from './rules/index.js';
import { areDefaultsRejectedInput, detachSubmits, followErrors } from './submit/index.js';
import type { FormOptions } from './types.js';

declare module '../kernel/part.js' {
  interface Part {
    /** The locale has changed, so typed text may now mean something else. */
    onLocale?(store: Store): void;
  }
}

function followDefaults(store: Store): void {
  const isFirst = !store.baseline.hasDefaults;
  takeDefaults(store, store.options.defaultValues!);
  if (isFirst) setStartingState(store, store.options);
}

export function setOptions(store: Store, options: FormOptions): void {
  if (process.env.NODE_ENV !== 'production') warnOfOptions(store, options);
  const isNewRecord = isAnotherRecord(store, options);
  if (isNewRecord) {
    // First, while the old record's own handlers are in force.
    leaveRecord(store);
    detachSubmits(store);
  }
  followWithdrawal(store, options);
  const before = replaceOptions(store, options);
  if (options.action !== before.options.action) markChanged(store.root);
  followRules(store, before);
  followWording(store, before);
  if (store.reading !== before.reading) for (const part of store.parts) part.onLocale?.(store);
  if (isNewRecord) {
    startFrom(store, options.defaultValues!, 'options');
    showSavesUnderWay(store);
  } else if (hasNewDefaults(store, before.options) && !areDefaultsRejectedInput(store)) {
    followDefaults(store);
  }
  followValues(store, before.options);
  followMeta(store, before.options);
  // Last, as a change of value would clear them.
  followErrors(store, before.options);
}
