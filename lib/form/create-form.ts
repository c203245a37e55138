import { reuse } from '../values/equality.js';
import type { LooseValues } from '../values/path-types.js';
import { SOURCE, View, flush, listen, tracked } from '../kernel/index.js';
import type { Store } from '../kernel/index.js';
import { createStore } from './assemble.js';
import type { InferredOptions, OutputOf, ValuesOf } from './inference.js';
import { warnOfAsyncDefaults } from './lost-data.js';
import { giveOptions, guard } from './options.js';
import { FORM_STATE, readState } from './state.js';
import type { FormOptions, FormState, FormStore } from './types.js';

type Selector = (state: FormState) => unknown;
type SelectionListener = (selection: unknown, previous: unknown) => void;

/** The selector runs again only when a part of the state that it read has changed. */
function subscribeToSelection(
  store: Store,
  selector: Selector,
  listener: SelectionListener,
): () => void {
  const members = tracked(FORM_STATE);
  let view: View<Store>;
  const select = (): unknown => {
    view = new View(store, members);
    const state = view.expose<FormState>();
    const result = selector(state);
    return result === state ? { ...state } : result;
  };
  if (!store.isStarted) flush(store);
  let selection = select();
  return listen(store, () => {
    if (!view.isStale()) return;
    guard(store, () => {
      const previous = selection;
      selection = reuse(previous, select());
      return Object.is(selection, previous) || listener(selection, previous);
    });
  });
}

/**
 * Makes a form with no React: its actions, `getState()` and `subscribe(listener)`. It can also be
 * given to `<Form form={form}>`.
 *
 * @example
 * const form = createForm({ defaultValues: { name: '' }, schema: { name: ['required'] } });
 * form.setValue('name', 'Ada');
 * form.getState().isValid; // true
 */
export function createForm<
  Values = LooseValues,
  Output = Values,
  Definition = unknown,
  Defaults = unknown,
>(
  options?: InferredOptions<Values, Output, Definition, Defaults>,
): FormStore<
  ValuesOf<Values, Definition, Defaults>,
  OutputOf<Values, Output, Definition, Defaults>
>;
export function createForm(options: FormOptions = {}): FormStore {
  const store = createStore(options);
  giveOptions(store, options, true);
  if (process.env.NODE_ENV !== 'production') warnOfAsyncDefaults(store, options);
  let state: FormState | undefined;
  // No rule runs yet, as this may be called in render. A form that React shows starts on mounting.
  void Promise.resolve().then(() => {
    if (!store.host) flush(store);
  });

  const getState = (): FormState<LooseValues> => {
    if (!store.isStarted) flush(store);
    return (state = readState(store, state));
  };
  const subscribe = (first: Selector, listener?: SelectionListener): (() => void) => {
    if (listener) return subscribeToSelection(store, first, listener);
    let last = getState();
    return listen(store, () => {
      if (last !== getState()) guard(store, () => first((last = getState())));
    });
  };
  const form = { ...store.actions, getState, subscribe, [SOURCE]: store };
  return form as FormStore;
}
