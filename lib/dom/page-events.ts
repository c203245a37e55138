/** What a form has to know of the page around it. */
import type { Store } from '../kernel/index.js';
import { endComposition } from '../form/edit.js';
import { holdErrors, release, releaseNow } from '../form/errors/index.js';
import { currentDocument, isDomElement } from './elements.js';
import { belongsTo } from './owners.js';

type PageEvent = Event &
  Partial<Pick<KeyboardEvent, 'key' | 'repeat'> & Pick<MouseEvent, 'button' | 'detail'>>;
type Listener = (store: Store, event: PageEvent, target: HTMLElement) => void;

/** A message that appeared between press and release could move the button from under the pointer. */
const press: Listener = (store, event, target) => {
  // The popup of a select swallows the release.
  if (!event.button && !target.closest('select')) holdErrors(store, 'pressing');
};

const letGo: Listener = (store) => releaseNow(store, 'pressing');

/** A quick handler may be done before the second click of a double click, or the next repeat of a key. */
function preventRepeat(store: Store, event: Event, control: Element | null): void {
  const form = (control as HTMLButtonElement | null)?.form;
  if (form && form === store.page.form && store.submit.count) event.preventDefault();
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
  compositionstart: (store) => holdErrors(store, 'composing'),
  compositionend: endComposition,
  // For a `<form>` that was not given `getFormProps()`.
  reset(store, event, form) {
    const isOurs = [...form.querySelectorAll('[name]')].some((input) => belongsTo(store, input));
    if (isOurs && !event.defaultPrevented) store.actions.reset(event);
  },
};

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
    release(store, 'pressing');
  };
}

/** A phone may end a hidden page with no `pagehide`. Returns a function that stops listening. */
export function onLeavingPage(listener: () => void): () => void {
  const page = currentDocument();
  page?.addEventListener('visibilitychange', listener);
  page?.defaultView?.addEventListener('pagehide', listener);
  return () => {
    page?.removeEventListener('visibilitychange', listener);
    page?.defaultView?.removeEventListener('pagehide', listener);
  };
}
