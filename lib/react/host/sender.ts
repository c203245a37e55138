'use client';
import { isObject } from '../../values/structure.js';
import { isPromise } from '../../validation/index.js';
import type { Store } from '../../kernel/index.js';
import type { ActionEnd, Sender } from '../../form/host.js';
import { currentDocument } from '../../dom/index.js';
import { startTransition } from '../react.js';

/** What a sender needs of the components that show its form. */
interface Renderer {
  readonly isConnected: boolean;
  afterRender(done: () => void): void;
}

/** Resolves to whether the action gave a promise, and so has truly ended. */
function callAction(action: () => unknown): Promise<boolean> {
  return new Promise((resolve, reject) => {
    startTransition(async () => {
      try {
        const result = action();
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

/** Runs the function that is a form's or a button's action, and tells when it has ended. */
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

  showAsPending(result: Promise<boolean>): void {
    const submission = this.#store.submit.current;
    if (!submission || submission === this.#acted) return;
    // `useFormStatus` sees only a transition that begins in the submit event. It ends once the
    // action has begun, as the end of that is itself a transition.
    startTransition(async () => {
      await Promise.race([result, new Promise<void>((resolve) => (this.#onAction = resolve))]);
    });
  }

  async runAction(action: () => unknown, pressAgain?: () => boolean): Promise<ActionEnd> {
    const address = currentDocument()?.URL;
    this.#acted = this.#store.submit.current;
    this.#onAction?.();
    const isLeftToReact = !!pressAgain && (await this.#resubmit(pressAgain));
    const isKnownToHaveEnded = !isLeftToReact && (await callAction(action));

    // The dispatch of `useActionState` returns at once. But React holds back every transition
    // until the action has ended, so ours is committed together with its result.
    await new Promise<void>((done) => startTransition(() => this.#renderer.afterRender(done)));
    if (this.#renderer.isConnected) return 'rendered';
    // Such an action's exception goes to an error boundary, which looks like any other unmount.
    return isKnownToHaveEnded || address !== currentDocument()?.URL ? 'succeeded' : 'unknown';
  }

  async #resubmit(pressAgain: () => boolean): Promise<boolean> {
    // A form ignores a request to submit while its submit event is still being dispatched.
    await new Promise((resolve) => setTimeout(resolve));
    this.isResubmitting = true;
    const wasPressed = pressAgain();
    this.isResubmitting = false;
    return wasPressed;
  }
}
