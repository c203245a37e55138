import type { Save } from '../baseline/index.js';
import type { ActionEnd } from '../host.js';
import type { SubmitOptions } from '../types.js';

declare module '../../kernel/state.js' {
  interface Store {
    submit: SubmitState;
  }
}

export type Phase =
  /** No submit is under way, or the user has moved on from the last. */
  | 'idle'
  /** The rules are being waited for. */
  | 'checking'
  /** `onSubmit` or the action has the values, so a reset can no longer cancel. */
  | 'handedOver'
  /** That has returned, and any error from outside is its server's answer. */
  | 'ended';

/** It stands beside the phase, since a server's answer can come in any of them. */
export type Outcome = 'none' | 'succeeded' | 'failed';

/** How a submit was asked for. */
export interface SubmitRequest extends SubmitOptions {
  submitter?: HTMLElement | undefined;
  /** Takes the clean values to an action or a URL, if there is one. */
  deliver?: ((values: object) => Promise<ActionEnd>) | undefined;
  /** Nobody pressed anything, so it shows no error and moves no focus. */
  isQuiet?: boolean;
}

/** One submit. */
export interface Submission {
  readonly request: SubmitRequest;
  result?: Promise<boolean>;
  /** The render that shows it as busy has not yet been committed. */
  isNew?: boolean;
  /** Set once the values have been handed over. */
  save?: Save;
  isRefused?: boolean;
  /** There has been an edit or a reset since they were handed over, and not by `onSubmit`. */
  hasLateEdit?: boolean;
  /** The `errors` option has come as a new object that says the same as before. */
  hasRepeatedErrors?: boolean;
  /** The form has gone on to another record, which this submit must not touch. */
  isDetached?: boolean;
}

export interface SubmitState {
  phase: Phase;
  outcome: Outcome;
  /** The submit that is checking or handed over. */
  current: Submission | undefined;
  /** The last to be handed over, which an answer that names no submit is taken to be for. */
  lastSent: Submission | undefined;
  /** The submit whose `onSubmit` is acting on the form at this moment. */
  caller: Submission | undefined;
  count: number;
  /** How many edits there have been, other than by `onSubmit`. */
  edits: number;
  /** What `onSubmit` or the action threw. */
  error: unknown;
  /** By `setIsSubmitting`. */
  isKeptBusy: boolean;
  /** The `errors` option is a new object at each render, so that being one says nothing. */
  areErrorsInline: boolean;
  /** How many saves of records that the form has left may yet be answered through that option. */
  spareReplies: number;
}
