'use client';
import { isObject } from '../../values/structure.js';
import { isPromise } from '../../validation/index.js';
import type { Store } from '../../kernel/index.js';
import type { ActionEnd, Sender } from '../../form/host.js';
import { cleanValue } from '../../form/rules/index.js';
import {
  actionData,
  currentDocument,
  dialogFor,
  hasOwnAction,
  postTo,
  pressAgain,
} from '../../dom/index.js';
import { startTransition } from '../react.js';

/** What a sender needs of the components that show its form. */
interface Renderer {
  readonly isConnected: boolean;
  afterRender(done: () => void): void;
}

/** Resolves to whether the action gave a promise, and so has truly ended. */
function callAction(action: (data: FormData) => unknown, data: FormData): Promise<boolean> {
  return new Promise((resolve, reject) => {
    startTransition(async () => {
      try {
        const result = action(data);
        await result;
        resolve(isPromise(result));
      } catch (error) {
        // Next.js throws to redirect, and needs the exception to reach its boundary.
        if (!isObject(error) || !String(error.digest).startsWith('NEXT_')) return reject(error);
        resolve(true);
        throw error;
      }
    });
  });
}

/** Takes a submit to where the `<form>` or its button says, and tells when that has ended. */
export class ActionSender implements Sender {
  isResubmitting = false;
  readonly #store: Store;
  readonly #renderer: Renderer;
  /** The last submit that got as far as its action, and who is waiting for the next. */
  #acted: unknown;
  #onAction: (() => void) | undefined;

  constructor(store: Store, renderer: Renderer) {
    this.#store = store;
    this.#renderer = renderer;
  }

  sendUnchecked(submitter: HTMLButtonElement | undefined): boolean {
    const store = this.#store;
    if (!submitter?.formNoValidate) return false;
    const dialog = dialogFor(store, submitter);
    if (dialog) dialog.close(submitter.value);
    else if (store.submit.current || !hasOwnAction(submitter)) return false;
    else void this.#resubmit(submitter, cleanValue(store.root) as object);
    return true;
  }

  follow(result: Promise<boolean>, submitter: HTMLButtonElement | undefined): void {
    const { options } = this.#store;
    const submission = this.#store.submit.current;
    const dialog = dialogFor(this.#store, submitter);
    void result.then((hasSucceeded) => hasSucceeded && dialog?.close(submitter?.value));
    if (typeof options.action !== 'function' || !submission || submission === this.#acted) return;
    // `useFormStatus` sees only a transition that begins in the submit event. It ends once the
    // action has begun, as the end of that is itself a transition.
    startTransition(async () => {
      await Promise.race([result, new Promise<void>((resolve) => (this.#onAction = resolve))]);
    });
  }

  async runAction(values: object, submitter: unknown): Promise<ActionEnd> {
    const store = this.#store;
    const { action } = store.options;
    const address = currentDocument()?.URL;
    let isKnownToHaveEnded = false;
    this.#acted = store.submit.current;
    this.#onAction?.();
    if (hasOwnAction(submitter)) {
      await this.#resubmit(submitter, values);
    } else if (typeof action === 'string') {
      postTo(action, store, values, submitter);
      return 'succeeded';
    } else isKnownToHaveEnded = await callAction(action!, actionData(store, values, submitter));

    // The dispatch of `useActionState` returns at once. But React holds back every transition
    // until the action has ended, so ours is committed together with its result.
    await new Promise<void>((done) => startTransition(() => this.#renderer.afterRender(done)));
    if (this.#renderer.isConnected) return 'rendered';
    // Such an action's exception goes to an error boundary, which looks like any other unmount.
    return isKnownToHaveEnded || address !== currentDocument()?.URL ? 'succeeded' : 'unknown';
  }

  async #resubmit(button: HTMLButtonElement, values: object): Promise<void> {
    // A form ignores a request to submit while its submit event is still being dispatched.
    await new Promise((resolve) => setTimeout(resolve));
    this.isResubmitting = true;
    pressAgain(this.#store, values, button);
    this.isResubmitting = false;
  }
}
