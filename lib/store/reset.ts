import { typeNameOf } from '../values/convert.js';
import { isEqual } from '../values/equality.js';
import {
  getOwn,
  isPlainObject,
  isStructure,
  keysOf,
  shallowCopy,
  toList,
} from '../values/structure.js';
import type { Structure } from '../values/structure.js';
import { tell } from './batch.js';
import { dropChecks, isPending } from './checks.js';
import { setExternal } from './external-errors.js';
import {
  AWAKE,
  EDITED,
  REVEALED,
  SELF_DEFAULTED,
  TOUCHED,
  clearFlags,
  has,
  setFlag,
  walkFlagged,
} from './flags.js';
import type { ResetType } from './form-types.js';
import { initialOf, markOf, setMarks } from './marks.js';
import type { FieldNode, MarkName, Store } from './model.js';
import { isDirty, readValue } from './read.js';
import { reconsider } from './reader.js';
import { release } from './showing.js';
import { childOf, hasInput, settingOf, walk } from './tree.js';
import { forgetText, write } from './write.js';

function emptiedValue(node: FieldNode): unknown {
  const emptyValue = settingOf(node, 'emptyValue');
  if (emptyValue !== undefined) return emptyValue;
  const value = readValue(node);
  const type = node.schema?.type ?? typeNameOf(value ?? initialOf(node));
  if (!isPlainObject(value) || hasInput(node)) {
    return type === 'array' ? [] : getOwn({ string: '', boolean: false }, type);
  }
  const group: Structure = {};
  for (const key of new Set([...keysOf(value), ...(node.children?.keys() ?? [])])) {
    const emptied = emptiedValue(childOf(node, key));
    if (emptied !== undefined) group[key] = emptied;
  }
  return group;
}

/** Takes a node back to before anyone had used it. */
function forgetUse(node: FieldNode): void {
  clearFlags(node, TOUCHED | EDITED | REVEALED | AWAKE);
  setExternal(node, undefined);
  forgetText(node);
  dropChecks(node, (check) => isPending(check) || !!node.schema?.debounce);
  for (const binding of node.bindings) binding.onReplace?.(true);
  node.store.toPrune.add(node);
}

function forgetSubmits(store: Store): void {
  store.submitCount = 0;
  store.submitError = undefined;
  store.isSubmitted = store.hasFailed = store.awaitsErrors = false;
  release(store);
}

/** Ends a submit that has not reached its handler. */
export function cancelSubmit(store: Store): void {
  store.resets++;
  if (!store.submission?.isHandedOver) store.submission = undefined;
  tell(store.root);
}

/** Sets marks, and has everything that depends on them looked at again. */
function remark(scope: FieldNode, value: unknown, names?: readonly MarkName[]): void {
  setMarks(scope, value, names);
  walk(scope, (node) => {
    reconsider(node);
    if (node.watchers.length) tell(node);
  });
}

export function reset(scope: FieldNode, type: ResetType = 'initial'): void {
  const { store } = scope;
  const value = type === 'clean' ? emptiedValue(scope) : markOf(scope, type);
  cancelSubmit(store);
  if (write(scope, value, value !== undefined || Array.isArray(scope.parent?.value))) {
    store.hasEdits = true;
  }
  // Whatever a handler resets to counts as clean once its submit has succeeded.
  remark(scope, value, type === 'clean' ? ['sent'] : ['baseline', 'sent']);
  // The rows are back in the order of this mark, so they no longer need marks of their own.
  for (const name of ['initial', 'saved'] as const) setMarks(scope, markOf(scope, name), [name]);
  walk(scope, forgetUse);
  if (!scope.parent) forgetSubmits(store);
  if (store.submission) store.submission.wasReset = true;
}

/** Whether a new list lacks this row, or has it elsewhere, so that its edits would land on another. */
function hasLostItsPlace(row: FieldNode, fresh: readonly unknown[]): boolean {
  const [atIndex, was] = [getOwn(fresh, row.key), initialOf(row)];
  if (atIndex === undefined) return true;
  return !isEqual(atIndex, was) && fresh.some((other) => isEqual(other, was));
}

/** `fresh`, but with the values of the edited fields that `keeps` picks. */
function withEdits(
  node: FieldNode,
  fresh: unknown,
  keeps: (node: FieldNode) => boolean,
  read = readValue,
): unknown {
  if (node.flags & EDITED && keeps(node)) return read(node);
  let result = fresh;
  for (const [key, child] of node.children ?? []) {
    const value = has(child, EDITED)
      ? withEdits(child, getOwn(fresh, key), keeps, read)
      : getOwn(fresh, key);
    if (value === getOwn(fresh, key)) continue;
    if (Array.isArray(node.value) && hasLostItsPlace(child, toList(fresh))) return read(node);
    if (result === fresh) result = shallowCopy(isStructure(fresh) ? fresh : {});
    (result as Structure)[key] = value;
  }
  return result;
}

/** Takes new defaults. `keep` says which fields hold on to what they have. */
export function initialize(store: Store, defaults: object, keep?: 'edited' | 'dirty'): boolean {
  const { root } = store;
  const fresh = isPlainObject(defaults) ? defaults : { ...defaults };
  const keeps = keep === 'dirty' ? isDirty : (): boolean => true;
  const before = new Map<FieldNode, unknown>();
  walk(root, (node) => node.bindings.length && before.set(node, readValue(node)));

  // Defaults that arrive during a submit do not yet hold what it is saving.
  const isSaving = keep === 'edited' && store.submission?.isHandedOver;
  const sent = isSaving && withEdits(root, fresh, keeps, (node) => markOf(node, 'sent'));

  const hasChanged = write(root, keep ? withEdits(root, fresh, keeps) : fresh);
  store.hasDefaults = true;
  walkFlagged(root, SELF_DEFAULTED, (node) => setFlag(node, SELF_DEFAULTED, false));
  remark(root, fresh);
  if (sent) setMarks(root, sent, ['sent']);
  if (store.submission) store.submission.wasReset = false;
  if (!keep) {
    cancelSubmit(store);
    walk(root, forgetUse);
    forgetSubmits(store);
  }
  before.forEach((value, node) => {
    store.toDefault.add(node);
    if (!keep || node.status !== 'live' || value === readValue(node)) return;
    setFlag(node, EDITED, false);
    for (const binding of node.bindings) binding.onReplace?.(true);
  });
  return hasChanged;
}

/** Follows a save. Fields that hold what was saved are unedited, and follow new defaults again. */
export function noteSaved({ root, foundDirty }: Store): void {
  foundDirty.forEach(tell);
  foundDirty.clear();
  walkFlagged(root, EDITED, (node) => (isDirty(node) ? tell(node) : setFlag(node, EDITED, false)));
}

export function markSaved(store: Store): void {
  setMarks(store.root, readValue(store.root), ['baseline', 'saved']);
  if (store.submission) store.submission.wasOvertaken = true;
  noteSaved(store);
}
