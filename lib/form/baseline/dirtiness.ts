import { differs } from '../../values/equality.js';
import {
  getIn,
  getOwn,
  hasOwn,
  isPlainObject,
  keysOf,
  mapValues,
  rowsOf,
} from '../../values/structure.js';
import {
  hasFlag,
  hasOwnFlag,
  keysTo,
  queueUpward,
  readValue,
  setFlag,
} from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { hasUnreadableText } from '../entry/index.js';
import { baselineOf } from './snapshots.js';
import { DERIVED, EDITED } from './state.js';

/** Stands where the server may hold either of two values. Nothing equals it. */
const UNKNOWN = Symbol('unknown');

/** What `a` and `b` agree on. */
export function commonGround(a: unknown, b: unknown): unknown {
  if (!differs(a, b)) return a;
  if (!isPlainObject(a) || !isPlainObject(b)) return UNKNOWN;
  return mapValues({ ...a, ...b }, (_, key) => commonGround(getOwn(a, key), getOwn(b, key)));
}

/** What the values have to be for the form to be clean. Compare with it, but never show it. */
export function comparedWith({ root, baseline }: Store): unknown {
  return baseline.doubt ?? baselineOf(root);
}

export function isDerived(node: FieldNode): boolean {
  return hasOwnFlag(node, DERIVED);
}

export function setDerived(node: FieldNode, isOn: boolean): void {
  setFlag(node, DERIVED, isOn);
}

function differsBesideDerived(node: FieldNode, baseline: unknown): boolean {
  if (isDerived(node)) return false;
  const value = readValue(node);
  const differsAt = (key: string): boolean => {
    const [child, was] = [node.children!.get(key), getOwn(baseline, key)];
    return child ? differsFrom(child, was) : differs(getOwn(value, key), was);
  };
  return (
    rowsOf(value).length !== rowsOf(baseline).length ||
    keysOf(value).some(differsAt) ||
    keysOf(baseline).some((key) => !hasOwn(value, key) && differsAt(key))
  );
}

function differsFrom(node: FieldNode, baseline: unknown): boolean {
  if (hasFlag(node, DERIVED)) return differsBesideDerived(node, baseline);
  // The child written last nearly always settles it, and spares copying and comparing the rest.
  const child = node.lastWritten;
  if (child?.status === 'live' && differsFrom(child, getOwn(baseline, child.key))) return true;
  return differs(readValue(node), baseline);
}

export function isDirty(node: FieldNode): boolean {
  const { doubt, foundDirty } = node.store.baseline;
  const expected = doubt ? getIn(doubt, keysTo(node)) : baselineOf(node);
  const dirty = hasUnreadableText(node) || differsFrom(node, expected);
  if (dirty && node.status === 'live') foundDirty.add(node);
  return dirty;
}

/** Whether this very node was edited, as opposed to one inside it. */
export function isEdited(node: FieldNode): boolean {
  return hasOwnFlag(node, EDITED);
}

/** Whether the node or one inside it was edited. */
export function hasEdits(node: FieldNode): boolean {
  return hasFlag(node, EDITED);
}

/** An edited field keeps its value when new defaults come. */
export function setEdited(node: FieldNode, isOn: boolean): void {
  if (isEdited(node) === isOn) return;
  setFlag(node, EDITED, isOn);
  queueUpward('show', node);
}
