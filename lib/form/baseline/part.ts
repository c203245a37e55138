import { isEqual } from '../../values/equality.js';
import { NONE, isEdit, queue } from '../../kernel/index.js';
import type { Part } from '../../kernel/index.js';
import { isDirty, setEdited } from './dirtiness.js';
import { fillInDefault, withdrawDefault } from './own-defaults.js';
import { noteNewRecord } from './records.js';
import { pinSnapshots, snapshotOf } from './snapshots.js';

export const baselinePart: Part = {
  initStore(store) {
    store.baseline = {
      holders: new Set(),
      foundDirty: new Set(),
      hasDefaults: false,
      resets: 0,
      isStartingOver: false,
      epoch: 0,
      loads: 0,
      records: 0,
      withdrawn: undefined,
      leavingListeners: new Set(),
      lastSave: undefined,
      unanswered: NONE,
      lateSaves: [],
      unsent: new Map(),
      doubt: undefined,
    };
  },
  initNode(node) {
    node.snapshots = undefined;
  },
  steps: { default: fillInDefault },
  fieldState: { isDirty },

  onBinding(node, hasCome) {
    if (hasCome && node.value === undefined) queue('default', node);
  },
  onSettings(node, was, next) {
    const hasNewDefault =
      node.value === undefined &&
      !(isEqual(was.defaultValue, next.defaultValue) && isEqual(was.blankValue, next.blankValue));
    if (hasNewDefault) queue('default', node);
    return hasNewDefault;
  },
  onWrite(node, cause) {
    // Taking out a row edits its list.
    if (isEdit(cause)) setEdited(node.status === 'live' ? node : node.parent!, true);
    if (cause === 'input' || cause === 'code') noteNewRecord(node.store);
  },
  // A new row starts from its own value, and is dirty: it has nothing to do with its position.
  onNewRow: (row) => pinSnapshots(row, (name) => (name === 'initial' ? row.value : undefined)),
  beforeMove: (row) => pinSnapshots(row, (name) => snapshotOf(row, name)),
  onReset: (node) => setEdited(node, false),
  onClear(node, copies) {
    withdrawDefault(node, copies);
    setEdited(node, false);
  },
  onRetire(node) {
    const { holders, foundDirty, unsent } = node.store.baseline;
    holders.delete(node);
    foundDirty.delete(node);
    unsent.delete(node);
    setEdited(node, false);
  },
  needs: (node) => !!node.snapshots,
};
