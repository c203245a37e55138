/** Tells which save new defaults are the server's copy of. */
import { differs, isEqual } from '../../values/equality.js';
import type { Keys } from '../../values/path.js';
import { getIn, getOwn, isStructure, keysOf, setIn } from '../../values/structure.js';
import { keysTo, orAbsent, readValue } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import { commonGround, isEdited, setEdited } from './dirtiness.js';
import { initialOf } from './snapshots.js';
import type { Save } from './state.js';

/** A server may trim text, change its case or add to it. */
export function resembles(stored: unknown, sent: unknown): boolean {
  if (!differs(stored, sent)) return true;
  if (isStructure(sent)) {
    return keysOf(sent).every((key) => key === 'id' || resembles(getOwn(stored, key), sent[key]));
  }
  const [whole, part] = [stored, sent].map((value) => String(value).trim().toLowerCase());
  return whole === part || (typeof sent === 'string' && !!part && whole!.includes(part));
}

/** More saves than this are not under way at once. */
const MAX_UNANSWERED = 20;

/** Notes a save whose handler did not wait for the server, so that its copy is still to come. */
export function expectCopy({ baseline }: Store, save: Save): void {
  baseline.unanswered = [...baseline.unanswered.slice(-MAX_UNANSWERED), save];
}

/** The paths that a save changed. A list counts whole, as its rows may have moved since. */
function changedPaths({ edits }: Save): Keys[] {
  return [...edits.keys()].map((node) => {
    let whole = node;
    for (let at = node.parent; at; at = at.parent) if (Array.isArray(at.value)) whole = at;
    return keysTo(whole);
  });
}

/**
 * A refetch has the old value where a save that was not waited for sent a new one. The save may be
 * on its way or may have been ignored, so its value stays on screen, and counts as unsaved. This
 * gives `held` with such values, as the server will have it if the save arrives.
 */
function keepOvertaken(save: Save, defaults: object, held: unknown): unknown {
  save.edits.forEach((sent, node) => {
    const incoming = getIn(defaults, keysTo(node));
    const isOld = !differs(incoming, getIn(initialOf(node.store.root), keysTo(node)));
    if (node.status !== 'live' || !isOld || !differs(incoming, sent)) return;
    held = setIn(held, keysTo(node), sent);
    if (isEdited(node) || !isEqual(readValue(node), sent)) return;
    setEdited(node, true);
    (save.overtaken ??= []).push(node);
  });
  return held;
}

/** The save's copy has come after all, and those fields take it unless they have been edited. */
function releaseOvertaken({ overtaken = [], edits, next }: Save): void {
  for (const node of next ? [] : overtaken) {
    if (isEqual(readValue(node), edits.get(node))) setEdited(node, false);
  }
}

/** What is sure of `defaults`, while saves that followed a refused one may yet change them. */
export function besideDoubtedSaves({ baseline }: Store, defaults: object): unknown {
  let sure: unknown = defaults;
  for (const save of baseline.unanswered) {
    // A later save has sent again whatever was in doubt.
    if (save.status === 'confirmed') sure = defaults;
    if (save.status !== 'doubted' || save.epoch !== baseline.epoch) continue;
    for (const keys of changedPaths(save)) {
      const [held, sent] = [getIn(sure, keys), getIn(save.values, keys)];
      if (!resembles(held, sent)) sure = setIn(sure, keys, commonGround(held, sent));
    }
  }
  return sure === defaults ? undefined : sure;
}

/**
 * The user saves `a` and then `ab`, and neither handler waits. The server's copy of `a` must not
 * undo `ab`. This gives `defaults` with the changes of the saves after the one that they copy.
 */
export function withLaterSaves(
  { baseline }: Store,
  defaults: object,
): { saved: unknown; doubt?: unknown } {
  const saves = baseline.unanswered.filter(
    ({ status, epoch }) => status === 'confirmed' && epoch === baseline.epoch,
  );
  const paths = saves.flatMap(changedPaths);
  const copied = saves.findIndex(({ values }) =>
    paths.every((keys) => resembles(getIn(defaults, keys), getIn(values, keys))),
  );
  if (copied < 0) {
    const later = saves.reduce<unknown>(
      (held, save) => keepOvertaken(save, defaults, held),
      defaults,
    );
    // Going back to the old value is an edit to be saved too.
    return {
      saved: defaults,
      doubt: later === defaults ? undefined : commonGround(defaults, later),
    };
  }
  releaseOvertaken(saves[copied]!);
  baseline.unanswered = baseline.unanswered.slice(baseline.unanswered.indexOf(saves[copied]!) + 1);
  const latest = saves.at(-1)!.values;
  const saved = saves
    .slice(copied + 1)
    .flatMap(changedPaths)
    .reduce<unknown>((all, keys) => setIn(all, keys, orAbsent(getIn(latest, keys))), defaults);
  return { saved };
}
