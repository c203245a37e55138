import { ABSENT, getOwn, isStructure, shallowCopy } from './structure.js';

/** A copy of a group or list with some children replaced, or left out. */
export function rebuild(value: unknown, changes: Iterable<readonly [string, unknown]>): unknown {
  if (!isStructure(value) && value != null) return value;
  let copy = value && shallowCopy(value);
  for (const [key, child] of changes) {
    if (child !== ABSENT) {
      // A Standard Schema may give a default for a field whose group is missing.
      if (!Object.is(child, getOwn(value, key))) (copy ??= {})[key] = child;
    } else if (Array.isArray(copy)) {
      if (Object.hasOwn(copy, key)) copy[key] = ABSENT;
    } else if (copy) {
      delete copy[key];
    }
  }
  return Array.isArray(copy) ? copy.filter((item) => item !== ABSENT) : copy;
}
