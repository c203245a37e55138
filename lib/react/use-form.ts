'use client';
import { useState } from 'react';
import type { LooseValues } from '../values/path-types.js';
import { batch } from '../store/batch.js';
import type { FormOptions } from '../store/form-types.js';
import type { InferredOptions, OutputOf, ValuesOf } from '../store/inference.js';
import type { Store } from '../store/model.js';
import { setOptions, wordingOf } from '../store/options.js';
import { createStore, stopStore } from '../store/store.js';
import { storeOf, useScope } from './context.js';
import { noteEarlyInput } from './early-input.js';
import { currentDocument } from './focus.js';
import type { FormApi } from './form-types.js';
import { FormWatcher, useFormView } from './form-view.js';
import { screenOf } from './screen.js';
import type { Connection } from './screen.js';
import { applyOptions, useCommitEffect, useLifetime, useWatcher } from './watcher.js';

/** The options on a `<Form form>` win over those that the form was made with. */
function combined(own: FormOptions | undefined, provided: FormOptions | undefined): FormOptions {
  return provided ? { ...own, ...provided } : (own ?? {});
}

/** Hands a component's options to the store, and ends the store's work when it is gone. */
class FormConnection extends FormWatcher implements Connection {
  /** The store that this component made, if it was given none. */
  ownStore: Store | undefined;
  setRendered: ((rendered: object) => void) | undefined;
  #store: Store | undefined;
  #options: FormOptions | undefined;
  #waiting = new Map<object, () => void>();

  afterRender(done: () => void): void {
    const ticket = {};
    this.#waiting.set(ticket, done);
    this.setRendered!(ticket);
  }

  apply(store: Store, options: FormOptions, ticket: object | undefined): void {
    if (this.#store && this.#store !== store) screenOf(this.#store).disconnect(this);
    this.#store = store;
    screenOf(store).connect(this);
    if (!this.isLooping) {
      store[store === this.ownStore ? 'ownOptions' : 'providedOptions'] = this.#options = options;
      this.#update(store);
    }
    if (this.#waiting.has(ticket!)) this.#stopWaiting();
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
    const options = combined(store.ownOptions, store.providedOptions);
    applyOptions(() => batch(store, () => setOptions(store, options)));
  }

  #stopWaiting(): void {
    const waiting = [...this.#waiting.values()];
    this.#waiting.clear();
    for (const done of waiting) done();
  }
}

/** Makes a form from `options`, or adds them to `given`. */
export function useConnectedForm(options: FormOptions, given?: unknown): [FormApi, Store] {
  const connection = useWatcher(FormConnection);
  const [ticket, setTicket] = useState<object>();
  connection.setRendered = setTicket;
  const store = given ? storeOf(given) : (connection.ownStore ??= createStore(options));

  const screen = screenOf(store);
  if (!given) screen.renderedOptions = options;
  const inForce = given ? combined(screen.renderedOptions ?? store.ownOptions, options) : options;
  screen.customRules = wordingOf(inForce).customRules;
  screen.action = inForce.action;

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
