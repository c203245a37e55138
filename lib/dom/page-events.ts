/** What a form has to know of the page around it. */
import { pathOf } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { endComposition } from '../form/edit.js';
import { holdErrors, release, releaseNow } from '../form/errors/index.js';
import { collectInput } from '../form/host.js';
import { currentDocument, isDomElement, memberOf, rootOf } from './elements.js';
import type { InputLike } from './elements.js';
import { isCheckable } from './kinds/table.js';
import { belongsTo, nodeOfInput } from './owners.js';

type PageEvent = Event &
  Partial<Pick<KeyboardEvent, 'key' | 'repeat'> & Pick<MouseEvent, 'button' | 'detail'>>;
type Listener = (store: Store, event: PageEvent, target: HTMLElement) => void;

/** A message that appeared between press and release could move the button from under the pointer. */
const press: Listener = (store, event, target) => {
  store.page.pressed = target;
  // The popup of a select swallows the release.
  if (!event.button && !memberOf(target, 'closest')('select')) holdErrors(store, 'pressing');
};

const letGo: Listener = (store) => {
  store.page.pressed = undefined;
  releaseNow(store, 'pressing');
};

/** A quick handler may be done before the second click of a double click, or the next repeat of a key. */
function preventRepeat(store: Store, event: Event, control: Element | null): void {
  const form = (control as HTMLButtonElement | null)?.form;
  if (form && form === store.page.form && (store.submit.count || store.page.pager)) {
    event.preventDefault();
  }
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
      preventRepeat(store, event, memberOf(target, 'closest')('input,button'));
    }
  },
  click(store, event, target) {
    const button = memberOf(target, 'closest')('button:not([type]),[type=submit]');
    if (event.detail! > 1) preventRepeat(store, event, button);
  },
  compositionstart: (store) => holdErrors(store, 'composing'),
  compositionend: endComposition,
  // For a `<form>` that was not given `getFormProps()`.
  reset(store, event, form) {
    const isOurs = [...memberOf(form, 'querySelectorAll')('[name]')].some((input) =>
      belongsTo(store, input),
    );
    if (isOurs && !event.defaultPrevented) store.actions.reset(event);
  },
};

/** A reset is heard last, so that the app's own handler can prevent it. */
function isCaptured(type: string): boolean {
  return type !== 'reset';
}

/** Also listens in the shadow root or the frame that `element` is in, which some events never leave. */
export function listenAround({ page: { listening } }: Store, element: unknown): void {
  const ownDocument = isDomElement(element) && memberOf(element, 'ownerDocument');
  for (const root of [currentDocument(), ownDocument, rootOf(element)]) {
    if (!listening || !root || listening.roots.has(root)) continue;
    listening.roots.add(root);
    for (const type in LISTENERS) root.addEventListener(type, listening.listener, isCaptured(type));
  }
}

/** After Back, Chromium puts back what the inputs held once the page has loaded, with no event. */
function takeRestoredInputs(store: Store): void {
  const { form } = store.page;
  collectInput(store);
  if (!isDomElement(form)) return;
  // Only a widget knows what its text means. React tells it if that is not what it rendered.
  for (const input of memberOf(form, 'querySelectorAll')<HTMLInputElement>('input,textarea')) {
    const isChanged = input.value !== input.defaultValue && !isCheckable(input);
    if (isChanged) input.dispatchEvent(new Event('input', { bubbles: true }));
  }
}

/** Returns a function that stops listening. */
export function listenToPage(store: Store): () => void {
  const roots = new Set<Node>();
  const listener = (event: Event): void => {
    // Seen from outside a shadow root, `target` is its host.
    const [target] = event.composedPath();
    if (isDomElement(target)) LISTENERS[event.type]!(store, event, target);
  };
  store.page.listening = { roots, listener };
  listenAround(store, store.page.form);
  const view = currentDocument()?.defaultView;
  const onShow = (): void => takeRestoredInputs(store);
  view?.addEventListener('pageshow', onShow);
  return () => {
    view?.removeEventListener('pageshow', onShow);
    for (const root of roots) {
      for (const type in LISTENERS) root.removeEventListener(type, listener, isCaptured(type));
    }
    store.page.listening = store.page.pressed = undefined;
    release(store, 'pressing');
  };
}

/** Whether a blur only takes the user to another box of `node`, or into the input's own popup. */
export function staysInField(node: FieldNode, event: object): boolean {
  const { target, relatedTarget } = event as FocusEvent;
  const { store } = node;
  const { pressed } = store.page;
  if (!isDomElement(target)) return false;
  const next = isDomElement(relatedTarget) ? relatedTarget : undefined;
  const popup = rootOf(target)?.getElementById(target.getAttribute('aria-controls') ?? '');
  if (next && popup?.contains(next)) return true;
  // A press on a label, or in Safari on a box, focuses nothing but what is around it.
  const isPassing = pressed && (!next || memberOf(next, 'contains')(pressed));
  const goal = isPassing ? (memberOf(pressed, 'closest')('label')?.control ?? pressed) : next;
  if (!goal || !isCheckable(goal as InputLike)) return false;
  // A plain input may not have been connected yet.
  return nodeOfInput(store, goal) === node || goal.getAttribute('name') === pathOf(node);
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
