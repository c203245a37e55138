/** What is sent to an action, and how the browser is made to send it. */
import { isFile } from '../values/convert.js';
import { dayOf, isDayText, isValidDate } from '../values/dates.js';
import { formatPath, splitPath } from '../values/path.js';
import { getIn, isStructure } from '../values/structure.js';
import { toEntry, toFormData } from '../values/to-form-data.js';
import { findNode } from '../kernel/index.js';
import type { Store } from '../kernel/index.js';
import { isSwitchedOff } from '../form/rules/index.js';
import { submit } from '../form/submit/index.js';
import { isDomElement } from './elements.js';

function formElementOf({ page: { form } }: Store): HTMLFormElement | undefined {
  const isForm = isDomElement(form) && form.isConnected && form.matches('form');
  return isForm ? (form as HTMLFormElement) : undefined;
}

/** Lays the form's values over the entries that the browser found in the page. */
function overlay(data: FormData, store: Store, values: object): FormData {
  const ours = toFormData(values);
  const entries: [string, FormDataEntryValue][] = [];
  const covered = new Set<string>();

  for (const [name, entry] of [...data]) {
    const keys = splitPath(name.replace(/\[\]$/, '')) ?? [name];
    const path = formatPath(keys);
    const node = findNode(store.root, keys);
    const value = getIn(values, keys);
    data.delete(name);
    if (value === undefined && !node?.bindings.length && !isSwitchedOff(node)) {
      entries.push([name, entry]);
    } else if (Array.isArray(value) && !value.some(isStructure) && !covered.has(path)) {
      // A list goes under one repeated name if the page would post it so without scripts.
      covered.add(path);
      value.forEach((item, index) => {
        covered.add(`${path}.${index}`);
        entries.push([name, toEntry(item)]);
      });
    } else if (isValidDate(value) && isDayText(entry)) {
      // The day on screen, which the Date alone may not give in the server's zone.
      covered.add(path);
      entries.push([name, dayOf(value)]);
    }
  }
  for (const [name, entry] of entries) data.append(name, entry);
  for (const [name, entry] of ours) if (!covered.has(name)) data.append(name, entry);
  return data;
}

/** By hand, as the browser leaves out a button that has been disabled since, and `submit()` any. */
function withButton(data: FormData, submitter: unknown): FormData {
  const { name, value = '' } = (submitter ?? {}) as Partial<HTMLButtonElement>;
  if (name) data.append(name, value);
  return data;
}

export function actionData(store: Store, values: object, submitter: unknown): FormData {
  return overlay(withButton(new FormData(formElementOf(store)), submitter), store, values);
}

/** Has the browser collect the entries of `form` in `send`, and lets `amend` change them. */
function sendAmended(
  form: HTMLFormElement,
  amend: (data: FormData) => void,
  send: () => void,
): void {
  const listener = (event: FormDataEvent): void => amend(event.formData);
  form.addEventListener('formdata', listener);
  send();
  form.removeEventListener('formdata', listener);
}

/** Has the browser post to `url`, as it would have without us. */
export function postTo(url: string, store: Store, values: object, submitter: unknown): void {
  const own = formElementOf(store);
  const form = own ?? document.body.appendChild(document.createElement('form'));
  form.setAttribute('action', url);
  if (!own) form.method = 'post';
  if ([...actionData(store, values, submitter).values()].some(isFile)) {
    form.enctype = 'multipart/form-data';
  }
  // An input named "submit" hides the method.
  const owner = typeof form.submit === 'function' ? form : HTMLFormElement.prototype;
  sendAmended(
    form,
    (data) => overlay(withButton(data, submitter), store, values),
    () => owner.submit.call(form),
  );
  if (!own) form.remove();
}

/** The dialog that this submit is to close, if its method says so. */
export function dialogFor(
  store: Store,
  submitter: HTMLButtonElement | undefined,
): HTMLDialogElement | null {
  const form = formElementOf(store);
  const method = submitter?.formMethod || form?.getAttribute('method');
  return form && method === 'dialog' ? form.closest('dialog') : null;
}

/** React resets a form when an action that it ran has ended, even if that rejected the input. */
function preventNextReset(form: HTMLFormElement): void {
  form.addEventListener('reset', (event) => event.preventDefault(), { once: true });
}

export function hasOwnAction(submitter: unknown): submitter is HTMLButtonElement {
  return isDomElement(submitter) && submitter.matches('[formaction],[formmethod],[formtarget]');
}

/** Only React knows the function in a button's `formAction`, so the submit is left to it. */
export function pressAgain(store: Store, values: object, button: HTMLButtonElement): void {
  const { form } = button;
  if (!form) return;
  // React writes a function as this, or as '' if it is a server action.
  if (/^(javascript:|$)/.test(button.getAttribute('formaction') ?? '-')) preventNextReset(form);
  sendAmended(
    form,
    (data) => overlay(data, store, values),
    () => form.requestSubmit(button),
  );
}

/**
 * The `action` for the element, in place of a function that runs in the browser. React calls it
 * only to replay a submit from before hydration, which has not been validated.
 */
export function replayAction(store: Store, data: FormData): void {
  const form = formElementOf(store);
  if (form) preventNextReset(form);
  const buttons = form?.querySelectorAll<HTMLButtonElement>('button[name],[type=submit][name]');
  const submitter = [...(buttons ?? [])].find(({ name, value }) => data.get(name) === value);
  void submit(store, {}, submitter);
}
