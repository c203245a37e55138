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

export function handleFor(store: Store, submission: Submission): FormHandle {
  const { records } = store.baseline;
  const actions = CHANGING_ACTIONS.map((name) => {
    const action = store.actions[name] as (...args: unknown[]) => void;
    const act = (...args: unknown[]): void => {
      if (store.baseline.records === records) {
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
    return [name, act] as const;
  });
  return store.createHandle(Object.fromEntries(actions));
}
