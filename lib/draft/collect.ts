/** A draft holds only what the user changed, so that fields they left alone follow newer defaults. */
import { differs } from '../values/equality.js';
import type { Keys } from '../values/path.js';
import { getIn, getOwn, hasOwn, isPlainObject, keysOf } from '../values/structure.js';
import { findNode, readValue } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { baselineOf, comparedWith, isEdited } from '../form/baseline/index.js';
import type { Change } from './record.js';
import { NO_BAN, WITHHELD, filledIn, storable } from './storable.js';
import type { Ban } from './storable.js';

/** A list, or an object that was set in one go (a chosen option, say), only makes sense whole. */
function isGroup(value: unknown, before: unknown, node: FieldNode | undefined): boolean {
  const wasSetWhole = !!node && isEdited(node);
  return isPlainObject(value) && (before == null || isPlainObject(before)) && !wasSetWhole;
}

function changesIn(root: FieldNode, start: unknown, isBanned: Ban): Change[] {
  const visit = (group: unknown, groupBefore: unknown, parent: Keys): Change[] =>
    [...new Set([...keysOf(group), ...keysOf(groupBefore)])].flatMap((key) => {
      const [value, before] = [getOwn(group, key), getOwn(groupBefore, key)];
      const path = [...parent, key];
      if (!differs(value, before) || isBanned(path)) return [];
      if (!hasOwn(group, key)) return { path };
      if (isGroup(value, before, findNode(root, path))) return visit(value, before, path);
      const kept = storable(value, before, path, isBanned);
      const isChange = kept !== WITHHELD && differs(filledIn(kept, before), before);
      return isChange ? { path, value: kept } : [];
    });
  return visit(readValue(root), start, []);
}

/**
 * The values that have not been submitted. Among the `restored` there may be some that clear a
 * default which has yet to arrive, and so look like no change for now.
 */
export function unsentValues(store: Store, isBanned: Ban, restored: readonly Change[]): Change[] {
  const { root } = store;
  const baseline = baselineOf(root);
  const stillClears = ({ path, value }: Change): boolean => {
    const node = findNode(root, path);
    if (!node || !isEdited(node) || getIn(baseline, path) !== undefined) return false;
    return !differs(value, undefined) && !differs(readValue(node), undefined);
  };
  return [...changesIn(root, comparedWith(store), isBanned), ...restored.filter(stillClears)];
}

/** What `setMeta` has changed. The rest comes from the `meta` option, which knows better. */
export function changedMeta(store: Store): Change[] {
  return changesIn(store.meta, store.options.meta, NO_BAN);
}
