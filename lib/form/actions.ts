/** The actions of a form. Those that take an event from the page are in dom/handlers.ts. */
import { changesBetween } from '../values/equality.js';
import { mistake } from '../values/mistake.js';
import { parsePath } from '../values/path.js';
import { isObject, isPlainObject, toList } from '../values/structure.js';
import { toFormData } from '../values/to-form-data.js';
import { batch, flush, nodeAt, readValueAt } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { comparedWith, initialize, markSaved } from './baseline/index.js';
import { removeValue, setValue } from './edit.js';
import { clearExternal, setErrors, setTouched } from './errors/index.js';
import { isEvent } from './events.js';
import { warnOfWipedEdits } from './habits.js';
import { collectInput } from './host.js';
import { warnOfLoadOverEdits } from './lost-data.js';
import { patchMeta } from './meta.js';
import { cleanValue } from './rules/index.js';
import { valuesOf } from './state.js';
import { keepBusy } from './submit/index.js';
import type { FormActions, SetValueOptions } from './types.js';
import { validate } from './validate.js';

export type PageHandlerName =
  'submit' | 'submitHandler' | 'changeHandler' | 'blurHandler' | 'reset';

function expectObject(value: unknown, action: string): object {
  if (!isObject(value) || Array.isArray(value)) mistake(`${action} takes an object.`);
  return value;
}

/** The nodes at one path or several. With none, or with an event, the form itself. */
export function nodesAt({ root }: Store, paths: unknown): FieldNode[] {
  if (paths === undefined || isEvent(paths)) return [root];
  return toList(paths).map((path) => nodeAt(root, parsePath(path)));
}

export function createActions(
  store: Store,
): Record<Exclude<keyof FormActions, PageHandlerName>, unknown> {
  const at = (path: unknown): FieldNode => nodeAt(store.root, parsePath(path));
  const cleanValues = (): object => {
    flush(store);
    return cleanValue(store.root) as object;
  };
  /** An action that is one change, however many writes it makes. */
  const change =
    <Args extends unknown[]>(action: (...args: Args) => unknown) =>
    (...args: Args): void =>
      void batch(store, () => action(...args));

  return {
    getFieldsValue: () => valuesOf(store),
    getValue: (path: string) => readValueAt(store.root, parsePath(path)),
    getChangedValues: () => changesBetween(comparedWith(store), valuesOf(store), cleanValues()),
    getFormData: () => toFormData(cleanValues(), store.reading),

    setValue: (path: string, value: unknown, options?: SetValueOptions) =>
      setValue(at(path), value, options),
    setValues: change((byPath: object) => {
      const entries = Object.entries(expectObject(byPath, 'setValues'));
      // Every path is read first, so that a bad one changes nothing.
      entries.forEach(([path]) => parsePath(path));
      for (const [path, value] of entries) setValue(at(path), () => value as unknown);
    }),
    // The nodes are found first, as taking out a row changes the paths of those after it.
    removeValue: change((...paths: string[]) => paths.map(at).forEach(removeValue)),
    setMeta: change((patch: object) => patchMeta(store, expectObject(patch, 'setMeta'))),
    setErrors: change((byPath: object) => setErrors(store, byPath)),
    clearErrors: change((paths?: unknown) => nodesAt(store, paths).forEach(clearExternal)),
    setTouches(touches: unknown = true) {
      const byPath = isPlainObject(touches) && !isEvent(touches) ? touches : { '': touches };
      flush(store);
      batch(store, () => {
        for (const [path, isOn] of Object.entries(byPath)) setTouched(at(path), !!isOn);
      });
    },
    focus: (path: string) => store.host?.focus(at(path)),

    validate(paths?: unknown, options?: { silent?: boolean }) {
      collectInput(store, 'validate');
      return validate(store, nodesAt(store, paths), options?.silent);
    },
    initialize: change((values: object, options?: { keepDirty?: boolean }) => {
      if (process.env.NODE_ENV !== 'production' && !options?.keepDirty) {
        warnOfWipedEdits(store, values);
        if (options?.keepDirty === undefined) warnOfLoadOverEdits(store, values);
      }
      initialize(store, expectObject(values, 'initialize'), options?.keepDirty);
    }),
    markSaved: change(() => markSaved(store.root)),
    setIsSubmitting: change((isBusy: boolean) => keepBusy(store, !!isBusy)),
  };
}
