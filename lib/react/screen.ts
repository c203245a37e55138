'use client';
import { startTransition } from 'react';
import type { SchemaNode } from '../validation/schema-node.js';
import type { CustomRules } from '../validation/schema-types.js';
import { tell } from '../store/batch.js';
import type { FormOptions } from '../store/form-types.js';
import type { ActionEnd, FieldNode, Host, Store } from '../store/model.js';
import { nodesShowing } from '../store/state.js';
import { createStore } from '../store/store.js';
import type { Members } from '../store/view.js';
import { actionData, callAction, hasOwnAction, postTo, resubmit } from './action.js';
import { currentDocument, focusNode, inPageOrder } from './focus.js';
import { listenToPage } from './page-events.js';
import { warnOfUnseenErrors } from './unseen-errors.js';
import { applyOptions } from './watcher.js';
import type { Place } from './watcher.js';

/** A component that was given the form's options: `useForm`, or `<Form>`. */
export interface Connection {
  /** Sets state, and calls `done` when that has been committed. */
  afterRender(done: () => void): void;
}

/** Rules from a `rules` prop, and what they were compiled from. */
export interface CompiledRules {
  spec: unknown;
  ruleNames: string;
  schema: SchemaNode;
}

/** The React side of one store. */
export class Screen implements Host {
  /** Options of the render under way, which children need before it is committed. */
  renderedOptions: FormOptions | undefined;
  customRules: CustomRules | undefined;
  action: FormOptions['action'];
  /** What the form gives to every component that reads it. */
  members: Members<Place> | undefined;
  /** Fields with the same rules share one compiled copy. */
  recentRules: CompiledRules[] = [];
  readonly attributeRules = new Map<string, SchemaNode>();
  /** The empty component in `<Form>` whose commit comes after those of all the fields. */
  flusher: { rerender(): void } | undefined;
  /** Some component has read the form's errors, and so may be showing any of them. */
  showsAllErrors = false;
  isMounted = false;
  isResubmitting = false;
  /** The last submit that got as far as its action, and who is waiting for the next. */
  #acted: unknown;
  #onAction: (() => void) | undefined;
  readonly #store: Store;
  readonly #startingOptions: FormOptions;
  #startingCopy: Store | undefined;
  readonly #connections = new Set<Connection>();
  #stopListening: (() => void) | undefined;
  #isFlushDue = false;
  #afterCommit: (() => void)[] = [];

  constructor(store: Store) {
    this.#store = store;
    this.#startingOptions = store.options;
  }

  connect(connection: Connection): void {
    if (!this.isMounted) tell(this.#store.root);
    this.isMounted = true;
    this.#connections.add(connection);
    this.#stopListening ??= listenToPage(this.#store);
  }

  disconnect(connection: Connection): void {
    this.#connections.delete(connection);
    if (this.#connections.size) return;
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  startingCopy(): Store | undefined {
    if (!this.isMounted) return undefined;
    return (this.#startingCopy ??= Object.assign(createStore(this.#startingOptions), {
      host: this,
    }));
  }

  /** A thousand fields that mount together are judged in one flush, still before the paint. */
  requestFlush(): void {
    if (this.#isFlushDue) return;
    this.#isFlushDue = true;
    this.flusher?.rerender();
    // For a form with no `<Form>` on screen.
    void Promise.resolve().then(() => this.#store.isStopped || this.flush());
  }

  flush(): void {
    this.#isFlushDue = false;
    applyOptions(this.#store.flush);
  }

  /** Called in each commit of the flusher. */
  committed(): void {
    const tasks = this.#afterCommit.splice(0);
    if (this.#isFlushDue) this.flush();
    for (const task of tasks) task();
  }

  /** Runs `task` once the page shows the form's present state. */
  afterCommit(task: () => void): void {
    if (!this.flusher) return this.#afterRender(task);
    this.#afterCommit.push(task);
    this.flusher.rerender();
  }

  focus(node: FieldNode): void {
    focusNode(node);
  }

  /** Waits for the render, so that the input is enabled and described by the time it has focus. */
  focusFirstError(): void {
    const store = this.#store;
    if (store.isStopped) return;
    const focus = (): void => {
      const nodes = nodesShowing(store).filter((node) => node.shown.issues.length);
      if (process.env.NODE_ENV !== 'production' && !this.showsAllErrors) warnOfUnseenErrors(nodes);
      if (store.options.focusOnError === false) return;
      // An error of the form as a whole is no reason to go to its first input.
      inPageOrder(nodes.filter((node) => node.parent)).some(([node]) => focusNode(node));
    };
    this.afterCommit(focus);
  }

  /** `useFormStatus` sees only a transition that begins in the submit event. */
  showPending(result: Promise<boolean>): void {
    const { options, submission } = this.#store;
    if (typeof options.action !== 'function' || !submission || submission === this.#acted) return;
    // It ends once the action has begun, as the end of that is itself a transition.
    startTransition(async () => {
      await Promise.race([result, new Promise<void>((resolve) => (this.#onAction = resolve))]);
    });
  }

  async runAction(submitter: unknown): Promise<ActionEnd> {
    const store = this.#store;
    const { action } = store.options;
    const address = currentDocument()?.URL;
    let isKnownToHaveEnded = false;
    this.#acted = store.submission;
    this.#onAction?.();
    if (hasOwnAction(submitter)) {
      // A form ignores a request to submit while its submit event is still being dispatched.
      await new Promise((resolve) => setTimeout(resolve));
      this.isResubmitting = true;
      resubmit(store, submitter);
      this.isResubmitting = false;
    } else if (typeof action === 'string') {
      postTo(action, store, submitter);
      return 'succeeded';
    } else isKnownToHaveEnded = await callAction(action!, actionData(store, submitter));

    // The dispatch of `useActionState` returns at once. But React holds back every transition
    // until the action has ended, so ours is committed together with its result.
    await new Promise<void>((resolve) => startTransition(() => this.#afterRender(resolve)));
    if (this.#connections.size) return 'rendered';
    // Such an action's exception goes to an error boundary, which looks like any other unmount.
    return isKnownToHaveEnded || address !== currentDocument()?.URL ? 'succeeded' : 'unknown';
  }

  #afterRender(done: () => void): void {
    const [connection] = this.#connections;
    if (connection) connection.afterRender(done);
    else done();
  }
}

export function screenOf(store: Store): Screen {
  // Only this module sets a host.
  return (store.host ??= new Screen(store)) as Screen;
}
