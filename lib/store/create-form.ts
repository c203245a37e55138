import type { LooseValues } from '../values/path-types.js';
import { guard } from './batch.js';
import type { FormOptions, FormState, FormStore } from './form-types.js';
import type { InferredOptions, OutputOf, ValuesOf } from './inference.js';
import { snapshot } from './state.js';
import { createStore } from './store.js';
import { SOURCE } from './view.js';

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
  store.ownOptions = options;
  let state: FormState | undefined;
  // No rule runs yet, as this may be called in render. A form that React shows starts on mounting.
  void Promise.resolve().then(() => store.host ?? store.flush());

  const getState = (): FormState<LooseValues> => {
    if (!store.isStarted) store.flush();
    return (state = snapshot(store, state));
  };
  const subscribe = (listener: (state: FormState) => void): (() => void) => {
    let told = getState();
    const tellIfChanged = (): void => {
      if (told !== getState()) guard(store, () => listener((told = getState())));
    };
    store.listeners.add(tellIfChanged);
    return () => void store.listeners.delete(tellIfChanged);
  };
  const form = { ...store.actions, getState, subscribe, [SOURCE]: store };
  return form;
}
