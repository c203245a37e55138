/** One submit, from its checks to its outcome. */
import { differs } from '../../values/equality.js';
import type { LooseValues } from '../../values/path-types.js';
import { isPromise } from '../../validation/index.js';
import { batch, nextChange, readValue } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import { abandonSave, beginSave, confirmSave, expectCopy } from '../baseline/index.js';
import { hasUnreadableText } from '../entry/index.js';
import {
  applyErrorsOption,
  clearExternal,
  release,
  showErrors,
  showOnlyWarnings,
  shownState,
} from '../errors/index.js';
import { warnOfWhatIsSent } from '../lost-data.js';
import { guard, report } from '../options.js';
import {
  cleanValue,
  isFailing,
  isStillChecking,
  outputValue,
  warnOfSkippedOutput,
} from '../rules/index.js';
import { callAs, handleFor } from './handle.js';
import { advance, focusFirstError, setOutcome } from './machine.js';
import { heedRepeatedErrors } from './reply.js';
import type { Submission, SubmitRequest } from './state.js';

function begin(store: Store): void {
  store.submit.count++;
  setOutcome(store, 'none');
  clearExternal(store.root);
}

function finish(store: Store, submission: Submission, hasSucceeded: boolean): boolean {
  const { save } = submission;
  if (store.submit.current !== submission) return hasSucceeded;
  // An earlier save that this one built on may have been refused meanwhile.
  const isSaved = hasSucceeded && save?.status === 'pending';
  batch(store, () => {
    if (isSaved) confirmSave(store, save, store.rules.switchedOff);
    else if (save) abandonSave(save);
    advance(store, 'finish');
    setOutcome(store, isSaved ? 'succeeded' : 'failed');
  });
  if (!isSaved) focusFirstError(store, submission);
  return isSaved;
}

function showAsBusy(store: Store, submission: Submission): void {
  if (!submission.request.isQuiet) showErrors(store, [store.root]);
  // React commits in a microtask that it has queued by now, if not before.
  submission.isNew = true;
  void Promise.resolve().then(() => (submission.isNew = false));
}

function failAsInvalid(store: Store, submission: Submission): false {
  const { isQuiet, onInvalid = store.options.onInvalid } = submission.request;
  if (isQuiet) {
    batch(store, () => advance(store, 'cancel'));
  } else {
    showErrors(store, [store.root]);
    finish(store, submission, false);
    guard(store, () => onInvalid?.(shownState(store).errors, store.createHandle()));
  }
  return false;
}

async function runAction(store: Store, submission: Submission, values: object): Promise<void> {
  const end = await submission.request.deliver!(values);
  if (end === 'unknown') submission.isRefused = true;
  // The same rejection twice is no change in the option, yet it has to show again.
  if (end === 'rendered' && !submission.isDetached) batch(store, () => applyErrorsOption(store));
}

async function handOver(store: Store, submission: Submission): Promise<boolean> {
  const { root, options } = store;
  const { onSubmit = options.onSubmit, submitter, deliver, isQuiet } = submission.request;
  if (process.env.NODE_ENV !== 'production') {
    warnOfSkippedOutput(store);
    warnOfWhatIsSent(store);
  }
  const output = outputValue(root) as LooseValues;
  const forAction = deliver && (cleanValue(root) as object);
  batch(store, () => {
    if (isQuiet) begin(store);
    else showOnlyWarnings(store);
    submission.save = beginSave(store, store.rules.switchedOff);
    advance(store, 'handOver');
  });

  const form = handleFor(store, submission);
  const handled = callAs(store, submission, () => onSubmit?.(output, form, submitter));
  if (!isPromise(handled) && !forAction) expectCopy(store, submission.save!);
  // With no wait, the action starts inside the submit event, where `useFormStatus` can see it.
  if (handled || !forAction) await handled;
  if (!submission.isRefused) {
    if (forAction) await runAction(store, submission, forAction);
    else if (submission.hasRepeatedErrors) {
      await new Promise<void>((done) => heedRepeatedErrors(store, submission, done));
    }
  }
  return finish(store, submission, !submission.isRefused);
}

async function run(store: Store, submission: Submission): Promise<boolean> {
  try {
    if (!submission.request.isQuiet) {
      batch(store, () => {
        release(store);
        begin(store);
      });
    }
    for (let isFirst = true; isStillChecking(store, () => true, isFirst); isFirst = false) {
      if (isFirst) showAsBusy(store, submission);
      await nextChange(store);
      if (store.submit.current !== submission) return false;
    }
    // A listener may have reset the form.
    if (store.submit.current !== submission) return false;
    // From here to the call of the handler nothing is awaited, so it gets what was validated.
    if (isFailing(store.root)) return failAsInvalid(store, submission);
    return await handOver(store, submission);
  } catch (error) {
    if (store.submit.current === submission) store.submit.error = error;
    report(store, error);
    return finish(store, submission, false);
  }
}

/** A second call shares the result, unless it comes after an edit that the first has not sent. */
async function join(store: Store, submission: Submission): Promise<boolean> {
  const isUnsent =
    submission.hasLateEdit && differs(readValue(store.root), submission.save!.values);
  const hasUnsentText = hasUnreadableText(store.root) && !!submission.save;
  return !!(await submission.result) && !isUnsent && !hasUnsentText;
}

/** Submits, or joins the submit under way. Resolves to whether it succeeded, and never rejects. */
export function submit(store: Store, request: SubmitRequest): Promise<boolean> {
  const { records } = store.baseline;
  // A save that nobody asked for gives way to one that somebody did, or is followed by it.
  if (store.submit.current?.request.isQuiet && !request.isQuiet && !store.submit.caller) {
    advance(store, 'cancel');
    const again = (): Promise<boolean> | false =>
      store.baseline.records === records && submit(store, request);
    const saving = store.submit.current?.result;
    if (saving) return saving.then(again);
  }
  if (store.submit.current) return join(store, store.submit.current);
  if (store.submit.isKeptBusy) return Promise.resolve(false);

  const submission: Submission = { request };
  advance(store, 'start');
  store.submit.current = submission;
  // The promise comes first, as a listener or a handler may call `submit` again from within.
  let resolve!: (result: Promise<boolean>) => void;
  submission.result = new Promise((given) => (resolve = given));
  resolve(run(store, submission));
  return submission.result;
}
