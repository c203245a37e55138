/** How the browser, or React, is made to send what a press calls for. */
import { isFile } from '../../values/convert.js';
import { mistake } from '../../values/mistake.js';
import type { Store } from '../../kernel/index.js';
import type { ActionEnd } from '../../form/host.js';
import { currentDocument, memberOf } from '../elements.js';
import { entriesFor, isSubmitButton } from './entries.js';
import { formElementOf } from './press.js';
import type { Press } from './press.js';

/** Has the browser collect the entries of `form` in `send`, and puts `data` in their place. */
function sendInstead(form: HTMLFormElement, data: FormData, send: () => void): void {
  const listener = ({ formData }: FormDataEvent): void => {
    for (const name of new Set(formData.keys())) formData.delete(name);
    for (const [name, entry] of data) formData.append(name, entry);
  };
  memberOf(form, 'addEventListener')('formdata', listener);
  send();
  memberOf(form, 'removeEventListener')('formdata', listener);
}

/** Posts from a form of its own, as the one that was pressed may have changed or gone. */
function post(url: string, { attributes }: Press, data: FormData): void {
  const page = currentDocument() ?? mistake(`There is no page from which to post to "${url}".`);
  const form = page.body.appendChild(page.createElement('form'));
  for (const [name, value] of Object.entries({ ...attributes, action: url })) {
    if (value !== undefined) form.setAttribute(name, value);
  }
  const hasFile = [...data.values()].some((entry) => isFile(entry) && (entry.name || entry.size));
  if (hasFile) form.enctype = 'multipart/form-data';
  sendInstead(form, data, () => form.submit());
  form.remove();
}

/** React resets a form when an action that it ran has ended, even if that rejected the input. */
export function preventNextReset(form: HTMLFormElement): void {
  const prevent = (event: Event): void => event.preventDefault();
  memberOf(form, 'addEventListener')('reset', prevent, { once: true });
}

/** Leaves a button's function to React, for `useFormStatus`. Tells whether the button could be pressed. */
export function pressAgain(store: Store, { submitter }: Press, data: FormData): boolean {
  const form = formElementOf(store);
  const canBePressed =
    !!form &&
    submitter?.form === form &&
    submitter.isConnected &&
    isSubmitButton(submitter) &&
    !submitter.matches(':disabled');
  if (!canBePressed) return false;
  let hasFired = false;
  const notice = (): unknown => (hasFired = true);
  // The browser's own checks, if they are on, may stop it.
  memberOf(form, 'addEventListener')('submit', notice);
  sendInstead(form, data, () => memberOf(form, 'requestSubmit')(submitter));
  memberOf(form, 'removeEventListener')('submit', notice);
  if (hasFired) preventNextReset(form);
  return hasFired;
}

/** Takes `values` to where the press leads. */
export async function deliver(store: Store, press: Press, values: object): Promise<ActionEnd> {
  const data = entriesFor(press.page!, values, store.reading.timeZone);
  if (typeof press.action === 'string') {
    post(press.action, press, data);
    return 'succeeded';
  }
  // A render during the wait may have given the form's action newer state, but not another record.
  const latest = store.options.action;
  const isRenewed =
    !press.hasOwnAction && typeof latest === 'function' && press.records === store.baseline.records;
  const action = isRenewed ? latest : press.action!;
  if (!store.host) {
    await action(data);
    return 'rendered';
  }
  const leaveToReact = press.hasOwnAction ? () => pressAgain(store, press, data) : undefined;
  return store.host.sender.runAction(() => action(data), leaveToReact);
}
