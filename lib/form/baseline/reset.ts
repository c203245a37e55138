import { typeNameOf } from '../../values/convert.js';
import { mistake } from '../../values/mistake.js';
import { getOwn, isPlainObject, keysOf } from '../../values/structure.js';
import type { Structure } from '../../values/structure.js';
import {
  batch,
  childOf,
  hasInput,
  isWithin,
  markChanged,
  orAbsent,
  queue,
  readValue,
  refreshInputs,
  settingOf,
  walk,
  write,
} from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import type { ResetOptions, ResetType } from '../types.js';
import { setEdited } from './dirtiness.js';
import { initialOf, rebase, setSnapshots, snapshotOf } from './snapshots.js';
import { pendingSave } from './state.js';
import type { SnapshotName } from './state.js';

/**
 * The snapshots that each type of reset sets. A handler that empties its form leaves it clean once
 * the submit has succeeded. But going back to the last save does not undo the one under way.
 */
const REBASED: Record<ResetType, readonly SnapshotName[]> = {
  initial: ['baseline', 'sent'],
  clean: ['sent'],
  saved: ['baseline'],
};

function emptiedValue(node: FieldNode): unknown {
  const emptyValue = settingOf(node, 'emptyValue');
  if (emptyValue !== undefined) return emptyValue;
  const value = readValue(node);
  if (!isPlainObject(value) || hasInput(node)) {
    const type = node.schema?.type ?? typeNameOf(value ?? initialOf(node));
    return getOwn({ string: '', boolean: false, array: [] }, type);
  }
  const group: Structure = {};
  for (const key of new Set([...keysOf(value), ...(node.children?.keys() ?? [])])) {
    const emptied = emptiedValue(childOf(node, key));
    if (emptied !== undefined) group[key] = emptied;
  }
  return group;
}

/** Forgets all that was done in `scope` other than to its value. */
export function startAfresh(scope: FieldNode): void {
  const { baseline, parts, root } = scope.store;
  baseline.resets++;
  markChanged(root);
  walk(scope, (node) => {
    for (const part of parts) part.onReset?.(node);
    refreshInputs(node, true);
    queue('prune', node);
  });
}

/** What a save under way holds has just been discarded, and must not return with the server's copy. */
function keepOverSave(scope: FieldNode): void {
  pendingSave(scope.store)?.edits.forEach((_, node) => {
    if (node.status === 'live' && isWithin(node, scope)) setEdited(node, true);
  });
}

function resetNode(scope: FieldNode, type: ResetType): void {
  const { baseline } = scope.store;
  const value = type === 'clean' ? emptiedValue(scope) : snapshotOf(scope, type);
  const isRow = Array.isArray(scope.parent?.value);
  write(scope, isRow ? value : orAbsent(value), 'reset');
  rebase(scope, value, REBASED[type]);
  // The rows are back in the order of this snapshot, so they no longer need their own.
  for (const name of ['initial', 'saved'] as const) {
    setSnapshots(scope, snapshotOf(scope, name), [name]);
  }
  startAfresh(scope);
  if (type === 'saved') return keepOverSave(scope);
  if (baseline.lastSave) baseline.lastSave.wasReset = true;
  if (scope.parent) return;
  baseline.epoch++;
  baseline.doubt = undefined;
}

export function resetNodes(store: Store, nodes: FieldNode[], options?: ResetOptions): void {
  const type = options?.type ?? 'initial';
  if (!Object.hasOwn(REBASED, type)) {
    mistake(
      `Unknown reset type "${type}".`,
      process.env.NODE_ENV !== 'production' && 'Use "initial", "clean" or "saved".',
    );
  }
  batch(store, () => nodes.forEach((node) => resetNode(node, type)));
}
