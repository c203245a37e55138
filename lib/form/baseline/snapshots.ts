/**
 * Most nodes find their snapshot inside their parent's. A row that has moved holds its own, and so
 * keeps its starting value at no cost to the rest.
 */
import { ABSENT, getOwn, setIn } from '../../values/structure.js';
import {
  FACT,
  closest,
  isWithin,
  keysTo,
  markChanged,
  wakeTrackers,
  walk,
} from '../../kernel/index.js';
import type { Copies, FieldNode } from '../../kernel/index.js';
import { SNAPSHOT_NAMES } from './state.js';
import type { SnapshotName, Snapshots } from './state.js';

function holds(node: FieldNode, name: SnapshotName): boolean {
  return !node.parent || (!!node.snapshots && name in node.snapshots);
}

export function snapshotOf(node: FieldNode, name: SnapshotName): unknown {
  if (holds(node, name)) return node.snapshots?.[name];
  return getOwn(snapshotOf(node.parent!, name), node.key);
}

/** The node's default. */
export function initialOf(node: FieldNode): unknown {
  return snapshotOf(node, 'initial');
}

/** The value at which the node is not dirty. */
export function baselineOf(node: FieldNode): unknown {
  return snapshotOf(node, 'baseline');
}

/** Gives a node snapshots of its own, so that they go with it. */
export function pinSnapshots(node: FieldNode, valueOf: (name: SnapshotName) => unknown): void {
  const snapshots: Snapshots = {};
  for (const name of SNAPSHOT_NAMES) snapshots[name] = valueOf(name);
  node.snapshots = snapshots;
  node.store.baseline.holders.add(node);
}

export function setSnapshots(
  node: FieldNode,
  value: unknown,
  names: readonly SnapshotName[] = SNAPSHOT_NAMES,
  copies?: Copies,
): void {
  for (const name of names) {
    const holder = closest(node, (at) => holds(at, name))!;
    const snapshots = (holder.snapshots ??= {});
    if (snapshotOf(node, name) !== (value === ABSENT ? undefined : value)) {
      snapshots[name] = setIn(snapshots[name], keysTo(node, holder), value, copies);
    }
  }
  if (!node.children) return;
  for (const row of node.store.baseline.holders) {
    if (row !== node && isWithin(row, node)) for (const name of names) delete row.snapshots![name];
  }
}

/** Sets snapshots, and has everything that depends on them looked at again. */
export function rebase(scope: FieldNode, value: unknown, names?: readonly SnapshotName[]): void {
  setSnapshots(scope, value, names);
  walk(scope, (node) => {
    wakeTrackers(node, FACT);
    if (node.watchers.length) markChanged(node);
  });
  const { baseline, host } = scope.store;
  if (scope.parent || !host) return;
  baseline.isStartingOver = true;
  host.afterCommit(() => (baseline.isStartingOver = false));
}
