import { getOwn, isStructure, shallowCopy } from '../values/structure.js';

/** Stands in for the value of a field that `when` has switched off. */
export const LEFT_OUT = Symbol();

/** A copy of a group or list with some children replaced, or left out. */
export function rebuild(value: unknown, changes: Iterable<readonly [string, unknown]>): unknown {
  if (!isStructure(value) && value != null) return value;
  let copy = value && shallowCopy(value);
  for (const [key, child] of changes) {
    if (child !== LEFT_OUT) {
      // A Standard Schema may give a default for a field whose group is missing.
      if (!Object.is(child, getOwn(value, key))) (copy ??= {})[key] = child;
    } else if (Array.isArray(copy)) {
      if (Object.hasOwn(copy, key)) copy[key] = LEFT_OUT;
    } else if (copy) {
      delete copy[key];
    }
  }
  return Array.isArray(copy) ? copy.filter((item) => item !== LEFT_OUT) : copy;
}
