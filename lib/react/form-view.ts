'use client';
import { memoised } from '../values/memoised.js';
import { mistake } from '../values/mistake.js';
import { mapValues } from '../values/structure.js';
import { FAILING, has } from '../store/flags.js';
import type { Store } from '../store/model.js';
import { dropRemovedInputs, scanForm } from '../store/plain-inputs.js';
import { FORM_STATE } from '../store/state.js';
import { NONE } from '../store/tree.js';
import { View, constant, tracked } from '../store/view.js';
import type { Members } from '../store/view.js';
import { replayAction } from './action.js';
import { restoreEarlyInput } from './early-input.js';
import { isDomElement } from './focus.js';
import type { FormApi } from './form-types.js';
import { COMPONENTS } from './groups.js';
import { createHook } from './hook.js';
import { mergeProps } from './merge-props.js';
import type { Props } from './merge-props.js';
import { watchForInputs } from './page-events.js';
import { screenOf } from './screen.js';
import { formsShowingAll } from './unseen-errors.js';
import { Watcher, useCommit } from './watcher.js';
import type { Place } from './watcher.js';

export function rootPlace({ root }: Store, watcher?: Watcher): Place {
  return { scope: root, keys: NONE, node: watcher?.find(root, NONE) ?? root };
}

export function stateMembers(): Members<Place> {
  return tracked(
    mapValues(FORM_STATE, (stateOf, name) => ({ node, scope }: Place) => {
      if (process.env.NODE_ENV !== 'production' && /^(errors?|issues)$/.test(name)) {
        formsShowingAll.add(scope.store);
      }
      return stateOf(node.store);
    }),
  );
}

// Server HTML never has a disabled Submit, as the form must work before the scripts load.
function isLive(store: Store): boolean {
  return store.isStarted && screenOf(store).isMounted;
}

function isFailing({ node }: Place): boolean {
  return isLive(node.store) && has(node, FAILING);
}

function isPristine({ node: { store } }: Place): boolean {
  return isLive(store) && !FORM_STATE.isDirty(store);
}

function resetterOf(store: Store): (event?: Event) => void {
  return (event) => event?.defaultPrevented || store.actions.reset(event);
}

function formPropsGetter(store: Store): (own?: Props) => Props {
  const onReset = resetterOf(store);
  const replay = (data: FormData): void => replayAction(store, data);
  const ref = (element: unknown): void => {
    if (!element || element === store.formElement) return;
    store.formElement = element;
    if (!isDomElement(element)) return;
    element.querySelectorAll('textarea').forEach(restoreEarlyInput);
    scanForm(store);
    watchForInputs(store, element);
  };
  return (own) => {
    if (typeof own?.action === 'function') {
      mistake('Give "action" to <Form> or useForm, so that it runs after validation.');
    }
    const { action } = screenOf(store).options;
    const props: Props = { onSubmit: store.actions.submitHandler, onReset, noValidate: true, ref };
    // A server action marks itself, so that React can have the browser post to it.
    const isForBrowser = typeof action === 'function' && !('$$FORM_ACTION' in action);
    if (action) props.action = isForBrowser ? replay : action;
    // With the default of "get", Enter before the scripts load would put a password in the URL.
    if (typeof action !== 'function') props.method = 'post';
    return mergeProps(props, own);
  };
}

/** The members that are the same for every component of one form. */
const sharedMembers = memoised((store: Store): Members<Place> => {
  const onClick = resetterOf(store);
  return {
    ...stateMembers(),
    ...constant({
      ...store.actions,
      ...COMPONENTS,
      hook: createHook(store),
      getResetButtonProps: (own?: Props) => mergeProps({ type: 'reset', onClick }, own),
    }),
  };
});

/** Follows a whole form, for one component. */
export class FormWatcher extends Watcher {
  /** The latest view, committed or not, and the object that users got for it. */
  #latest: View<Place> | undefined;
  #form: FormApi | undefined;
  #members: Members<Place> = {};
  #action: unknown;
  #doesButtonReadState = false;

  /** The form keeps its identity until something that was read of it changes. */
  formFor(store: Store): [View<Place>, FormApi] {
    const { action } = screenOf(store).options;
    const actionInHtml = typeof action === 'function' || action;
    let view = this.#latest;
    const isNew = view?.source.scope !== store.root || actionInHtml !== this.#action;
    if (!view || isNew || view !== this.view || view.isStale()) {
      if (isNew) {
        const getFormProps = formPropsGetter(store);
        this.#members = { ...sharedMembers(store), getFormProps: () => getFormProps };
      }
      // React Compiler calls a getter again only if it is new, so each is renewed when it must be.
      if (isNew || this.#doesButtonReadState) {
        const getter = (own?: Props): Props => this.#submitButtonProps(own);
        this.#members.getSubmitButtonProps = () => getter;
      }
      view = new View(rootPlace(store, this), this.#members);
      this.#action = actionInHtml;
      this.#latest = view;
      this.#form = view.expose();
    }
    return [view, this.#form!];
  }

  override committed({ node }: Place): void {
    dropRemovedInputs(node.store);
  }

  #submitButtonProps({ requireValid, requireDirty, ...own }: Props = {}): Props {
    const view = this.#latest!;
    this.#doesButtonReadState ||= !!(requireValid || requireDirty);
    const isBlocked =
      (requireValid && view.read(isFailing)) || (requireDirty && view.read(isPristine));
    return { type: 'submit', ...own, disabled: !!(own.disabled || isBlocked) };
  }
}

export function useFormView(watcher: FormWatcher, store: Store): FormApi {
  const [view, form] = watcher.formFor(store);
  useCommit(watcher, view);
  return form;
}
