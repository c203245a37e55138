import { toFormData } from '../values/to-form-data.js';
import { batch, guard, nextChange, report, tell } from './batch.js';
import { isStillChecking } from './checks.js';
import { applyErrorsOption, clearExternal } from './external-errors.js';
import { FAILING, REVEALED, WARNED, has, setFlag, walkFlagged } from './flags.js';
import type { FormHandle, SubmitOptions } from './form-types.js';
import { takeAnswer } from './initialize.js';
import { setMarks } from './marks.js';
import type { Store, Submission } from './model.js';
import { cleanValue, outputValue, readValue } from './read.js';
import { forgetOutcome, noteSaved } from './reset.js';
import { warnOfSkippedOutput } from './skipped-output.js';
import { FORM_STATE } from './state.js';
import { walk } from './tree.js';
import { showErrors } from './validate.js';
import { View, constant, tracked } from './view.js';

/** The form as handlers get it: its actions, and its state as it is when read. */
function handleOf(store: Store): FormHandle {
  store.handle ??= new View(store, { ...tracked(FORM_STATE), ...constant(store.actions) }).expose();
  return store.handle!;
}

function begin(store: Store): void {
  store.submitCount++;
  forgetOutcome(store);
  clearExternal(store.root);
  tell(store.root);
}

function end(store: Store, hasSucceeded: boolean): boolean {
  batch(store, () => {
    store.awaitsErrors = store.submission?.isHandedOver;
    store.submission = undefined;
    store.isSubmitted = hasSucceeded;
    store.hasFailed = !hasSucceeded;
    tell(store.root);
  });
  if (!hasSucceeded) store.host?.focusFirstError();
  return hasSucceeded;
}

/** Valid fields go quiet again, so that the next step of a wizard opens with no errors showing. */
function showOnlyWarnings(store: Store): void {
  walkFlagged(store.root, REVEALED, (node) => setFlag(node, REVEALED, false));
  walkFlagged(store.root, WARNED, (node) => setFlag(node, REVEALED, true));
}

/** What was sent is what now counts as saved, for each row wherever it has moved since. */
function recordSuccess(store: Store, sent: unknown, { wasReset, answered }: Submission): void {
  for (const { marks } of store.marked) {
    if ('sent' in marks!) marks.baseline = marks.saved = marks.sent;
    else for (const name of ['baseline', 'saved'] as const) delete marks![name];
  }
  if (wasReset) setMarks(store.root, sent, ['saved']);
  // A field that has changed since may look clean, and yet differ from what was sent.
  if (readValue(store.root) !== sent) walk(store.root, tell);
  noteSaved(store);
  if (!wasReset) answered?.forEach(takeAnswer);
}

async function runAction(store: Store, submission: Submission, submitter: unknown): Promise<void> {
  const { action } = store.options;
  const end = await store.host?.sender.runAction(submitter);
  if (!end && typeof action === 'function') await action(toFormData(submission.checked!));
  if (end === 'unknown') submission.isRejected = true;
  // The same rejection twice is no change in the option, yet it has to show again.
  else if (end !== 'succeeded') batch(store, () => applyErrorsOption(store));
}

async function run(
  store: Store,
  submission: Submission,
  handlers: SubmitOptions,
  submitter: HTMLElement | undefined,
): Promise<boolean> {
  const { root } = store;
  batch(store, () => begin(store));
  for (let retry = true; isStillChecking(store, () => true, retry); retry = false) {
    if (retry) {
      showErrors(store, [root]);
      // React commits in a microtask that it has queued by now, if not before.
      submission.isNew = true;
      void Promise.resolve().then(() => (submission.isNew = false));
    }
    await nextChange(store);
    if (store.submission !== submission) return false;
  }

  // From here to the call of the handler nothing is awaited, so it gets what was validated.
  if (has(root, FAILING)) {
    showErrors(store, [root]);
    end(store, false);
    const onInvalid = handlers.onInvalid ?? store.options.onInvalid;
    guard(store, () => onInvalid?.(FORM_STATE.errors(store), handleOf(store)));
    return false;
  }
  if (process.env.NODE_ENV !== 'production') warnOfSkippedOutput(store);
  const [sent, output] = [readValue(root), outputValue(root)];
  const hasAction = store.options.action || submitter?.hasAttribute?.('formaction');
  if (hasAction) submission.checked = cleanValue(root) as object;
  setMarks(root, sent, ['sent']);
  submission.isHandedOver = true;
  batch(store, () => showOnlyWarnings(store));

  const onSubmit = handlers.onSubmit ?? store.options.onSubmit;
  const handled = onSubmit?.(output as never, handleOf(store), submitter);
  // With no wait, the action starts inside the submit event, where `useFormStatus` can see it.
  if (handled || !hasAction) await handled;
  if (hasAction && !submission.isRejected) await runAction(store, submission, submitter);

  if (submission.isRejected) return end(store, false);
  return batch(store, () => {
    recordSuccess(store, sent, submission);
    return end(store, true);
  });
}

/** Submits, unless a submit is under way. Resolves to whether it succeeded, and never rejects. */
export function submit(
  store: Store,
  handlers: SubmitOptions,
  submitter?: HTMLElement,
): Promise<boolean> {
  if (store.submission ?? store.isKeptBusy) {
    return store.submission?.result ?? Promise.resolve(false);
  }
  const submission: Submission = (store.submission = {});
  return (submission.result = run(store, submission, handlers, submitter).catch(
    (error: unknown) => {
      store.submitError = error;
      report(store, error);
      return end(store, false);
    },
  ));
}
