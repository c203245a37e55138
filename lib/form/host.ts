/** What a form asks of whatever renders it. A form from `createForm` may have no host. */
import type { FieldNode, Store } from '../kernel/index.js';

declare module '../kernel/state.js' {
  interface Store {
    host?: Host;
  }
}

declare module '../kernel/part.js' {
  interface Part {
    /** The values are about to be relied on: take in whatever no event has told of. */
    collectInput?(store: Store, occasion: Occasion): void;
  }
}

/**
 * Either the action's result has been rendered, with any errors; or the form has been taken off
 * the page, after an action that is known to have succeeded or one whose fate is unknown.
 */
export type ActionEnd = 'rendered' | 'succeeded' | 'unknown';

/** The way from a rendered form to a function that is its action. */
export interface Sender {
  /** The submit event under way is our own, sent to run a button's action. */
  readonly isResubmitting: boolean;
  /** Called in a submit event, with the result of the submit that it began. */
  showAsPending(result: Promise<boolean>): void;
  /** Resolves when the action has ended. `pressAgain`, if it can, has React call it instead. */
  runAction(action: () => unknown, pressAgain?: () => boolean): Promise<ActionEnd>;
}

export interface Host {
  /** Has the store flushed when React has finished its commit. */
  requestFlush(): void;
  /** Runs `task` once the page shows the form's present state. */
  afterCommit(task: () => void): void;
  /** Runs `task` once the component that gives the options has rendered again. */
  afterRender(task: () => void): void;
  focus(node: FieldNode): void;
  /** Focuses the first field that shows an error, once the page is up to date. */
  focusFirstError(): void;
  /** The form as it was first rendered, if it has mounted since. */
  startingCopy(): Store | undefined;
  readonly sender: Sender;
}

export function setHost(store: Store, host: Host): void {
  store.host = host;
}

/** Why the page is read. A value that its input does not show is left alone at a mere change. */
export type Occasion = 'change' | 'validate' | 'submit';

export function collectInput(store: Store, occasion: Occasion = 'change'): void {
  for (const part of store.parts) part.collectInput?.(store, occasion);
}
