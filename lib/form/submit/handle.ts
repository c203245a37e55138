/** The form as one call of `onSubmit` gets it. What that does to the form is known to be its doing. */
import { batch } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import { hasMessages } from '../errors/index.js';
import { report } from '../options.js';
import type { FormHandle } from '../types.js';
import type { Submission } from './state.js';

const CHANGING_ACTIONS = [
  'setValue',
  'setValues',
  'removeValue',
  'setErrors',
  'reset',
  'initialize',
  'markSaved',
  'setIsSubmitting',
] as const;

export function callAs<Result>(
  { submit }: Store,
  submission: Submission,
  call: () => Result,
): Result {
  const outer = submit.caller;
  submit.caller = submission;
  try {
    return call();
  } finally {
    submit.caller = outer;
  }
}

/**
 * Its actions are bound to the submit, so that a call however late is known to be about that one.
 * Where binding changes nothing, as just after the submit has ended, they are the form's own.
 */
export function handleFor(store: Store, submission: Submission): FormHandle {
  const { submit, baseline } = store;
  const { records } = baseline;
  const members = CHANGING_ACTIONS.map((name) => {
    const action = store.actions[name] as (...args: unknown[]) => void;
    const bound = (...args: unknown[]): void => {
      if (baseline.records === records) {
        // The listeners are told after it, so that what they do is not put down to `onSubmit`.
        batch(store, () => callAs(store, submission, () => action(...args)));
      } else if (name === 'setErrors' && hasMessages(store, args[0])) {
        submission.isRefused = true;
        report(
          store,
          new Error('A record that the form has left was refused.', { cause: args[0] }),
        );
      }
    };
    const hasJustEnded = (): boolean => submit.phase === 'ended' && submit.lastSent === submission;
    return [name, () => (hasJustEnded() ? action : bound)] as const;
  });
  return store.createHandle(Object.fromEntries(members));
}
