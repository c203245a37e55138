/** With `reinitialize`, new defaults may be another record rather than a newer copy of this one. */
import { isEqual } from '../../values/equality.js';
import { getIn, isObject, isPlainObject } from '../../values/structure.js';
import {
  hasInput,
  keysTo,
  markChanged,
  mountedValues,
  pathOf,
  readValue,
} from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import type { FormOptions } from '../types.js';
import { resembles } from './echoes.js';
import { asValues } from './initialize.js';
import { initialOf } from './snapshots.js';
import type { Withdrawn } from './state.js';

/** The `id` of a stored record. A new one has none, or `0` or `''`. */
export function recordIdOf(values: unknown): unknown {
  return (isObject(values) && values.id) || undefined;
}

/** An id that has been through a URL is text. */
function isSameId(a: unknown, b: unknown): boolean {
  return isPlainObject(a) ? isEqual(a, b) : String(a) === String(b);
}

/** Whether `defaults` are what the form last sent, come back under an id of the server's choosing. */
function isAnswerToSave({ root, baseline }: Store, defaults: object): boolean {
  const save = baseline.lastSave;
  if (!save || save.status === 'refused' || save.epoch !== baseline.epoch) return false;
  const fields = [...save.edits.keys(), ...[...mountedValues(root).keys()].filter(hasInput)];
  return fields.every((node) => {
    const keys = keysTo(node);
    return pathOf(node) === 'id' || resembles(getIn(defaults, keys), getIn(save.values, keys));
  });
}

/** The record that the form still holds, or holds edits of, though its defaults have gone. */
export function withdrawnRecord({ baseline: { withdrawn, epoch } }: Store): Withdrawn | undefined {
  return withdrawn?.epoch === epoch ? withdrawn : undefined;
}

/** The options whose handlers belong to the values on screen. */
export function recordOptions(store: Store): FormOptions {
  const { options, root } = store;
  const isStillShown = !options.defaultValues && recordIdOf(readValue(root));
  return (isStillShown ? withdrawnRecord(store)?.options : undefined) ?? options;
}

function tellListeners({ baseline }: Store): void {
  for (const listener of [...baseline.leavingListeners]) listener();
}

/** Call it before the form takes the options. Until an `id` comes, nothing tells who is next. */
export function followWithdrawal(store: Store, { defaultValues, reinitialize }: FormOptions): void {
  const { baseline, options, root } = store;
  const id = recordIdOf(initialOf(root));
  const before = baseline.withdrawn;
  if (recordIdOf(defaultValues)) baseline.withdrawn = undefined;
  else if (reinitialize && id && recordIdOf(recordOptions(store).defaultValues)) {
    if (defaultValues && isAnswerToSave(store, asValues(defaultValues))) return;
    // Blank defaults are about to replace the rest of the record.
    if (defaultValues) tellListeners(store);
    if (options.defaultValues) baseline.withdrawn = { id, options, epoch: baseline.epoch };
  }
  if (baseline.withdrawn !== before) markChanged(root);
}

/** Blank defaults that are filled in or saved are a new record, and no wait for another. */
export function noteNewRecord({ baseline, root }: Store): void {
  if (baseline.withdrawn && !recordIdOf(initialOf(root))) baseline.withdrawn = undefined;
}

export function isAnotherRecord(
  store: Store,
  { defaultValues, reinitialize }: FormOptions,
): boolean {
  const was = recordIdOf(initialOf(store.root)) ?? withdrawnRecord(store)?.id;
  const is = recordIdOf(defaultValues);
  if (!reinitialize || !was || !is || isSameId(was, is)) return false;
  // `initialize` may have given the form an id that the option has not heard of.
  const isNew = !isEqual(defaultValues, store.options.defaultValues);
  return isNew && !isAnswerToSave(store, asValues(defaultValues));
}

/** Calls `listener` while the form still holds a record that it is about to leave. */
export function onLeavingRecord({ baseline }: Store, listener: () => void): () => void {
  baseline.leavingListeners.add(listener);
  return () => void baseline.leavingListeners.delete(listener);
}

export function leaveRecord(store: Store): void {
  const { baseline } = store;
  tellListeners(store);
  baseline.records++;
  baseline.lastSave = undefined;
}
