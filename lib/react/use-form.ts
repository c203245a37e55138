'use client';
import type { LooseValues } from '../values/path-types.js';
import { batch } from '../store/batch.js';
import type { FormOptions } from '../store/form-types.js';
import type { InferredOptions, OutputOf, ValuesOf } from '../store/inference.js';
import type { Store } from '../store/model.js';
import { setOptions, unpacked } from '../store/options.js';
import { createStore, stopStore } from '../store/store.js';
import { storeOf, useScope } from './context.js';
import { noteEarlyInput } from './early-input.js';
import { currentDocument } from './focus.js';
import type { FormApi } from './form-types.js';
import { FormWatcher, useFormView } from './form-view.js';
import { useCommitEffect, useState } from './react.js';
import { screenOf } from './screen.js';
import type { Connection } from './screen.js';
import { applyOptions, useLifetime, useWatcher } from './watcher.js';

type Task = () => void;

/** Hands a component's options to the store, and ends the store's work when it is gone. */
class FormConnection extends FormWatcher implements Connection {
  /** The store that this component made, if it was given none. */
  declare ownStore: Store | undefined;
  declare setRendered: ((ticket: () => Task) => void) | undefined;
  #store: Store | undefined;
  #options: FormOptions | undefined;
  /** Who is waiting for a render. Each is its own ticket, which that render hands back. */
  #waiting: Task[] = [];

  afterRender(done: Task): void {
    this.#waiting.push(done);
    this.setRendered!(() => done);
  }

  apply(store: Store, options: FormOptions, ticket: Task | undefined): void {
    if (this.#store && this.#store !== store) screenOf(this.#store).disconnect(this);
    this.#store = store;
    screenOf(store).connect(this);
    if (!this.isLooping) {
      store[store === this.ownStore ? 'ownOptions' : 'providedOptions'] = this.#options = options;
      this.#update(store);
    }
    if (this.#waiting.includes(ticket!)) this.#stopWaiting();
  }

  override reattach(): void {
    super.reattach();
    screenOf(this.#store!).connect(this);
  }

  override detach(): void {
    super.detach();
    const store = this.#store;
    if (!store) return;
    screenOf(store).disconnect(this);
    if (!this.isGone) return;
    if (store === this.ownStore) {
      stopStore(store);
    } else if (store.providedOptions === this.#options) {
      store.providedOptions = undefined;
      if (!store.isStopped) this.#update(store);
    }
    this.#stopWaiting();
  }

  #update(store: Store): void {
    // The options on a `<Form form>` win over those that the form was made with.
    const options = { ...store.ownOptions, ...store.providedOptions };
    applyOptions(() => batch(store, () => setOptions(store, options)));
  }

  #stopWaiting(): void {
    for (const done of this.#waiting.splice(0)) done();
  }
}

/** Makes a form from `options`, or adds them to `given`. */
export function useConnectedForm(options: FormOptions, given?: unknown): [FormApi, Store] {
  const connection = useWatcher(FormConnection);
  const [ticket, setTicket] = useState<Task>();
  connection.setRendered = setTicket;
  const store = given ? storeOf(given) : (connection.ownStore ??= createStore(options));

  const screen = screenOf(store);
  if (!given) screen.renderedOptions = options;
  screen.options = unpacked({ ...(screen.renderedOptions ?? store.ownOptions), ...options });

  if (connection.isHydrating) {
    currentDocument()?.querySelectorAll('textarea').forEach(noteEarlyInput);
  }

  useLifetime(connection);
  const form = useFormView(connection, store);
  useCommitEffect(() => void connection.apply(store, options, ticket));
  return [form, store];
}

/**
 * Makes a form in the component that owns it. Provide it to fields with `<Form form={form}>`.
 *
 * @example
 * const form = useForm({ defaultValues: { name: '' }, onSubmit: save });
 * return <Form form={form}><form.Field name="name" label="Name" /></Form>;
 */
export function useForm<
  Values = LooseValues,
  Output = Values,
  Definition = unknown,
  Defaults = unknown,
>(
  options?: InferredOptions<Values, Output, Definition, Defaults>,
): FormApi<ValuesOf<Values, Definition, Defaults>, OutputOf<Values, Output, Definition, Defaults>>;
export function useForm(options: FormOptions = {}): FormApi {
  return useConnectedForm(options)[0];
}

/**
 * The enclosing form. The component renders again only for the state that it reads.
 *
 * @example
 * const { isSubmitting } = useFormContext();
 */
export function useFormContext<Values = LooseValues, Output = Values>(): FormApi<Values, Output>;
export function useFormContext(): FormApi {
  return useFormView(useWatcher(FormWatcher), useScope('useFormContext').store);
}
