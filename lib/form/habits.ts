/** In development: calls that are right in other form libraries, and lose data here. */
import { isEqual } from '../values/equality.js';
import { isPlainObject, rowsOf } from '../values/structure.js';
import { pathOf, readValue } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { dirtyFieldsOf } from './baseline/index.js';
import { warnOnce } from './warn-once.js';

export function warnOfResetValues(store: Store, options: unknown): void {
  const names = isPlainObject(options) ? Object.keys(options) : [];
  const stray = names.find((name) => name !== 'type' && name !== 'fields');
  if (stray === undefined) return;
  warnOnce(
    store,
    'reset',
    `reset() takes no values, and has ignored "${stray}". To load a record, call initialize(values).`,
  );
}

export function warnOfSubmitHandler(store: Store, given: unknown): void {
  if (typeof given !== 'function') return;
  warnOnce(
    store,
    'submit handler',
    'submit and submitHandler do not call a function that they are given. Pass it to the form as "onSubmit".',
  );
}

export function warnOfListAsRow(list: FieldNode): void {
  const path = pathOf(list);
  warnOnce(
    list.store,
    `list as row ${path}`,
    `A row of "${path}" is itself a list. append and insert add one row, so call them once for each: rows.forEach((row) => append(row)).`,
  );
}

/** A list of values like the rows that are there already was meant as several rows. */
export function warnOfSeveralRows(list: FieldNode, rows: (number | { value: unknown })[]): void {
  const before = rowsOf(readValue(list));
  const added = rows.find((row) => typeof row !== 'number')?.value;
  const isOneMore =
    before.length > 0 && rows.filter((row) => typeof row === 'number').length === before.length;
  if (!isOneMore || !Array.isArray(added) || !added.length) return;
  const isAlike = (row: unknown): boolean =>
    row != null && !Array.isArray(row) && typeof row === typeof added[0];
  if ([...before, ...(added as unknown[])].every(isAlike)) warnOfListAsRow(list);
}

export function warnOfItemsAsRows(list: FieldNode, values: readonly unknown[]): void {
  const items = new Set<unknown>(list.list?.items);
  if (!values.some((value) => items.has(value))) return;
  const path = pathOf(list);
  warnOnce(
    list.store,
    `items as rows ${path}`,
    `"${path}" was given its own "items", which hold only keys and indexes. Take the rows from its "value".`,
  );
}

interface Initializing {
  values: unknown;
  /** The form's count of edits at the last render, and at the last `initialize`. */
  renderedEdits: number;
  initializedEdits: number;
  isRenderingEdit: boolean;
  /** How many edits in a row were undone by their own render. */
  wipes: number;
}

const initializing = /* @__PURE__ */ new WeakMap<Store, Initializing>();

/** React runs the effects of an edit's render at once, before any microtask. */
export function noteFormRendered(store: Store): void {
  const state = initializing.get(store);
  if (!state || state.renderedEdits === store.submit.edits) return;
  state.renderedEdits = store.submit.edits;
  state.isRenderingEdit = true;
  void Promise.resolve().then(() => (state.isRenderingEdit = false));
}

/** An effect that depends on `form` runs at each edit, and loads the same record over it. */
export function warnOfWipedEdits(store: Store, values: unknown): void {
  const { edits } = store.submit;
  const last = initializing.get(store);
  if (last?.initializedEdits === edits) return;
  const isWipe =
    last?.isRenderingEdit && edits === last.initializedEdits + 1 && isEqual(values, last.values);
  const wipes = isWipe ? last.wipes + 1 : 0;
  initializing.set(store, {
    values,
    renderedEdits: edits,
    initializedEdits: edits,
    isRenderingEdit: false,
    wipes,
  });
  const [path] = wipes > 1 ? Object.keys(dirtyFieldsOf(store)) : [];
  if (path === undefined) return;
  warnOnce(
    store,
    'wiped edits',
    `initialize() is undoing each edit of "${path}". "form" is a new object after each change, so an effect must depend on the action alone: const { initialize } = form. Or pass the record as "defaultValues", with "reinitialize".`,
  );
}
