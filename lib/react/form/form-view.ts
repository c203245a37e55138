'use client';
import { memoised } from '../../values/memoised.js';
import { mistake } from '../../values/mistake.js';
import { mapValues } from '../../values/structure.js';
import { NONE, View, constant, tracked } from '../../kernel/index.js';
import type { Members, Store } from '../../kernel/index.js';
import { noteFormRendered } from '../../form/habits.js';
import { isFailing } from '../../form/rules/index.js';
import { FORM_STATE } from '../../form/state.js';
import { attachForm, dropRemovedInputs, replayAction } from '../../dom/index.js';
import { useEnclosingScope } from '../context.js';
import type { Scope } from '../context.js';
import { formLocks, formScope } from '../field/index.js';
import { COMPONENTS } from '../groups/index.js';
import { hostOf, noteErrorsRead } from '../host/index.js';
import { mergeProps } from '../merge-props.js';
import type { Props } from '../merge-props.js';
import { Watcher, useCommit } from '../subscription/index.js';
import type { Position } from '../subscription/index.js';
import { createHook } from '../widgets/index.js';
import type { FormApi } from './types.js';

export function rootPosition({ root }: Store, watcher?: Pick<Watcher, 'find'>): Position {
  return { scope: root, keys: NONE, node: watcher?.find(root, NONE) ?? root };
}

export function stateMembers(): Members<Position> {
  return tracked(
    mapValues(FORM_STATE, (stateOf, name) => ({ node, scope }: Position) => {
      if (process.env.NODE_ENV !== 'production' && ['error', 'errors', 'issues'].includes(name)) {
        noteErrorsRead(scope.store);
      }
      return stateOf(node.store);
    }),
  );
}

// Server HTML never has a disabled Submit, as the form must work before the scripts load.
function isLive(store: Store): boolean {
  return store.isStarted && hostOf(store).isMounted;
}

function isKnownInvalid({ node }: Position): boolean {
  return isLive(node.store) && isFailing(node);
}

function isPristine({ node: { store } }: Position): boolean {
  return isLive(store) && !FORM_STATE.isDirty(store);
}

function actionInHtmlOf({ node }: Pick<Position, 'node'>): unknown {
  const { action } = hostOf(node.store);
  return typeof action === 'function' || action;
}

function resetterOf(store: Store): (event?: Event) => void {
  return (event) => event?.defaultPrevented || store.actions.reset(event);
}

function formPropsGetter(store: Store): (own?: Props) => Props {
  const onReset = resetterOf(store);
  const replay = (data: FormData): void => replayAction(store, data);
  const ref = (element: unknown): void => attachForm(store, element);
  return (own) => {
    if (typeof own?.action === 'function') {
      mistake('Give "action" to <Form> or useForm, so that it runs after validation.');
    }
    const { action } = hostOf(store);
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
const sharedMembers = memoised((store: Store): Members<Position> => {
  return {
    ...stateMembers(),
    ...constant({
      ...store.actions,
      ...COMPONENTS,
      hook: createHook(store),
    }),
  };
});

function lockMembers(store: Store, { isDisabled, isReadOnly }: Scope): Members<Position> {
  const onClick = resetterOf(store);
  const getResetButtonProps = (own?: Props): Props => {
    const props = mergeProps({ type: 'reset', onClick }, own);
    return isDisabled || isReadOnly ? { ...props, disabled: true } : props;
  };
  return constant({ isDisabled, isReadOnly, getResetButtonProps });
}

/** Follows a whole form, for one component. */
export class FormWatcher extends Watcher {
  /** The latest view, committed or not, and the object that users got for it. */
  #latest: View<Position> | undefined;
  #form: FormApi | undefined;
  #members: Members<Position> = {};
  #action: unknown;
  #locks: string | undefined;
  #doesButtonReadState = false;

  /** The form keeps its identity until something that was read of it changes. */
  formFor(store: Store, scope: Scope): [View<Position>, FormApi] {
    const actionInHtml = actionInHtmlOf({ node: store.root });
    const locks = `${scope.isDisabled} ${scope.isReadOnly}`;
    let view = this.#latest;
    const isNew =
      view?.source.scope !== store.root || actionInHtml !== this.#action || locks !== this.#locks;
    if (!view || isNew || view !== this.view || view.isStale()) {
      if (isNew) {
        const getFormProps = formPropsGetter(store);
        this.#members = {
          ...sharedMembers(store),
          ...lockMembers(store, scope),
          getFormProps: () => getFormProps,
        };
      }
      // React Compiler calls a getter again only if it is new, so each is renewed when it must be.
      if (isNew || this.#doesButtonReadState) {
        const getter = (own?: Props): Props => this.#submitButtonProps(scope, own);
        this.#members.getSubmitButtonProps = () => getter;
      }
      view = new View(rootPosition(store, this), this.#members);
      view.read(formLocks);
      this.#action = view.read(actionInHtmlOf);
      this.#locks = locks;
      this.#latest = view;
      this.#form = view.expose();
    }
    return [view, this.#form!];
  }

  override committed({ node }: Position): void {
    dropRemovedInputs(node.store);
    if (process.env.NODE_ENV !== 'production') noteFormRendered(node.store);
  }

  #submitButtonProps(
    { isDisabled }: Scope,
    { requireValid, requireDirty, ...own }: Props = {},
  ): Props {
    const view = this.#latest!;
    this.#doesButtonReadState ||= !!(requireValid || requireDirty);
    const isBlocked =
      (requireValid && view.read(isKnownInvalid)) || (requireDirty && view.read(isPristine));
    return { type: 'submit', ...own, disabled: !!(own.disabled || isDisabled || isBlocked) };
  }
}

export function useFormView(watcher: FormWatcher, store: Store): FormApi {
  const [view, form] = watcher.formFor(store, useEnclosingScope(store) ?? formScope(store));
  useCommit(watcher, view);
  return form;
}
