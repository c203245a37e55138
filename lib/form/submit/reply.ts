/** A server's reply to a submit may come back through the options. */
import { isEqual } from '../../values/equality.js';
import { batch } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import { applyErrorsOption, hasMessages } from '../errors/index.js';
import type { FormOptions } from '../types.js';
import { advance, focusFirstError, refuse, setOutcome } from './machine.js';
import type { Submission } from './state.js';

/**
 * A server sends rejected input back as `defaultValues`, for a page with no scripts. Here it is on
 * screen already, and as defaults it would count as saved.
 */
export function areDefaultsRejectedInput(store: Store): boolean {
  const { reinitialize, errors } = store.options;
  return !!awaitedSubmit(store) && !reinitialize && hasMessages(store, errors);
}

/** The submit that new `errors` would be the answer to. */
function awaitedSubmit({ submit: { phase, lastSent }, baseline }: Store): Submission | undefined {
  if (phase === 'handedOver' || phase === 'ended') return lastSent;
  const save = lastSent?.save;
  return save?.status === 'confirmed' && save.epoch === baseline.epoch ? lastSent : undefined;
}

function showErrorsOption(store: Store): void {
  const { submit, options } = store;
  const answered = awaitedSubmit(store);
  const wasAwaited = submit.phase === 'ended';
  const isRefusal = hasMessages(store, options.errors);
  if (isRefusal && answered) refuse(store, answered);
  applyErrorsOption(store);
  if (!isRefusal) return;
  advance(store, 'moveOn');
  setOutcome(store, 'failed');
  if (wasAwaited) focusFirstError(store, answered!);
}

/**
 * `errors` is a new object that says the same as the last. That is a second refusal in the same
 * words if it comes once after a submit. At any other time, it is only written inline.
 */
function followRepeatedErrors(store: Store): void {
  const { submit } = store;
  const answered = awaitedSubmit(store);
  // It may be the answer to a last save from before the record was switched.
  if (!submit.lastSent && store.baseline.records) return;
  if (!answered || answered.hasRepeatedErrors) {
    if (submit.spareReplies) submit.spareReplies--;
    else submit.areErrorsInline = true;
  }
  if (!answered || submit.areErrorsInline) return;
  answered.hasRepeatedErrors = true;
  // During the wait it may yet be cleared, so that is left until the end.
  if (answered !== submit.current) heedRepeatedErrors(store, answered);
}

export function followErrors(store: Store, before: FormOptions): void {
  const { submit, options } = store;
  if (options.errors === before.errors) {
    const hasCallerRendered =
      options.onSubmit !== before.onSubmit || options.action !== before.action;
    if (hasCallerRendered) submit.areErrorsInline = false;
  } else if (!isEqual(options.errors, before.errors)) {
    submit.areErrorsInline = false;
    if (submit.lastSent) submit.lastSent.hasRepeatedErrors = false;
    showErrorsOption(store);
  } else if (hasMessages(store, options.errors)) followRepeatedErrors(store);
}

/**
 * Heeds a repeated refusal after one more render. By then what `onSubmit` has cleared is gone, and
 * an inline object has given itself away by being new again.
 */
export function heedRepeatedErrors(store: Store, submission: Submission, done?: () => void): void {
  store.host!.afterRender(() => {
    const isRepeated = submission.hasRepeatedErrors && !store.submit.areErrorsInline;
    if (isRepeated && awaitedSubmit(store) === submission) {
      batch(store, () => showErrorsOption(store));
    }
    done?.();
  });
}
