/** `markSaved`, of the form or of one part of it. */
import { isEqual } from '../../values/equality.js';
import { keysOf, rowsOf, setIn } from '../../values/structure.js';
import { childOf, keysTo, orAbsent, readValue } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { noteSaved } from './saving.js';
import { pinSnapshots, setSnapshots, snapshotOf } from './snapshots.js';
import { SAVED_NAMES } from './state.js';
import type { SnapshotName } from './state.js';

/** Where a row stands in a snapshot of its list, or -1 if it is not in it. */
function indexIn(rows: readonly unknown[], row: FieldNode, name: SnapshotName): number {
  const was = snapshotOf(row, name);
  if (was === undefined) return -1;
  return isEqual(rows[+row.key], was) ? +row.key : rows.findIndex((other) => isEqual(other, was));
}

/** A snapshot of the row's list with `value` for the row. A new row goes after its predecessor. */
function withRow(row: FieldNode, value: unknown, name: SnapshotName): unknown[] {
  const list = row.parent!;
  const rows = [...rowsOf(snapshotOf(list, name))];
  const index = indexIn(rows, row, name);
  if (index >= 0) {
    rows[index] = value;
    return rows;
  }
  const siblings = keysOf(list.value).map((key) => childOf(list, key));
  const before = siblings.slice(0, +row.key).map((other) => indexIn(rows, other, name));
  // The other rows are about to lose their places in the snapshot.
  for (const other of siblings) pinSnapshots(other, (held) => snapshotOf(other, held));
  rows.splice(before.reduce((a, b) => Math.max(a, b), -1) + 1, 0, value);
  return rows;
}

/** Sets a node's snapshot, and its part in those of the groups around it. */
function setUpward(node: FieldNode, value: unknown, name: SnapshotName): void {
  const { parent, key } = node;
  if (parent) {
    const around = Array.isArray(parent.value)
      ? withRow(node, value, name)
      : setIn(snapshotOf(parent, name), [key], orAbsent(value));
    setUpward(parent, around, name);
  }
  if (node.snapshots) node.snapshots[name] = value;
}

export function markSaved(node: FieldNode): void {
  const { store } = node;
  if (node.status !== 'live') return;
  const value = readValue(node);
  for (const name of SAVED_NAMES) setUpward(node, value, name);
  setSnapshots(node, value, SAVED_NAMES);
  const { doubt } = store.baseline;
  store.baseline.doubt = node.parent && doubt && setIn(doubt, keysTo(node), value);
  noteSaved(store);
}
