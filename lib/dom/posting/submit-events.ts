/** From a press of a button, or a call of `submit`, to a submit. */
import type { Store } from '../../kernel/index.js';
import { isEvent } from '../../form/events.js';
import type { EventLike } from '../../form/events.js';
import { warnOfSubmitHandler } from '../../form/habits.js';
import { guard } from '../../form/options.js';
import { cleanValue } from '../../form/rules/index.js';
import { submit } from '../../form/submit/index.js';
import type { SubmitRequest } from '../../form/submit/index.js';
import type { SubmitOptions } from '../../form/types.js';
import { isFromInnerForm, memberOf } from '../elements.js';
import { scanForm } from '../plain/scan.js';
import { deliver, preventNextReset } from './deliver.js';
import { isSubmitButton } from './entries.js';
import { closeDialog, formElementOf, readPress } from './press.js';
import type { Press } from './press.js';

function isChange({ type }: EventLike): boolean {
  return type === 'change' || type === 'input';
}

/** Preventing a change would undo it, as by unticking the box that was just ticked. */
export function preventUnlessChange(event: EventLike): void {
  if (!isChange(event)) event.preventDefault?.();
}

/** Also a submit button that has the handler as its `onClick`, whose submit event never comes. */
function submitterOf(event: EventLike | undefined): HTMLButtonElement | undefined {
  const clicked = event?.type === 'click' && event.currentTarget;
  if (isSubmitButton(clicked) && clicked.form) return clicked;
  return ((event?.nativeEvent ?? event)?.submitter ?? undefined) as HTMLButtonElement | undefined;
}

/** Heeds `formNoValidate` on a button that leads elsewhere than to `onSubmit`, and tells if it did. */
function sendUnchecked(store: Store, press: Press): boolean {
  const { submitter, action, dialog, hasOwnAction } = press;
  if (!submitter?.formNoValidate) return false;
  const isRerouted = typeof action === 'string' && submitter.matches('[formmethod],[formtarget]');
  const leadsElsewhere = action !== undefined && (hasOwnAction || isRerouted);
  const { current } = store.submit;
  const sends = leadsElsewhere && (!current || !!current.request.isQuiet);
  if (sends) guard(store, () => deliver(store, press, cleanValue(store.root) as object));
  closeDialog(press);
  return sends || !!dialog;
}

export function requestFor(store: Store, press: Press, handlers?: SubmitOptions): SubmitRequest {
  return {
    onSubmit: handlers?.onSubmit,
    onInvalid: handlers?.onInvalid,
    submitter: press.submitter,
    deliver: press.action === undefined ? undefined : (values) => deliver(store, press, values),
  };
}

export function handleSubmit(
  store: Store,
  given: unknown,
  handlers?: SubmitOptions,
): Promise<boolean> {
  if (process.env.NODE_ENV !== 'production') warnOfSubmitHandler(store, given);
  const event = isEvent(given) ? given : undefined;
  const sender = store.host?.sender;
  if (sender?.isResubmitting || (event && isFromInnerForm(event))) return Promise.resolve(false);
  if (event) preventUnlessChange(event);
  const { current } = store.submit;
  const isNew = !current || !!current.request.isQuiet;
  const submitter = submitterOf(event);
  if (isNew && event?.type === 'submit') store.page.form = event.target;
  // A call that joins a submit has to know of a later edit, but a handler's own call need not look.
  if (isNew) scanForm(store);
  else if (current.save && !store.submit.caller) scanForm(store, 'change');
  const press = readPress(store, submitter);
  if (sendUnchecked(store, press)) return Promise.resolve(false);

  const send = (): Promise<boolean> =>
    sendChecked(store, press, handlers, isNew && (event?.type === 'submit' || !!submitter));
  const isPress = event && !isChange(event) && isNew && !press.hasOwnAction;
  return (isPress && store.page.pager?.intercept(send)) || send();
}

/** `isPressed`: a button or Enter began it, which a dialog and `useFormStatus` then hear of. */
function sendChecked(
  store: Store,
  press: Press,
  handlers: SubmitOptions | undefined,
  isPressed: boolean,
): Promise<boolean> {
  const sender = store.host?.sender;
  const result = submit(store, requestFor(store, press, handlers));
  if (isPressed) {
    void result.then((hasSucceeded) => hasSucceeded && closeDialog(press));
    if (typeof press.action === 'function' && !press.hasOwnAction) sender?.showAsPending(result);
  }
  return result;
}

/**
 * The `action` for the element, in place of a function that runs in the browser. React calls it
 * only to replay a submit from before hydration, which has not been validated.
 */
export function replayAction(store: Store, data: FormData): void {
  const form = formElementOf(store);
  if (form) preventNextReset(form);
  const named = form ? memberOf(form, 'querySelectorAll')('button[name],[type=submit][name]') : [];
  const buttons = [...(named as Iterable<HTMLButtonElement>)];
  const submitter = buttons.find(({ name, value }) => data.get(name) === value);
  void submit(store, requestFor(store, readPress(store, submitter)));
}
