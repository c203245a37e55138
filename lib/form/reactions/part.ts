import { engineIn } from '../../validation/index.js';
import type { Computed } from '../../validation/index.js';
import { closeTracker, invalidateTracker, write } from '../../kernel/index.js';
import type { Copies, FieldNode, Part, Store } from '../../kernel/index.js';
import { report } from '../options.js';
import { isSwitchedOff } from '../rules/index.js';
import { announceEdits, followEdits, noteChange } from './on-edit.js';
import { engineOf } from './state.js';

function compute(node: FieldNode, copies: Copies): void {
  const computed = node.schema?.computed ?? node.store.reactions.computations.get(node)?.computed;
  if (computed) engineOf(computed).update(node, copies);
}

/** Not sooner, as a field that `when` switches off may well have nothing to compute from. */
function reportComputeError(node: FieldNode): void {
  const computation = node.obstacle && node.store.reactions.computations.get(node);
  if (!computation || computation.isReported || isSwitchedOff(node)) return;
  computation.isReported = true;
  report(node.store, computation.error);
}

export const reactionsPart: Part = {
  initStore(store) {
    store.reactions = {
      computations: new Map(),
      previous: new Map(),
      changes: new Map(),
      edits: [],
    };
  },
  steps: { compute, show: reportComputeError },
  onBinding: followEdits,
  onSettings(node, was, next) {
    if (!was.onEdit !== !next.onEdit) followEdits(node);
    return false;
  },
  onChange(node, cause) {
    noteChange(node, cause);
    // Whatever else has written to a computed field gives way to its function.
    const computation = cause !== 'computed' && node.store.reactions.computations.get(node);
    if (computation) invalidateTracker(computation.tracker);
  },
  onRetire(node) {
    const { computations, previous } = node.store.reactions;
    closeTracker(computations.get(node)?.tracker);
    computations.delete(node);
    previous.delete(node);
  },
  afterFlush: announceEdits,
};

/** Fills in the computed fields before any flush, so that the first render has them right. */
export function computeFirstValues(store: Store): void {
  const { root, options } = store;
  const { schema } = store.rules;
  const computed = engineIn(schema)?.computeAll(
    schema!,
    root.value,
    options.meta ?? {},
    options.locale,
  );
  if (computed) write(root, computed.values, 'computed');
}

export function previewComputed(node: FieldNode, computed: Computed): unknown {
  return engineOf(computed).preview(node, computed);
}
