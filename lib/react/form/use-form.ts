'use client';
import type { LooseValues } from '../../values/path-types.js';
import { batch, stopStore } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import { createStore } from '../../form/assemble.js';
import type { InferredOptions, OutputOf, ValuesOf } from '../../form/inference.js';
import { giveOptions, givenOptions } from '../../form/options.js';
import { setOptions } from '../../form/set-options.js';
import type { FormOptions } from '../../form/types.js';
import { currentDocument, noteEarlyInput } from '../../dom/index.js';
import { storeOf, useScope } from '../context.js';
import { hostOf } from '../host/index.js';
import type { Connection } from '../host/index.js';
import { useCommitEffect, useState } from '../react.js';
import { applyingOptions, useLifetime, useWatcher } from '../subscription/index.js';
import { FormWatcher, useFormView } from './form-view.js';
import type { FormApi } from './types.js';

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
    if (this.#store && this.#store !== store) hostOf(this.#store).disconnect(this);
    this.#store = store;
    hostOf(store).connect(this);
    if (!this.isLooping) {
      this.#options = options;
      giveOptions(store, options, store === this.ownStore);
      this.#update(store);
    }
    if (this.#waiting.includes(ticket!)) this.#stopWaiting();
  }

  override reattach(): void {
    super.reattach();
    hostOf(this.#store!).connect(this);
  }

  override detach(): void {
    super.detach();
    const store = this.#store;
    if (!store) return;
    hostOf(store).disconnect(this);
    if (!this.isGone) return;
    if (store === this.ownStore) {
      stopStore(store);
    } else if (store.providedOptions === this.#options) {
      giveOptions(store, undefined, false);
      if (!store.isStopped) this.#update(store);
    }
    this.#stopWaiting();
  }

  #update(store: Store): void {
    applyingOptions(() => batch(store, () => setOptions(store, givenOptions(store))));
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

  hostOf(store).noteOptions(options, !given);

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
