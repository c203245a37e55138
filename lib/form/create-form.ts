import type { LooseValues } from '../values/path-types.js';
import { SOURCE, flush, listen } from '../kernel/index.js';
import { createStore } from './assemble.js';
import type { InferredOptions, OutputOf, ValuesOf } from './inference.js';
import { giveOptions, guard } from './options.js';
import { readState } from './state.js';
import type { FormOptions, FormState, FormStore } from './types.js';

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
  let state: FormState | undefined;
  // No rule runs yet, as this may be called in render. A form that React shows starts on mounting.
  void Promise.resolve().then(() => {
    if (!store.host) flush(store);
  });

  const getState = (): FormState<LooseValues> => {
    if (!store.isStarted) flush(store);
    return (state = readState(store, state));
  };
  const subscribe = (listener: (state: FormState) => void): (() => void) => {
    let last = getState();
    return listen(store, () => {
      if (last !== getState()) guard(store, () => listener((last = getState())));
    });
  };
  const form = { ...store.actions, getState, subscribe, [SOURCE]: store };
  return form;
}
