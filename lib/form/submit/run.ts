/** One submit, from its checks to its outcome. */
import type { LooseValues } from '../../values/path-types.js';
import { toFormData } from '../../values/to-form-data.js';
import { batch, nextChange } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import { abandonSave, beginSave, confirmSave } from '../baseline/index.js';
import {
  applyErrorsOption,
  clearExternal,
  release,
  showErrors,
  showOnlyWarnings,
  shownState,
} from '../errors/index.js';
import { guard, report } from '../options.js';
import {
  cleanValue,
  isFailing,
  isStillChecking,
  outputValue,
  warnOfSkippedOutput,
} from '../rules/index.js';
import type { SubmitOptions } from '../types.js';
import { advance, isSubmitting, setOutcome } from './machine.js';
import type { Submission } from './state.js';

function begin(store: Store): void {
  store.submit.count++;
  setOutcome(store, 'none');
  release(store);
  clearExternal(store.root);
}

function finish(store: Store, hasSucceeded: boolean): boolean {
  batch(store, () => {
    if (hasSucceeded) confirmSave(store);
    else abandonSave(store);
    advance(store, 'finish');
    setOutcome(store, hasSucceeded ? 'succeeded' : 'failed');
  });
  if (!hasSucceeded) store.host?.focusFirstError();
  return hasSucceeded;
}

function showAsBusy(store: Store, submission: Submission): void {
  showErrors(store, [store.root]);
  // React commits in a microtask that it has queued by now, if not before.
  submission.isNew = true;
  void Promise.resolve().then(() => (submission.isNew = false));
}

function failAsInvalid(store: Store, handlers: SubmitOptions): false {
  showErrors(store, [store.root]);
  finish(store, false);
  const onInvalid = handlers.onInvalid ?? store.options.onInvalid;
  guard(store, () => onInvalid?.(shownState(store).errors, store.handle));
  return false;
}

async function runAction(store: Store, values: object, submitter: unknown): Promise<void> {
  const { action } = store.options;
  const end = await store.host?.sender.runAction(values, submitter);
  if (!end && typeof action === 'function') await action(toFormData(values));
  if (end === 'unknown') store.submit.current!.isRefused = true;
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
  for (let isFirst = true; isStillChecking(store, () => true, isFirst); isFirst = false) {
    if (isFirst) showAsBusy(store, submission);
    await nextChange(store);
    if (store.submit.current !== submission) return false;
  }

  // From here to the call of the handler nothing is awaited, so it gets what was validated.
  if (isFailing(root)) return failAsInvalid(store, handlers);
  if (process.env.NODE_ENV !== 'production') warnOfSkippedOutput(store);
  const output = outputValue(root) as LooseValues;
  const hasAction = !!store.options.action || !!submitter?.hasAttribute?.('formaction');
  const forAction = hasAction && (cleanValue(root) as object);
  batch(store, () => {
    beginSave(store);
    advance(store, 'handOver');
    showOnlyWarnings(store);
  });

  const onSubmit = handlers.onSubmit ?? store.options.onSubmit;
  const handled = onSubmit?.(output, store.handle, submitter);
  // With no wait, the action starts inside the submit event, where `useFormStatus` can see it.
  if (handled || !forAction) await handled;
  if (forAction && !submission.isRefused) await runAction(store, forAction, submitter);
  return finish(store, !submission.isRefused);
}

/** Submits, unless a submit is under way. Resolves to whether it succeeded, and never rejects. */
export function submit(
  store: Store,
  handlers: SubmitOptions,
  submitter?: HTMLElement,
): Promise<boolean> {
  if (isSubmitting(store)) return store.submit.current?.result ?? Promise.resolve(false);
  advance(store, 'start');
  const submission = store.submit.current!;
  submission.result = run(store, submission, handlers, submitter).catch((error: unknown) => {
    store.submit.error = error;
    report(store, error);
    return finish(store, false);
  });
  return submission.result;
}
