/** New defaults, and how they are merged with what the user has edited or is saving. */
import { isEqual } from '../../values/equality.js';
import { getOwn, isPlainObject, toList } from '../../values/structure.js';
import {
  mountedValues,
  orAbsent,
  queue,
  readValue,
  refreshInputs,
  setFlag,
  walkFlagged,
  write,
} from '../../kernel/index.js';
import type { Cause, FieldNode, Store } from '../../kernel/index.js';
import { collectInput } from '../host.js';
import type { FormOptions } from '../types.js';
import { commonGround, comparedWith, hasEdits, isDirty, setEdited } from './dirtiness.js';
import { besideDoubtedSaves, withLaterSaves } from './echoes.js';
import { withEdits } from './edits.js';
import { doubtAbout } from './late-saves.js';
import { startAfresh } from './reset.js';
import {
  baselineOf,
  initialOf,
  pinSnapshots,
  rebase,
  setSnapshots,
  snapshotOf,
} from './snapshots.js';
import { SAVED_NAMES, SELF_DEFAULTED, pendingSave } from './state.js';
import type { Save } from './state.js';

/** Rows are told apart by their `id`, else by whether the list seems to have shifted. */
function isAnotherRow(row: FieldNode, incoming: readonly unknown[]): boolean {
  const [atIndex, was] = [getOwn(incoming, row.key), initialOf(row)];
  if (atIndex === undefined) return true;
  if (isEqual(atIndex, was)) return false;
  const id = getOwn(was, 'id');
  if (id != null) return !isEqual(id, getOwn(atIndex, 'id'));
  const old = toList(initialOf(row.parent!));
  return (
    incoming.length < old.length ||
    incoming.some((other) => isEqual(other, was)) ||
    old.some((other) => isEqual(other, atIndex))
  );
}

/** Makes `change`, and has the inputs whose values it replaced start afresh. */
function replacing(scope: FieldNode, change: () => void): void {
  const before = mountedValues(scope);
  change();
  before.forEach((value, node) => {
    queue('default', node);
    if (node.status !== 'live' || value === readValue(node)) return;
    setEdited(node, false);
    refreshInputs(node, true);
  });
}

/**
 * The user saves `b` over `a`, and new defaults arrive meanwhile. If they say `a`, they are a
 * refetch of the old record, which must not undo the save. If they say `B`, they are the server's
 * copy, which the field takes once the save has succeeded. But if the defaults never caught up
 * with an earlier save, a change in them may be the copy of that one, and is left alone.
 */
function withValuesSent(root: FieldNode, defaults: unknown, save: Save): unknown {
  const heldValue = (node: FieldNode, incoming: unknown): unknown => {
    const old = initialOf(node);
    const haveDefaultsCaughtUp = isEqual(old, baselineOf(node));
    if (haveDefaultsCaughtUp && !isEqual(incoming, old)) save.answered.add(node);
    return snapshotOf(node, 'sent');
  };
  return withEdits(root, defaults, { heldValue, isAnotherRow });
}

/** Shows `values`, and makes `defaults` what they are compared with. */
function load(store: Store, values: unknown, defaults: object, cause: Cause): void {
  const { root, baseline } = store;
  replacing(root, () => {
    write(root, values, cause);
    walkFlagged(root, SELF_DEFAULTED, (node) => setFlag(node, SELF_DEFAULTED, false));
    rebase(root, defaults);
  });
  baseline.hasDefaults = true;
  baseline.loads++;
  baseline.unsent.clear();
  baseline.doubt = doubtAbout(store, defaults);
  if (baseline.lastSave) baseline.lastSave.wasReset = false;
}

/** The form's values are always a plain object, though the caller's may be of a class. */
export function asValues(values: object | null | undefined): object {
  return isPlainObject(values) ? values : { ...values };
}

/** The defaults of a store that has just been made. */
export function setFirstDefaults(store: Store, { defaultValues, values }: FormOptions): void {
  const defaults = asValues(defaultValues ?? values);
  pinSnapshots(store.root, () => defaults);
  store.baseline.hasDefaults = !!defaultValues;
}

/** Takes defaults from the options. Edited fields keep their values. */
export function takeDefaults(store: Store, given: object): void {
  const { root } = store;
  const defaults = asValues(given);
  const save = pendingSave(store);
  collectInput(store);
  const { saved, doubt } = withLaterSaves(store, defaults);
  const sent = save && withValuesSent(root, saved, save);
  load(store, withEdits(root, saved, { isAnotherRow }), defaults, 'options');
  for (const sure of [doubt, besideDoubtedSaves(store, defaults)]) {
    if (sure) store.baseline.doubt = commonGround(comparedWith(store), sure);
  }
  if (saved !== defaults) setSnapshots(root, saved, SAVED_NAMES);
  if (sent) setSnapshots(root, sent, ['sent']);
}

/** The `initialize` action. */
export function initialize(store: Store, given: object, keepDirty: boolean | undefined): void {
  const { root } = store;
  const defaults = asValues(given);
  if (keepDirty) {
    collectInput(store);
    load(store, withEdits(root, defaults, { keeps: isDirty, isAnotherRow }), defaults, 'reset');
  } else startFrom(store, defaults, 'reset');
}

/** Takes new defaults, and keeps nothing of what went before. */
export function startFrom(store: Store, given: object, cause: Cause): void {
  const defaults = asValues(given);
  load(store, defaults, defaults, cause);
  store.baseline.epoch++;
  startAfresh(store.root);
}

/** After a save, gives a field the server's copy, unless it has been edited since. */
export function takeServerCopy(node: FieldNode): void {
  if (node.status !== 'live' || hasEdits(node)) return;
  const copy = initialOf(node);
  replacing(node, () => write(node, orAbsent(copy), 'options'));
  rebase(node, copy);
}

/** Whether the `defaultValues` option has changed, and the form is one that follows it. */
export function hasNewDefaults({ options, baseline }: Store, before: FormOptions): boolean {
  const { defaultValues, reinitialize } = options;
  const isFollowed = !baseline.hasDefaults || !!reinitialize;
  return !!defaultValues && isFollowed && !isEqual(defaultValues, before.defaultValues);
}
