/** The phases of a submit. docs/architecture.md draws them. */
import { markChanged } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import { expectLateSave, takeBackSave } from '../baseline/index.js';
import type { Outcome, Phase, Submission } from './state.js';

type SubmitEvent =
  | 'start'
  /** The values are valid. */
  | 'handOver'
  /** They are not, or the handlers have returned or thrown. */
  | 'finish'
  /** Any reset, or the form has unmounted. */
  | 'cancel'
  /** An edit, a reset of the whole form, or the server's refusal. */
  | 'moveOn'
  /** The form is given another record. */
  | 'leave';

/** In each phase, the events that count and where they lead. */
const TRANSITIONS: Record<Phase, Partial<Record<SubmitEvent, Phase>>> = {
  idle: { start: 'checking' },
  checking: { handOver: 'handedOver', finish: 'idle', cancel: 'idle', leave: 'idle' },
  handedOver: { finish: 'ended', leave: 'idle' },
  ended: { start: 'checking', moveOn: 'idle', leave: 'idle' },
};

export function advance({ submit, root }: Store, event: SubmitEvent): void {
  const phase = TRANSITIONS[submit.phase][event];
  if (!phase) return;
  submit.phase = phase;
  if (phase === 'handedOver') submit.lastSent = submit.current;
  else submit.current = undefined;
  markChanged(root);
}

export function setOutcome({ submit, root }: Store, outcome: Outcome): void {
  submit.outcome = outcome;
  if (outcome === 'none') submit.error = undefined;
  markChanged(root);
}

/** The server has refused `submission`. If that counted as saved, it no longer does. */
export function refuse(store: Store, submission: Submission): void {
  const { phase, current } = store.submit;
  submission.isRefused = true;
  if (!takeBackSave(store, submission.save!) || current) return;
  advance(store, 'moveOn');
  setOutcome(store, 'failed');
  // Not once the user has gone back to typing.
  if (phase === 'ended') focusFirstError(store, submission);
}

export function focusFirstError({ host }: Store, submission: Submission): void {
  if (!submission.request.isQuiet) host?.focusFirstError();
}

/** The form is leaving a record while `values` are on their way. `ended` is their handler's. */
export function leaveSaveBehind(store: Store, values: unknown, ended: Promise<unknown>): void {
  store.submit.spareReplies++;
  const noteEnd = expectLateSave(store, values);
  void ended.then(noteEnd, noteEnd);
}

/** Lets go of the submits of a record that the form is leaving. They end on their own. */
export function detachSubmits(store: Store): void {
  const { submit } = store;
  const { lastSent } = submit;
  if (lastSent) lastSent.isDetached = true;
  const isUnanswered =
    !!lastSent && !lastSent.isRefused && store.baseline.unanswered.includes(lastSent.save!);
  if (lastSent && (isUnanswered || submit.phase === 'handedOver' || submit.isKeptBusy)) {
    leaveSaveBehind(store, lastSent.save!.values, lastSent.result!);
  }
  submit.lastSent = undefined;
  submit.isKeptBusy = false;
  advance(store, 'leave');
}

export function keepBusy({ submit, root }: Store, isBusy: boolean): void {
  submit.isKeptBusy = isBusy;
  markChanged(root);
}

export function isSubmitting({ submit }: Store): boolean {
  return !!submit.current || submit.isKeptBusy;
}

export function isSubmitted({ submit }: Store): boolean {
  return submit.outcome === 'succeeded';
}

export function hasFailed({ submit }: Store): boolean {
  return submit.outcome === 'failed';
}
