/** Takes the `<form>` as it mounts, and follows what is added to it while it exists. */
import type { FieldNode, Store } from '../kernel/index.js';
import { currentDocument, isDomElement, memberOf } from './elements.js';
import { restoreEarlyInput } from './hydration.js';
import { collectFields, ownerOf } from './owners.js';
import { listenAround } from './page-events.js';
import { dropRemovedInputs } from './plain/bindings.js';
import { followPlainInputs, scanForm, scanPlainInputs } from './plain/scan.js';

const INPUT_OR_OPTION = '[name],option';

/** To move a row this far, React moves so many others that one look at the whole form is cheaper. */
const FAR = 50;

function watchForInputs(store: Store, form: HTMLElement): void {
  const Observer = currentDocument()?.defaultView?.MutationObserver;
  if (!Observer) return;
  const isUnknown = (element: Element): boolean =>
    !ownerOf(element) && !store.page.plainInputs.has(element);
  const holdsNew = (parent: Element): boolean =>
    Array.prototype.some.call(memberOf(parent, 'querySelectorAll')(INPUT_OR_OPTION), isUnknown);
  const isNew = (added: Node): boolean =>
    isDomElement(added) &&
    ((memberOf(added, 'matches')(INPUT_OR_OPTION) && isUnknown(added)) || holdsNew(added));

  const follow = (hasNew: boolean, mayHaveToggled: boolean): void => {
    if (hasNew) return scanForm(store, 'change');
    if (!mayHaveToggled) return;
    collectFields(store.root, 'change');
    followPlainInputs(store);
  };
  const observer = new Observer((records) =>
    follow(
      records.some(({ addedNodes }) => [...addedNodes].some(isNew)),
      records.some(({ attributeName, target }) => attributeName && 'elements' in target),
    ),
  );
  const observe = (): void => {
    observer.observe(form, { childList: true, subtree: true, attributeFilter: ['disabled'] });
    store.page.pauseWatching = pause;
  };
  const catchUp = (): void => {
    if (store.page.form !== form) return;
    observe();
    follow(holdsNew(form), !!memberOf(form, 'querySelector')('fieldset'));
  };
  const pause = (): void => {
    observer.disconnect();
    store.page.pauseWatching = undefined;
    store.host!.afterCommit(() => void Promise.resolve().then(catchUp));
  };
  observe();
}

export function beforeMove({ key, store }: FieldNode, index: number): void {
  if (Math.abs(index - Number(key)) > FAR) store.page.pauseWatching?.();
}

/** `element` is the `<form>`, or whatever stands for it. */
export function attachForm(store: Store, element: unknown): void {
  if (!element || element === store.page.form) return;
  store.page.form = element;
  if (!isDomElement(element)) return;
  memberOf(element, 'querySelectorAll')('textarea').forEach(restoreEarlyInput);
  // Each field has only just looked at its own inputs.
  scanPlainInputs(store, 'change', () => dropRemovedInputs(store));
  watchForInputs(store, element);
  listenAround(store, element);
}
