/** What a form has to know of the page around it. */
import { batch } from '../store/batch.js';
import { endComposition } from '../store/input.js';
import type { Store } from '../store/model.js';
import { belongsTo, scanForm } from '../store/plain-inputs.js';
import { release } from '../store/showing.js';
import { currentDocument, isDomElement } from './focus.js';

type PageEvent = Event &
  Partial<Pick<KeyboardEvent, 'key' | 'repeat'> & Pick<MouseEvent, 'button' | 'detail'>>;
type Listener = (store: Store, event: PageEvent, target: HTMLElement) => void;

/** A message that appeared between press and release could move the button from under the pointer. */
const press: Listener = (store, event, target) => {
  // The popup of a select swallows the release.
  if (!event.button && !target.closest('select')) store.holds.add('pressing');
};

const letGo: Listener = (store) => {
  if (store.held.size) batch(store, () => release(store, 'pressing'));
  else store.holds.delete('pressing');
};

/** A quick handler may be done before the second click of a double click, or the next repeat of a key. */
function preventRepeat(store: Store, event: Event, control: Element | null): void {
  const form = (control as HTMLButtonElement | null)?.form;
  if (form && form === store.formElement && store.submitCount) event.preventDefault();
}

const LISTENERS: Record<string, Listener> = {
  // After a touch, the mouse events that move the focus come only once the pointer is up.
  pointerdown: press,
  mousedown: press,
  pointerup: letGo,
  mouseup: letGo,
  pointercancel: letGo,
  dragend: letGo,
  keydown(store, event, target) {
    letGo(store, event, target);
    if (event.repeat && event.key === 'Enter') {
      preventRepeat(store, event, target.closest('input,button'));
    }
  },
  click(store, event, target) {
    const button = target.closest('button:not([type]),[type=submit]');
    if (event.detail! > 1) preventRepeat(store, event, button);
  },
  compositionstart: (store) => store.holds.add('composing'),
  compositionend: endComposition,
  // For a `<form>` that was not given `getFormProps()`.
  reset(store, event, form) {
    const isOurs = [...form.querySelectorAll('[name]')].some((input) => belongsTo(store, input));
    if (isOurs && !event.defaultPrevented) store.actions.reset(event);
  },
};

/** Connects plain inputs and options that are added to `form`, for as long as it exists. */
export function watchForInputs(store: Store, form: HTMLElement): void {
  const isNew = (added: Node): boolean =>
    isDomElement(added) &&
    ((added.matches('[name],option') && !belongsTo(store, added)) ||
      [...added.children].some(isNew));
  const Observer = currentDocument()?.defaultView?.MutationObserver;
  if (!Observer) return;
  new Observer((records) => {
    if (records.some(({ addedNodes }) => [...addedNodes].some(isNew))) scanForm(store);
  }).observe(form, { childList: true, subtree: true });
}

/** Returns a function that stops listening. */
export function listenToPage(store: Store): () => void {
  const page = currentDocument();
  const listener = (event: Event): void => {
    if (isDomElement(event.target)) LISTENERS[event.type]!(store, event, event.target);
  };
  // A reset is heard last, so that the app's own handler can prevent it.
  const types = Object.keys(LISTENERS);
  for (const type of types) page?.addEventListener(type, listener, type !== 'reset');
  return () => {
    for (const type of types) page?.removeEventListener(type, listener, type !== 'reset');
    store.holds.delete('pressing');
  };
}
