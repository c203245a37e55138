/** Puts a draft back into a form, as if the user had just typed it. */
import { differs, isEmpty, isEqual } from '../values/equality.js';
import type { Keys } from '../values/path.js';
import { ABSENT, getIn, getOwn, isPlainObject, isStructure, keysOf } from '../values/structure.js';
import { schemaAt } from '../validation/index.js';
import {
  batch,
  closest,
  nodeAt,
  orAbsent,
  queue,
  readValue,
  readValueAt,
  refreshInputs,
  revive,
  walk,
  write,
} from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { baselineOf, hasEdits, isEdited, setEdited, withEdits } from '../form/baseline/index.js';
import type { EditPolicy } from '../form/baseline/index.js';
import { writeMeta } from '../form/meta.js';
import { UNCHANGED } from './record.js';
import type { Change, Changes } from './record.js';
import { NO_BAN, WITHHELD, filledIn, storable } from './storable.js';
import type { Ban } from './storable.js';

/** A value that is waiting for its default, and the path that this will have. */
export interface Gap {
  node: FieldNode;
  path: Keys;
}

/** The form may have been redesigned since, and text where it expects a list would break it. */
function fits(root: FieldNode, { path, value }: Change): boolean {
  const holdsFields = (_: string, level: number): boolean => {
    const keys = path.slice(0, level);
    const group = readValueAt(root, keys);
    return isEmpty(group) ? schemaAt(root.schema, keys)?.type !== 'array' : isPlainObject(group);
  };
  const current = readValueAt(root, path);
  const isAlike = isStructure(value) && Array.isArray(value) === Array.isArray(current);
  return path.every(holdsFields) && (isAlike || isEmpty(value) || !isStructure(current));
}

/** The changes that may be made to `root`, each with the value to set. */
function admitted(root: FieldNode, changes: readonly Change[], isBanned: Ban): Change[] {
  return changes.flatMap((change) => {
    const { path } = change;
    const current = readValueAt(root, path);
    // What is excluded today may not have been when the draft was stored.
    const kept = storable(change.value, current, path, isBanned);
    if (kept === WITHHELD || !fits(root, change)) return [];
    return 'value' in change ? { path, value: filledIn(kept, current) } : change;
  });
}

/** A draft has no old list to compare with, so only a row that it lacks is known to be another. */
const TYPING_WINS: EditPolicy = {
  isAnotherRow: (row, drafted) => getOwn(drafted, row.key) === undefined,
};

/** An uncontrolled widget takes a new value only by mounting again. */
function refreshWidgets(node: FieldNode): void {
  walk(node, (below) => refreshInputs(below, true));
}

function restoreValue(store: Store, change: Change, overwrites: boolean): boolean {
  const node = nodeAt(store.root, change.path);
  queue('prune', node);
  if (!overwrites && closest(node, isEdited)) return false;
  const value = overwrites ? change.value : withEdits(node, change.value, TYPING_WINS);
  if (value !== undefined && isEqual(value, readValue(node))) return false;
  write(node, 'value' in change ? value : orAbsent(value), 'draft');
  // Even where nothing changed: a value that was cleared must keep out a default that comes later.
  setEdited(node, true);
  refreshWidgets(node);
  return true;
}

function restoreMeta(store: Store, change: Change, overwrites: boolean): boolean {
  const { path, value } = change;
  const wasSet = differs(readValueAt(store.meta, path), getIn(store.options.meta, path));
  return (
    (overwrites || !wasSet) &&
    writeMeta(nodeAt(store.meta, path), 'value' in change ? value : ABSENT)
  );
}

/** Makes the changes, and gives those that took effect. Only `overwrites` lets them undo an edit. */
export function restore(store: Store, draft: Changes, isBanned: Ban, overwrites: boolean): Changes {
  return batch(store, () => ({
    values: admitted(store.root, draft.values, isBanned).filter((change) =>
      restoreValue(store, change, overwrites),
    ),
    meta: admitted(store.meta, draft.meta, NO_BAN).filter((change) =>
      restoreMeta(store, change, overwrites),
    ),
  }));
}

/** The places that the draft leaves to the defaults, where the form has none yet. */
export function gapsIn(store: Store, draft: Changes): Gap[] {
  const visit = (stored: unknown, path: Keys): Gap[] => {
    if (stored !== UNCHANGED) {
      return keysOf(stored).flatMap((key) => visit(getOwn(stored, key), [...path, key]));
    }
    const isMissing = getIn(baselineOf(store.root), path) === undefined;
    return isMissing ? [{ node: nodeAt(store.root, path), path }] : [];
  };
  return draft.values.flatMap(({ path, value }) => visit(value, path));
}

/** Fills the gaps whose defaults have arrived, wherever their rows are now. Gives the rest. */
export function fillGaps(store: Store, gaps: readonly Gap[]): Gap[] {
  return batch(store, () =>
    gaps.filter(({ node: found, path }) => {
      const value = getIn(baselineOf(store.root), path);
      if (value === undefined) return true;
      const node = revive(found);
      if (node.parent!.isPresent && !hasEdits(node)) write(node, value, 'draft');
      return false;
    }),
  );
}

/** Undoes the changes that `restore` made, other than those that the user has built on since. */
export function takeBack(store: Store, made: Changes): void {
  const undo = (root: FieldNode, start: unknown, changes: Change[]): void => {
    for (const { path, value } of changes) {
      if (!isEqual(readValueAt(root, path), value)) continue;
      const [node, before] = [nodeAt(root, path), getIn(start, path)];
      write(node, orAbsent(before), 'draft');
      setEdited(node, false);
      refreshWidgets(node);
    }
  };
  batch(store, () => {
    undo(store.root, baselineOf(store.root), made.values);
    undo(store.meta, store.options.meta, made.meta);
  });
}
