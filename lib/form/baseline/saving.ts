/** What counts as saved: a save begins, is confirmed, and may yet be taken back. */
import {
  markChanged,
  orAbsent,
  readValue,
  refreshInputs,
  revive,
  walk,
  walkFlagged,
  write,
} from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { commonGround, comparedWith, hasEdits, isDirty, setEdited } from './dirtiness.js';
import { takeServerCopy } from './initialize.js';
import { forgetLateSaves } from './late-saves.js';
import { noteNewRecord } from './records.js';
import { initialOf, setSnapshots } from './snapshots.js';
import { EDITED, SAVED_NAMES } from './state.js';
import type { Save } from './state.js';
import { findUnsent, followSwitch } from './unsent.js';

/** Fields that hold what was saved are no longer edited, and so follow new defaults again. */
export function noteSaved({ root, baseline: { foundDirty } }: Store): void {
  foundDirty.forEach(markChanged);
  foundDirty.clear();
  walkFlagged(root, EDITED, (node) => (isDirty(node) ? markChanged(node) : setEdited(node, false)));
}

/** The present values are being handed over, without those of the `switchedOff` nodes. */
export function beginSave({ root, baseline }: Store, switchedOff: Iterable<FieldNode>): Save {
  const { epoch, loads, lastSave } = baseline;
  const values = readValue(root);
  const edits = new Map<FieldNode, unknown>();
  walkFlagged(root, EDITED, (node) => edits.set(node, readValue(node)));
  const unsent = findUnsent(switchedOff);
  setSnapshots(root, values, ['sent']);
  const save: Save = {
    status: 'pending',
    values,
    edits,
    unsent,
    epoch,
    loads,
    answered: new Set(),
  };
  if (lastSave) lastSave.next = save;
  noteNewRecord(root.store);
  return (baseline.lastSave = save);
}

/** What was sent is what now counts as saved, for each row wherever it has moved since. */
export function confirmSave(store: Store, save: Save, switchedOff: ReadonlySet<FieldNode>): void {
  const { root, baseline } = store;
  const { holders, doubt } = baseline;
  save.status = 'confirmed';
  save.before = { doubt, snapshots: new Map([...holders].map((at) => [at, { ...at.snapshots }])) };
  baseline.doubt = undefined;
  forgetLateSaves(store);
  for (const { snapshots } of holders) {
    for (const name of SAVED_NAMES) {
      if ('sent' in snapshots!) snapshots[name] = snapshots['sent'];
      else delete snapshots![name];
    }
  }
  if (save.wasReset) setSnapshots(root, save.values, ['saved']);
  baseline.unsent.clear();
  save.unsent.forEach((unsent, node) => {
    if (node.status !== 'live') return;
    baseline.unsent.set(node, unsent);
    if (!switchedOff.has(node)) followSwitch(node, true);
  });
  // A field that has changed since may look clean, and yet differ from what was sent.
  if (readValue(root) !== save.values) walk(root, markChanged);
  noteSaved(store);
  if (!save.wasReset) save.answered.forEach(takeServerCopy);
}

/** The server has not taken what was sent. */
export function abandonSave(save: Save): void {
  if (save.status === 'pending') save.status = 'refused';
}

function restoreSnapshots({ root, baseline }: Store, { before, loads }: Save): void {
  // Defaults that have come since are the later word on what the server holds.
  const hasNewerDefaults = loads !== baseline.loads;
  baseline.doubt = hasNewerDefaults ? undefined : before!.doubt;
  setSnapshots(root, initialOf(root), SAVED_NAMES);
  if (hasNewerDefaults) return;
  before!.snapshots.forEach((was, node) => {
    if (!baseline.holders.has(node)) return;
    for (const name of SAVED_NAMES) if (name in was) node.snapshots![name] = was[name];
  });
}

/** What was sent is an edit again, and comes back if a refetch has replaced it meanwhile. */
function restoreEdits({ baseline }: Store, saves: readonly Save[]): void {
  const edits = new Map(saves.flatMap((save) => [...save.edits]));
  const unchanged = new Set([...edits.keys()].filter((node) => !hasEdits(revive(node))));
  const wasReplaced = saves[0]!.loads !== baseline.loads;
  for (const [sent, value] of edits) {
    const node = revive(sent);
    if (node.status !== 'live') continue;
    if (wasReplaced && unchanged.has(sent) && write(node, orAbsent(value), 'reset')) {
      walk(node, (below) => refreshInputs(below, true));
    }
    setEdited(node, true);
  }
}

/**
 * The server has refused a save that was confirmed. Later saves may have built on it, as by sending
 * only what changed, so those are put in doubt. Tells whether there was anything to take back.
 */
export function takeBackSave(store: Store, save: Save): boolean {
  const { baseline, root } = store;
  if (save.status === 'doubted') save.status = 'refused';
  if (save.status !== 'confirmed' || save.epoch !== baseline.epoch) return false;
  save.status = 'refused';
  restoreSnapshots(store, save);
  const saves = [save];
  for (let later = save.next; later; later = later.next) {
    saves.push(later);
    if (later.status === 'refused') continue;
    later.status = 'doubted';
    baseline.doubt = commonGround(comparedWith(store), later.values);
  }
  restoreEdits(store, saves);
  walk(root, markChanged);
  return true;
}
