/** The `dirtyFields` state. */
import { differs, reuse } from '../../values/equality.js';
import { joinPath } from '../../values/path.js';
import { getOwn, isStructure, keysOf, rowsOf } from '../../values/structure.js';
import { hasFlag, hasInput, readValue } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { hasUnreadableText } from '../entry/index.js';
import type { FormState } from '../types.js';
import { comparedWith, isDirty } from './dirtiness.js';
import { baselineOf } from './snapshots.js';
import { DERIVED } from './state.js';

/** The paths of the fields that differ from `was`, and of lists whose rows have come, gone or moved. */
function dirtyPaths(
  node: FieldNode | undefined,
  is: unknown,
  was: unknown,
  path: string,
  above: readonly unknown[],
): string[] {
  if (!differs(is, was) && !(node && hasUnreadableText(node))) return [];
  if (node && hasFlag(node, DERIVED) && !isDirty(node) && !node.snapshots) return [];
  const isGroup =
    (isStructure(is) || isStructure(was) || node?.children) && !(node && hasInput(node));
  // A value may refer back to itself.
  if (!isGroup || (isStructure(is ?? was) && above.includes(is ?? was))) return [path];
  const isList = Array.isArray(is);
  const keys = [
    ...keysOf(is),
    ...(isList ? [] : [...keysOf(was), ...(node?.children?.keys() ?? [])]),
  ];
  const paths = [...new Set(keys)].flatMap((key) => {
    const child = node?.children?.get(key);
    const before =
      child?.snapshots && !child.store.baseline.doubt ? baselineOf(child) : getOwn(was, key);
    return dirtyPaths(child, getOwn(is, key), before, joinPath(path, key), [...above, is ?? was]);
  });
  const hasOtherRows = rowsOf(is).length !== rowsOf(was).length;
  return hasOtherRows || !paths.length ? [path, ...paths] : paths;
}

export function dirtyFieldsOf(store: Store): FormState['dirtyFields'] {
  const { root, baseline } = store;
  const paths = dirtyPaths(root, readValue(root), comparedWith(store), '', []);
  const fields = Object.fromEntries(paths.map((path) => [path, true as const]));
  return (baseline.dirtyFields = reuse(baseline.dirtyFields, fields));
}
