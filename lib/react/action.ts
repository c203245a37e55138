/** What the `action` option is given, and how a URL is posted to. */
import { isFile } from '../values/convert.js';
import { isDayText } from '../values/dates.js';
import { formatPath, splitPath } from '../values/path.js';
import { getIn, isStructure } from '../values/structure.js';
import { toEntry, toFormData } from '../values/to-form-data.js';
import type { Store } from '../store/model.js';
import { cleanValue } from '../store/read.js';
import { findNode, isSwitchedOff } from '../store/tree.js';
import { isDomElement } from './focus.js';

export function formElementOf({ formElement }: Store): HTMLFormElement | undefined {
  const isForm =
    isDomElement(formElement) && formElement.isConnected && formElement.matches('form');
  return isForm ? (formElement as HTMLFormElement) : undefined;
}

/** Lays the form's values over the entries that the browser found in the page. */
function overlay(data: FormData, store: Store): FormData {
  const values = cleanValue(store.root) as object;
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
    } else if (value instanceof Date && isDayText(entry)) {
      // The day on screen, which the Date alone may not give in the server's zone.
      covered.add(path);
      entries.push([name, entry]);
    }
  }
  for (const [name, entry] of entries) data.append(name, entry);
  for (const [name, entry] of ours) if (!covered.has(name)) data.append(name, entry);
  return data;
}

export function actionData(store: Store, submitter: unknown): FormData {
  const data = new FormData(formElementOf(store));
  // Not through the constructor, which leaves out a button that has been disabled since.
  const { name, value = '' } = (submitter ?? {}) as Partial<HTMLButtonElement>;
  if (name) data.append(name, value);
  return overlay(data, store);
}

/** Has the browser post to `url`, as it would have without us, but with the form's values. */
export function postTo(url: string, store: Store, submitter: unknown): void {
  const own = formElementOf(store);
  const form = own ?? document.body.appendChild(document.createElement('form'));
  const hasFiles = [...actionData(store, submitter).values()].some(isFile);
  const defaults = {
    action: url,
    method: own ? null : 'post',
    enctype: hasFiles ? 'multipart/form-data' : null,
    target: null,
  };
  // `submit()` knows nothing of the pressed button, so its overrides are lent to the form.
  const restores = Object.entries(defaults).map(([name, fallback]) => {
    const before = form.getAttribute(name);
    const value = (isDomElement(submitter) && submitter.getAttribute(`form${name}`)) || fallback;
    if (value) form.setAttribute(name, value);
    return () => (before === null ? form.removeAttribute(name) : form.setAttribute(name, before));
  });
  const { name = '', value = '' } = (submitter ?? {}) as Partial<HTMLButtonElement>;
  const pressed = Object.assign(document.createElement('input'), { type: 'hidden', name, value });
  const addValues = (event: FormDataEvent): unknown => overlay(event.formData, store);
  form.append(pressed);
  form.addEventListener('formdata', addValues);
  // An input named "submit" hides the method.
  (typeof form.submit === 'function' ? form : document.createElement('form')).submit.call(form);
  pressed.remove();
  form.removeEventListener('formdata', addValues);
  for (const restore of restores) restore();
  if (!own) form.remove();
}
