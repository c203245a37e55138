/** In development: ways of loading and changing values that lose data with nothing to show for it. */
import { differs, isEqual } from '../values/equality.js';
import { getIn, getOwn, isObject, isStructure, keysOf, rowsOf } from '../values/structure.js';
import { isPromise } from '../validation/index.js';
import { keysTo, pathOf, readValue, walk } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { initialOf, isEdited, recordIdOf } from './baseline/index.js';
import { findUnsentInput } from './reactions/index.js';
import type { FormOptions } from './types.js';
import { warnOnce } from './warn-once.js';

/** What records are often told apart by, where they have no `id`. */
const ID_NAMES = ['_id', 'uuid', 'guid', 'pk', 'Id', 'ID'];

const changedLists = /* @__PURE__ */ new WeakSet<FieldNode>();

/** A list's action has changed its rows, as opposed to a draft, which knows of late defaults. */
export function noteChangedList(list: FieldNode): void {
  changedLists.add(list);
}

/** The first edited field whose value is not that in `values`. */
function editNotIn(
  { root }: Store,
  values: unknown,
  counts: (node: FieldNode) => boolean = () => true,
): FieldNode | undefined {
  let found: FieldNode | undefined;
  walk(root, (node) => {
    const isOther = isEdited(node) && differs(readValue(node), getIn(values, keysTo(node)));
    if (isOther && counts(node)) found ??= node;
  });
  return found;
}

/** The forms that were given another record, and do not follow their defaults. */
const ignoredRecords = /* @__PURE__ */ new WeakSet<Store>();

/** Text has to differ too, as defaults that are written inline may make up an id at each render. */
function showsOtherRecord({ root }: Store, record: unknown): boolean {
  const held = initialOf(root);
  const [was, is] = [recordIdOf(held), recordIdOf(record)];
  const hasOtherText = (key: string): boolean => {
    const text = getOwn(record, key);
    const isText = key !== 'id' && typeof text === 'string' && !/^\d{4}-\d\d-/.test(text);
    return isText && differs(text, getOwn(held, key));
  };
  return !!was && !!is && String(was) !== String(is) && keysOf(record).some(hasOtherText);
}

function warnOfIgnoredRecord(store: Store): void {
  if (!ignoredRecords.has(store) || !showsOtherRecord(store, store.options.defaultValues)) return;
  warnOnce(
    store,
    'ignored record',
    '"defaultValues" is now a record with another "id", but the form is sending the first one\'s values. Give it "reinitialize", or key={record.id}.',
  );
}

function warnOfNewDefaults(store: Store, { defaultValues, reinitialize }: FormOptions): void {
  const was = initialOf(store.root);
  const idName = ID_NAMES.find((name) => {
    const [before, now] = [getOwn(was, name), getOwn(defaultValues, name)];
    return before && now && !isEqual(before, now);
  });
  const carried = reinitialize && idName && !recordIdOf(was) && editNotIn(store, defaultValues);
  if (carried) {
    warnOnce(
      store,
      'record with no id',
      `The edit of "${pathOf(carried)}" is being carried to another record, as records are told apart by "id" alone. Give the form key={record.${idName}}, or the record an "id".`,
    );
  }
  if (!reinitialize && showsOtherRecord(store, defaultValues)) ignoredRecords.add(store);
  if (store.baseline.hasDefaults) return;
  const hasRows = (node: FieldNode): boolean =>
    changedLists.has(node) && rowsOf(getIn(defaultValues, keysTo(node))).length > 0;
  const list = editNotIn(store, defaultValues, hasRows);
  if (!list) return;
  warnOnce(
    store,
    'rows before load',
    `"${pathOf(list)}" was edited before the record arrived, and so takes none of the record's rows. Lock the form until then: <Form disabled={!record}>.`,
  );
}

function warnOfNewValues(store: Store, { values }: FormOptions): void {
  const before = store.options.values;
  // A refetch has the value from before the edit, and a reply the one that was sent before it.
  const isOlder = (node: FieldNode): boolean => {
    const given = getIn(values, keysTo(node));
    const known = [before, store.baseline.lastSave?.values];
    return given !== undefined && known.some((all) => isEqual(given, getIn(all, keysTo(node))));
  };
  const lost = before && !isEqual(values, before) && editNotIn(store, values, isOlder);
  if (!lost) return;
  warnOnce(
    store,
    'values with no onChange',
    `New "values" have undone the edit of "${pathOf(lost)}". That option is for values that you hold, with "onChange". To load a record, use "defaultValues" with "reinitialize".`,
  );
}

export function warnOfAsyncDefaults(store: Store, { defaultValues }: FormOptions): void {
  if (typeof defaultValues !== 'function' && !isPromise(defaultValues)) return;
  warnOnce(
    store,
    'async defaults',
    '"defaultValues" is a function or a promise, and loads nothing. Pass undefined until the record has arrived, and then the record.',
  );
}

/** Called before the form takes `options`. */
export function warnOfOptions(store: Store, options: FormOptions): void {
  const { defaultValues, values, onChange } = options;
  // In a first render, React 18's StrictMode makes a second store that it throws away.
  if (store.host) warnOfAsyncDefaults(store, options);
  if (defaultValues && defaultValues !== store.options.defaultValues) {
    warnOfNewDefaults(store, options);
  }
  if (values && !onChange) warnOfNewValues(store, options);
}

/** A press of "Discard", say. React's own scheduler runs effects in a message event. */
function isInUserEvent(): boolean {
  const event: unknown = Reflect.get(globalThis, 'window')?.event;
  return isObject(event) && isObject(event.target) && 'nodeType' in event.target;
}

/** An `initialize` that follows a save or a refetch was not asked for by whoever is typing. */
export function warnOfLoadOverEdits(store: Store, values: unknown): void {
  const { current } = store.submit;
  const id = recordIdOf(values);
  // With autosave or a draft, the user counts on an edit to outlive a switch of records too.
  const isSafeToLeave =
    id !== recordIdOf(initialOf(store.root)) && !store.baseline.leavingListeners.size;
  const isRefetch = !!id && !isSafeToLeave && !isInUserEvent();
  if (current?.save ? !current.hasLateEdit : !isRefetch) return;
  const known = current?.save?.values ?? initialOf(store.root);
  const isUnsent = (node: FieldNode): boolean =>
    differs(readValue(node), getIn(known, keysTo(node)));
  const lost = editNotIn(store, values, isUnsent);
  if (!lost) return;
  warnOnce(
    store,
    'load over edits',
    `initialize() has erased an unsaved edit of "${pathOf(lost)}". Pass { keepDirty: true } to keep edits, or { keepDirty: false } if they are to go. After a save, the form is clean with no call.`,
  );
}

/** The fields and the rows on screen have not heard of a change that was made in place. */
function warnOfMutation(store: Store): void {
  walk(store.root, (node) => {
    const value = readValue(node);
    const items = node.list?.items;
    const hasOtherRows = !!items && items.length !== rowsOf(value).length;
    const around = node.parent && readValue(node.parent);
    if (!hasOtherRows && !(isStructure(around) && differs(getOwn(around, node.key), value))) return;
    warnOnce(
      store,
      'mutation',
      `"${pathOf(node)}" was changed in place, so what is sent is not what is shown. Never change the form's values: give setValue a path and a new value.`,
    );
  });
}

function warnOfUnsentInput(store: Store): void {
  const [total, source] = findUnsentInput(store)?.map(pathOf) ?? [];
  if (!total) return;
  warnOnce(
    store,
    `unsent ${total}`,
    `the computed value "${total}" counts "${source}", which is switched off and is not sent, so a Validator would work out another value. Test the same condition in the function.`,
  );
}

/** Called as the values are handed over. */
export function warnOfWhatIsSent(store: Store): void {
  warnOfMutation(store);
  warnOfUnsentInput(store);
  warnOfIgnoredRecord(store);
}
