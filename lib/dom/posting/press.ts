/** What the page held at the moment that a submit was asked for, and where that is to go. */
import type { Store } from '../../kernel/index.js';
import type { FormOptions } from '../../form/types.js';
import { isDomElement, memberOf, reactPropsOf } from '../elements.js';
import { readPage } from './entries.js';
import type { PageContent } from './entries.js';

export interface Press {
  readonly submitter: HTMLButtonElement | undefined;
  /** The button's own action, or else the form's. */
  readonly action: FormOptions['action'];
  readonly hasOwnAction: boolean;
  /** The attributes that a post goes by: the button's, over the form's. */
  readonly attributes: Record<string, string | undefined>;
  /** The dialog to close, if the method says so. */
  readonly dialog: HTMLDialogElement | undefined;
  readonly page: PageContent | undefined;
  /** The form's count of records, by which a later one is known. */
  readonly records: number;
}

const POST_ATTRIBUTES = ['method', 'enctype', 'target', 'accept-charset', 'rel'];

export function formElementOf({ page: { form } }: Store): HTMLFormElement | undefined {
  const isForm =
    isDomElement(form) && memberOf(form, 'isConnected') && memberOf(form, 'matches')('form');
  return isForm ? (form as HTMLFormElement) : undefined;
}

function attributeOf(element: Element | undefined, name: string): string | undefined {
  // The submitter of an event that code has made up may be no element.
  return isDomElement(element) ? (memberOf(element, 'getAttribute')(name) ?? undefined) : undefined;
}

/** React has no public way to the function in `formAction`, and forgets it when the button goes. */
function ownActionOf(button: HTMLButtonElement | undefined): FormOptions['action'] {
  const given = button && reactPropsOf(button)?.formAction;
  return typeof given === 'function'
    ? (given as FormOptions['action'])
    : attributeOf(button, 'formaction');
}

export function readPress(store: Store, submitter: HTMLButtonElement | undefined): Press {
  const form = formElementOf(store);
  const attributes: Press['attributes'] = {};
  for (const name of POST_ATTRIBUTES) {
    attributes[name] = attributeOf(submitter, `form${name}`) ?? attributeOf(form, name);
  }
  if (!form) attributes.method ??= 'post';
  const isDialog = attributes.method?.toLowerCase() === 'dialog';
  const dialog = isDialog && form ? memberOf(form, 'closest')('dialog') : null;
  const own = ownActionOf(submitter);
  const given = own ?? (store.options.action || undefined);
  // As in HTML, closing a dialog posts nothing. As in React, a function runs whatever the method.
  const action = isDialog && typeof given === 'string' ? undefined : given;
  const needsPage = action !== undefined || (!!dialog && submitter?.type === ('image' as string));
  return {
    submitter,
    action,
    hasOwnAction: own !== undefined,
    attributes,
    records: store.baseline.records,
    dialog: dialog ?? undefined,
    page: needsPage ? readPage(store, form, submitter) : undefined,
  };
}

/** Closes the dialog with the button's value, or with where an image button was clicked. */
export function closeDialog({ dialog, submitter, page }: Press): void {
  const prefix = submitter?.name ? `${submitter.name}.` : '';
  const at = (axis: string): unknown => page?.entries.find(([name]) => name === prefix + axis)?.[1];
  const isImage = attributeOf(submitter, 'type')?.toLowerCase() === 'image';
  const result = isImage ? `${at('x') ?? 0},${at('y') ?? 0}` : attributeOf(submitter, 'value');
  if (result === undefined) dialog?.close();
  else dialog?.close(result);
}
