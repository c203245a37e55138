/** The phases of a submit. docs/architecture.md draws them. */
import { markChanged } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import type { Outcome, Phase } from './state.js';

type SubmitEvent =
  | 'start'
  /** The values are valid. */
  | 'handOver'
  /** They are not, or the handlers have returned or thrown. */
  | 'finish'
  /** Any reset, or the form has unmounted. */
  | 'cancel'
  /** No further answer is expected: one has come, or there has been an edit or a whole reset. */
  | 'moveOn';

/** In each phase, the events that count and where they lead. */
const TRANSITIONS: Record<Phase, Partial<Record<SubmitEvent, Phase>>> = {
  idle: { start: 'checking' },
  checking: { handOver: 'handedOver', finish: 'idle', cancel: 'idle' },
  handedOver: { finish: 'ended' },
  ended: { start: 'checking', moveOn: 'idle' },
};

export function advance({ submit, root }: Store, event: SubmitEvent): void {
  const phase = TRANSITIONS[submit.phase][event];
  if (!phase) return;
  submit.phase = phase;
  if (phase === 'checking') submit.current = {};
  else if (phase !== 'handedOver') submit.current = undefined;
  markChanged(root);
}

export function setOutcome({ submit, root }: Store, outcome: Outcome): void {
  submit.outcome = outcome;
  if (outcome === 'none') submit.error = undefined;
  markChanged(root);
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
