import type { Issue } from '../../validation/index.js';
import { NONE, defineFlag } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import type { FormState, ShowErrorsOn } from '../types.js';

declare module '../../kernel/state.js' {
  interface FieldNode {
    /** Errors set from outside. */
    external: readonly unknown[] | undefined;
    shown: Shown;
  }
  interface Store {
    errors: ErrorsState;
  }
  interface FieldSettings {
    errorMessages?: unknown;
    showErrorsOn?: ShowErrorsOn | undefined;
  }
}

declare module '../../kernel/part.js' {
  interface Part {
    /** The node is about to be given an error from outside. */
    onExternalError?(node: FieldNode): void;
  }
}

/** The messages that a node shows. */
export interface Shown {
  issues: Issue[];
  warnings: Issue[];
}

export const NOTHING_SHOWN: Shown = { issues: NONE, warnings: NONE };

/** A reason not to bring up new errors just now. */
export type Hold = 'typing' | 'composing' | 'pressing';

/** The messages of a whole form. */
export type ShownState = Pick<FormState, 'issues' | 'errors' | 'warnings'>;

export interface ErrorsState {
  /** The nodes that show an error or a warning. */
  readonly showing: Set<FieldNode>;
  readonly holds: Set<Hold>;
  /** The nodes whose messages are waiting for a hold to end. */
  readonly heldBack: Set<FieldNode>;
  typingTimer?: ReturnType<typeof setTimeout>;
  /** The nodes that the `errors` option last named, wherever those rows are by now. */
  namedByOption: readonly FieldNode[];
  /** These two are built when read, and keep their identity until they change. */
  messages?: ShownState;
  touches?: FormState['touches'];
  hasNewMessages: boolean;
  hasNewTouches: boolean;
}

export const TOUCHED = /* @__PURE__ */ defineFlag();
/** A submit or `validate` has asked for its errors to be shown. */
export const REVEALED = /* @__PURE__ */ defineFlag();
/** It has an error that was set from outside. */
export const HAS_EXTERNAL = /* @__PURE__ */ defineFlag();
