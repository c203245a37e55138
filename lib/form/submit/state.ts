declare module '../../kernel/state.js' {
  interface Store {
    submit: SubmitState;
  }
}

export type Phase =
  /** No submit is under way, and no answer is expected. */
  | 'idle'
  /** The rules are being waited for. */
  | 'checking'
  /** `onSubmit` or the action has the values, so a reset can no longer cancel. */
  | 'handedOver'
  /** That has returned, though its server may yet answer. */
  | 'ended';

/** It stands beside the phase, since a server's answer can come in any of them. */
export type Outcome = 'none' | 'succeeded' | 'failed';

/** One submit, while it is checking or handed over. */
export interface Submission {
  result?: Promise<boolean>;
  /** The render that shows it as busy has not yet been committed. */
  isNew?: boolean;
  isRefused?: boolean;
}

export interface SubmitState {
  phase: Phase;
  outcome: Outcome;
  current: Submission | undefined;
  count: number;
  /** What `onSubmit` or the action threw. */
  error: unknown;
  /** By `setIsSubmitting`. */
  isKeptBusy: boolean;
}
