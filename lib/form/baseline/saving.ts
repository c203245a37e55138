/** What counts as saved. */
import { markChanged, readValue, walk, walkFlagged } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import { isDirty, setEdited } from './dirtiness.js';
import { takeServerCopy } from './initialize.js';
import { setSnapshots } from './snapshots.js';
import { EDITED } from './state.js';

/** Fields that hold what was saved are no longer edited, and so follow new defaults again. */
function noteSaved({ root, baseline: { foundDirty } }: Store): void {
  foundDirty.forEach(markChanged);
  foundDirty.clear();
  walkFlagged(root, EDITED, (node) => (isDirty(node) ? markChanged(node) : setEdited(node, false)));
}

export function markSaved(store: Store): void {
  setSnapshots(store.root, readValue(store.root), ['baseline', 'saved']);
  noteSaved(store);
}

/** The present values are being handed over. */
export function beginSave({ root, baseline }: Store): void {
  const values = readValue(root);
  setSnapshots(root, values, ['sent']);
  baseline.pendingSave = { values, wasReset: false, answered: new Set() };
}

/** What was sent is what now counts as saved, for each row wherever it has moved since. */
export function confirmSave(store: Store): void {
  const { root, baseline } = store;
  const { values, wasReset, answered } = baseline.pendingSave!;
  baseline.pendingSave = undefined;
  for (const { snapshots } of baseline.holders) {
    for (const name of ['baseline', 'saved'] as const) {
      if ('sent' in snapshots!) snapshots[name] = snapshots['sent'];
      else delete snapshots![name];
    }
  }
  if (wasReset) setSnapshots(root, values, ['saved']);
  // A field that has changed since may look clean, and yet differ from what was sent.
  if (readValue(root) !== values) walk(root, markChanged);
  noteSaved(store);
  if (!wasReset) answered.forEach(takeServerCopy);
}

/** The server has not taken what was sent. */
export function abandonSave({ baseline }: Store): void {
  baseline.pendingSave = undefined;
}
