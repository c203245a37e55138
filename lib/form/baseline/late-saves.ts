/** The user may come back to a record before its last save has arrived, and be shown the old one. */
import { childOf, orAbsent, write } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import { differs } from '../../values/equality.js';
import { getOwn, keysOf } from '../../values/structure.js';
import { commonGround, comparedWith } from './dirtiness.js';
import { resembles } from './echoes.js';
import { initialOf } from './snapshots.js';
import type { LateSave } from './state.js';

/** A handler that did not wait for the server has ended long before its request has. */
const LONGEST_REQUEST = 30_000;

function idOf(values: unknown): unknown {
  return getOwn(values, 'id');
}

/** Notes a save of the record that the form is leaving. Gives a function for when its handler ends. */
export function expectLateSave(store: Store, values: unknown): () => void {
  const known = [initialOf(store.root), comparedWith(store)];
  const changed = keysOf(values).filter((key) =>
    known.some((before) => differs(getOwn(values, key), getOwn(before, key))),
  );
  const save: LateSave = { id: idOf(known[0]), values, before: known[0], changed, until: Infinity };
  store.baseline.lateSaves.push(save);
  return () => void (save.until = Date.now() + LONGEST_REQUEST);
}

/** A later save of the form's record has the last word. */
export function forgetLateSaves({ baseline, root }: Store): void {
  baseline.lateSaves = baseline.lateSaves.filter(({ id }) => id !== idOf(initialOf(root)));
}

/** Lays a save that is still under way over a copy from before it, which the next save would send. */
export function showSavesUnderWay({ baseline, root }: Store): void {
  const defaults = initialOf(root);
  for (const { id, values, before, changed, until } of baseline.lateSaves) {
    for (const key of id === idOf(defaults) && until === Infinity ? changed : []) {
      const isStale = !differs(getOwn(defaults, key), getOwn(before, key));
      if (isStale) write(childOf(root, key), orAbsent(getOwn(values, key)), 'draft');
    }
  }
}

/** What is sure of the server's record, if a save that `defaults` lack may still reach it. */
export function doubtAbout({ baseline }: Store, defaults: object): unknown {
  baseline.lateSaves = baseline.lateSaves.filter(({ until }) => until > Date.now());
  const lacking = new Map<string, unknown>();
  for (const { id, values, changed } of baseline.lateSaves) {
    for (const key of id === idOf(defaults) ? changed : []) {
      const [held, sent] = [getOwn(defaults, key), getOwn(values, key)];
      if (resembles(held, sent)) lacking.delete(key);
      else lacking.set(key, commonGround(held, sent));
    }
  }
  return lacking.size ? { ...defaults, ...Object.fromEntries(lacking) } : undefined;
}
