import { differs } from '../../values/equality.js';
import { getOwn } from '../../values/structure.js';
import { hasFlag, hasOwnFlag, queueUpward, readValue, setFlag } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { hasUnreadableText } from '../entry/index.js';
import { baselineOf } from './snapshots.js';
import { EDITED } from './state.js';

function differsFrom(node: FieldNode, baseline: unknown): boolean {
  // The child written last nearly always settles it, and spares copying and comparing the rest.
  const child = node.lastWritten;
  if (child?.status === 'live' && differsFrom(child, getOwn(baseline, child.key))) return true;
  return differs(readValue(node), baseline);
}

export function isDirty(node: FieldNode): boolean {
  const dirty = hasUnreadableText(node) || differsFrom(node, baselineOf(node));
  if (dirty && node.status === 'live') node.store.baseline.foundDirty.add(node);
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
