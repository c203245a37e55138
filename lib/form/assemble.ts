/** The one place that lists the parts of a form, and puts them together. */
import { View, constant, createKernel, tracked } from '../kernel/index.js';
import type { Members, Part, Store } from '../kernel/index.js';
import { createHandlers, pagePart } from '../dom/index.js';
import { createActions } from './actions.js';
import { asValues, baselinePart, setFirstDefaults } from './baseline/index.js';
import { entryPart } from './entry/index.js';
import { errorsPart, setStartingState, showStartingErrors } from './errors/index.js';
import { heldPart } from './held/index.js';
import { optionsPart, replaceOptions } from './options.js';
import { computeFirstValues, reactionsPart } from './reactions/index.js';
import { declareRoot, rulesPart } from './rules/index.js';
import { setOptions } from './set-options.js';
import { FORM_STATE } from './state.js';
import { submitPart } from './submit/index.js';
import type { FormActions, FormHandle, FormOptions } from './types.js';

declare module '../kernel/state.js' {
  interface Store {
    actions: FormActions;
    /** The form as handlers get it: its actions, and its state as it is when read. */
    createHandle(ownMembers?: Members<Store>): FormHandle;
  }
}

const PARTS: readonly Part[] = [
  optionsPart,
  entryPart,
  baselinePart,
  rulesPart,
  errorsPart,
  reactionsPart,
  heldPart,
  submitPart,
  pagePart,
];

/** The state that the parts give each field, group and list. */
export function fieldState(): NonNullable<Part['fieldState']> {
  return Object.fromEntries(PARTS.flatMap((part) => Object.entries(part.fieldState ?? {})));
}

/** Makes a store, but runs no rule: that waits for the first flush, so this is safe in render. */
export function createStore(options: FormOptions): Store {
  const { defaultValues, values } = options;
  const store = createKernel(PARTS, asValues(values ?? defaultValues));
  const actions = { ...createActions(store), ...createHandlers(store) };
  // The types that check paths and values exist only for callers.
  store.actions = actions satisfies Record<keyof FormActions, unknown> as FormActions;
  store.createHandle = (own) =>
    new View(store, { ...tracked(FORM_STATE), ...constant(actions), ...own }).expose();

  // The starting values are in place, and so are no change for `setOptions` to follow.
  replaceOptions(store, { defaultValues, values });
  setFirstDefaults(store, options);
  setStartingState(store, options);
  setOptions(store, options);
  computeFirstValues(store);
  declareRoot(store);
  showStartingErrors(store);
  return store;
}
