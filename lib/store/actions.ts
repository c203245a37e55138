import { changesBetween } from '../values/equality.js';
import { mistake } from '../values/mistake.js';
import { parsePath } from '../values/path.js';
import { isObject, isPlainObject, toList } from '../values/structure.js';
import { toFormData } from '../values/to-form-data.js';
import { batch, tell } from './batch.js';
import { isEvent, isFromInnerForm, unlessEvent } from './events.js';
import type { EventLike } from './events.js';
import { clearExternal, setErrors } from './external-errors.js';
import type { FormActions, ResetOptions, SetValueOptions, SubmitOptions } from './form-types.js';
import { initialize } from './initialize.js';
import { markOf } from './marks.js';
import type { FieldNode, Store } from './model.js';
import { handleBlur, handleChange } from './plain-handlers.js';
import { scanForm } from './plain-inputs.js';
import { cleanValue, readValue, readValueAt } from './read.js';
import { markSaved, reset } from './reset.js';
import { holdWhileTyping } from './showing.js';
import { valuesOf } from './state.js';
import { submit } from './submit.js';
import { setTouched } from './touch.js';
import { nodeAt, walk } from './tree.js';
import { validate } from './validate.js';
import { edit, forgetText, write } from './write.js';

function expectObject(value: unknown, action: string): object {
  if (!isObject(value) || Array.isArray(value)) mistake(`${action} takes an object.`);
  return value;
}

export function setValue(node: FieldNode, next: unknown, options?: SetValueOptions): void {
  batch(node.store, () => {
    const value: unknown = typeof next === 'function' ? next(readValue(node)) : next;
    if (!node.parent && !isPlainObject(value)) mistake("The form's values must be an object.");
    edit(node, value);
    if (node.typed?.problem) forgetText(node);
    if (options?.touch) setTouched(node, true);
    else holdWhileTyping(node.store);
  });
}

export function resetNodes(
  store: Store,
  nodes: FieldNode[],
  options: ResetOptions | undefined,
): void {
  const type = options?.type ?? 'initial';
  if (!/^(initial|clean|saved)$/.test(type)) {
    mistake(
      `Unknown reset type "${type}".`,
      process.env.NODE_ENV !== 'production' && 'Use "initial", "clean" or "saved".',
    );
  }
  batch(store, () => nodes.forEach((node) => reset(node, type)));
}

function handleSubmit(
  store: Store,
  given: unknown,
  handlers: SubmitOptions = {},
): Promise<boolean> {
  const event = isEvent(given) ? given : undefined;
  const sender = store.host?.sender;
  if (sender?.isResubmitting || (event && isFromInnerForm(event))) return Promise.resolve(false);
  event?.preventDefault?.();
  const isNew = event?.type === 'submit' && !store.submission;
  if (isNew) store.formElement = event.target;
  if (!store.submission) scanForm(store);
  const submitter = (event?.nativeEvent ?? event)?.submitter ?? undefined;
  if (sender?.sendUnchecked(submitter)) return Promise.resolve(false);
  const result = submit(store, handlers, submitter);
  if (isNew) sender?.follow(result, submitter);
  return result;
}

export function createActions(store: Store): FormActions {
  const at = (path: unknown): FieldNode => nodeAt(store.root, parsePath(path));
  const all = (paths: unknown): FieldNode[] =>
    paths === undefined || isEvent(paths) ? [store.root] : toList(paths).map(at);
  const cleanValues = (): object => {
    store.flush();
    return cleanValue(store.root) as object;
  };
  /** An action that is one change, however many writes it makes. */
  const change =
    <Args extends unknown[]>(action: (...args: Args) => unknown) =>
    (...args: Args): void =>
      void batch(store, () => action(...args));

  const actions = {
    submitHandler: (event?: unknown) => handleSubmit(store, event),
    submit: (options?: SubmitOptions) => handleSubmit(store, options, unlessEvent(options)),
    changeHandler: (event: EventLike) => handleChange(store, event),
    blurHandler: (eventOrPath: EventLike | string) => handleBlur(store, eventOrPath),

    getFieldsValue: () => valuesOf(store),
    getValue: (path: string) => readValueAt(store.root, parsePath(path)),
    getChangedValues: () =>
      changesBetween(markOf(store.root, 'baseline'), valuesOf(store), cleanValues()),
    getFormData: () => toFormData(cleanValues()),

    setValue: (path: string, value: unknown, options?: SetValueOptions) =>
      setValue(at(path), value, options),
    setValues: change((byPath: object) => {
      const entries = Object.entries(expectObject(byPath, 'setValues'));
      // Every path is read first, so that a bad one changes nothing.
      entries.forEach(([path]) => parsePath(path));
      for (const [path, value] of entries) setValue(at(path), () => value as unknown);
    }),
    // The nodes are found first, as taking out a row changes the paths of those after it.
    removeValue: change((...paths: string[]) =>
      paths.map(at).forEach((node) => {
        walk(node, forgetText);
        edit(node, node.parent ? undefined : {}, !node.parent);
      }),
    ),
    setMeta: change((patch: object) =>
      write(store.meta, {
        ...(readValue(store.meta) as object),
        ...expectObject(patch, 'setMeta'),
      }),
    ),
    setErrors: change((byPath: object) => setErrors(store, byPath)),
    clearErrors: change((paths?: unknown) => all(paths).forEach(clearExternal)),
    setTouches(touches: unknown = true) {
      const byPath = isPlainObject(touches) && !isEvent(touches) ? touches : { '': touches };
      store.flush();
      batch(store, () => {
        for (const [path, isTouched] of Object.entries(byPath)) setTouched(at(path), !!isTouched);
      });
    },
    focus: (path: string) => store.host?.focus(at(path)),

    validate(paths?: unknown, options?: { silent?: boolean }) {
      scanForm(store);
      return validate(store, all(paths), options?.silent);
    },
    reset(options?: ResetOptions) {
      if (isEvent(options) && isFromInnerForm(options)) return;
      // The browser's own reset would come after ours, and put back what the HTML first said.
      if (isEvent(options)) options.preventDefault?.();
      const given: ResetOptions | undefined = unlessEvent(options);
      resetNodes(store, all(given?.fields), given);
    },
    initialize: change((values: object, options?: { keepDirty?: boolean }) =>
      initialize(
        store,
        expectObject(values, 'initialize'),
        options?.keepDirty ? 'dirty' : undefined,
      ),
    ),
    markSaved: change(() => markSaved(store)),
    setIsSubmitting: change((isBusy: boolean) => {
      store.isKeptBusy = !!isBusy;
      tell(store.root);
    }),
  } satisfies Record<keyof FormActions, unknown>;
  // The types that check paths and values exist only for callers.
  return actions as FormActions;
}
