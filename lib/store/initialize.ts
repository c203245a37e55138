/** New defaults, and how they are merged with what the user has edited or is saving. */
import { isEqual } from '../values/equality.js';
import { getOwn, isPlainObject, isStructure, shallowCopy, toList } from '../values/structure.js';
import type { Structure } from '../values/structure.js';
import { EDITED, SELF_DEFAULTED, has, setFlag, walkFlagged } from './flags.js';
import { initialOf, markOf, setMarks } from './marks.js';
import type { FieldNode, Store, Submission } from './model.js';
import { scanForm } from './plain-inputs.js';
import { DEFAULT, queue } from './queues.js';
import { isDirty, mountedValues, readValue } from './read.js';
import { remark, startAfresh } from './reset.js';
import { write } from './write.js';

/** Whether the row at this one's index in a new list may be another, on which its edits would land. */
function hasLostItsPlace(row: FieldNode, fresh: readonly unknown[]): boolean {
  const [atIndex, was] = [getOwn(fresh, row.key), initialOf(row)];
  if (atIndex === undefined) return true;
  if (isEqual(atIndex, was)) return false;
  const id = getOwn(was, 'id');
  if (id != null) return !isEqual(id, getOwn(atIndex, 'id'));
  const old = toList(initialOf(row.parent!));
  return (
    fresh.length < old.length ||
    fresh.some((other) => isEqual(other, was)) ||
    old.some((other) => isEqual(other, atIndex))
  );
}

/** `fresh`, but with the values of the edited fields that `keeps` picks. */
function withEdits(
  node: FieldNode,
  fresh: unknown,
  keeps: (node: FieldNode) => boolean,
  read: (node: FieldNode, fresh: unknown) => unknown = readValue,
): unknown {
  if (node.flags & EDITED && keeps(node)) return read(node, fresh);
  let result = fresh;
  for (const [key, child] of node.children ?? []) {
    const value = has(child, EDITED)
      ? withEdits(child, getOwn(fresh, key), keeps, read)
      : getOwn(fresh, key);
    if (value === getOwn(fresh, key)) continue;
    if (Array.isArray(node.value) && hasLostItsPlace(child, toList(fresh))) {
      return read(node, fresh);
    }
    if (result === fresh) result = shallowCopy(isStructure(fresh) ? fresh : {});
    (result as Structure)[key] = value;
  }
  return result;
}

/** Makes `change`, and has the inputs whose values it replaced start afresh. */
function replacing(root: FieldNode, change: () => void): void {
  const before = mountedValues(root);
  change();
  before.forEach((value, node) => {
    queue(DEFAULT, node);
    if (node.status !== 'live' || value === readValue(node)) return;
    setFlag(node, EDITED, false);
    for (const binding of node.bindings) binding.onReplace?.(true);
  });
}

/**
 * Defaults that arrive during a save may be older than what it sends, or be the server's copy of
 * that. Only a copy differs from the old defaults in the fields that are being saved; and it is
 * that of an earlier save, if the old defaults have not caught up with that one.
 */
function sentOver(root: FieldNode, fresh: unknown, submission: Submission): unknown {
  return withEdits(root, fresh, Boolean, (node, answer) => {
    const old = initialOf(node);
    if (!isEqual(answer, old) && isEqual(old, markOf(node, 'baseline'))) {
      (submission.answered ??= new Set()).add(node);
    }
    return markOf(node, 'sent');
  });
}

/** Takes new defaults. `keep` says which fields hold on to what they have. */
export function initialize(store: Store, defaults: object, keep?: 'edited' | 'dirty'): void {
  const { root, submission } = store;
  const fresh = isPlainObject(defaults) ? defaults : { ...defaults };
  if (keep) scanForm(store);
  const sent = keep === 'edited' && submission?.isHandedOver && sentOver(root, fresh, submission);
  const values = keep ? withEdits(root, fresh, keep === 'dirty' ? isDirty : Boolean) : fresh;

  replacing(root, () => {
    // What the options brought is no news to the caller.
    if (write(root, values) && keep !== 'edited') store.hasEdits = true;
    walkFlagged(root, SELF_DEFAULTED, (node) => setFlag(node, SELF_DEFAULTED, false));
    remark(root, fresh);
  });
  store.hasDefaults = true;
  if (sent) setMarks(root, sent, ['sent']);
  if (submission) submission.wasReset = false;
  if (!keep) startAfresh(root);
}

/** After a save, gives a field the server's copy, unless it has been edited since. */
export function takeAnswer(node: FieldNode): void {
  if (node.status !== 'live' || has(node, EDITED)) return;
  const answer = initialOf(node);
  replacing(node, () => write(node, answer, answer !== undefined));
  remark(node, answer);
}
