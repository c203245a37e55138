import { typeNameOf } from '../values/convert.js';
import { getOwn, isPlainObject, keysOf } from '../values/structure.js';
import type { Structure } from '../values/structure.js';
import { tell } from './batch.js';
import { dropChecks, isPending } from './checks.js';
import { setExternal } from './external-errors.js';
import { AWAKE, EDITED, REVEALED, TOUCHED, clearFlags, setFlag, walkFlagged } from './flags.js';
import type { ResetType } from './form-types.js';
import { initialOf, markOf, setMarks } from './marks.js';
import type { FieldNode, MarkName, Store } from './model.js';
import { PRUNE, queue } from './queues.js';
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
  queue(PRUNE, node);
}

/** Forgets how the last submit ended. */
export function forgetOutcome(store: Store): void {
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

/** Forgets all that was done in `scope` other than to its value. */
export function startAfresh(scope: FieldNode): void {
  const { store } = scope;
  cancelSubmit(store);
  walk(scope, forgetUse);
  if (scope.parent) return;
  store.submitCount = 0;
  forgetOutcome(store);
}

/** Sets marks, and has everything that depends on them looked at again. */
export function remark(scope: FieldNode, value: unknown, names?: readonly MarkName[]): void {
  setMarks(scope, value, names);
  walk(scope, (node) => {
    reconsider(node);
    if (node.watchers.length) tell(node);
  });
  const { store } = scope;
  if (scope.parent ?? !store.host) return;
  store.isStartingOver = true;
  store.host!.afterCommit(() => (store.isStartingOver = false));
}

export function reset(scope: FieldNode, type: ResetType = 'initial'): void {
  const { store } = scope;
  const value = type === 'clean' ? emptiedValue(scope) : markOf(scope, type);
  if (write(scope, value, value !== undefined || Array.isArray(scope.parent?.value))) {
    store.hasEdits = true;
  }
  // Whatever a handler resets to counts as clean once its submit has succeeded.
  remark(scope, value, type === 'clean' ? ['sent'] : ['baseline', 'sent']);
  // The rows are back in the order of this mark, so they no longer need marks of their own.
  for (const name of ['initial', 'saved'] as const) setMarks(scope, markOf(scope, name), [name]);
  startAfresh(scope);
  if (store.submission) store.submission.wasReset = true;
}

/** Follows a save. Fields that hold what was saved are unedited, and follow new defaults again. */
export function noteSaved({ root, foundDirty }: Store): void {
  foundDirty.forEach(tell);
  foundDirty.clear();
  walkFlagged(root, EDITED, (node) => (isDirty(node) ? tell(node) : setFlag(node, EDITED, false)));
}

export function markSaved(store: Store): void {
  setMarks(store.root, readValue(store.root), ['baseline', 'saved']);
  noteSaved(store);
}
