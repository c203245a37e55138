/** The user may come back to a record before its last save has arrived, and be shown the old one. */
import type { Store } from '../../kernel/index.js';
import { differs } from '../../values/equality.js';
import { getOwn, keysOf, setIn } from '../../values/structure.js';
import { commonGround, comparedWith } from './dirtiness.js';
import { resembles } from './echoes.js';
import { initialOf } from './snapshots.js';

/** Notes a save of the record that the form is leaving. Gives a function for when that has ended. */
export function expectLateSave(store: Store, values: unknown): () => void {
  const { lateSaves } = store.baseline;
  const before = comparedWith(store);
  const changed = keysOf(values).filter((key) => differs(getOwn(values, key), getOwn(before, key)));
  const save = { id: getOwn(initialOf(store.root), 'id'), values, changed };
  lateSaves.add(save);
  return () => void lateSaves.delete(save);
}

/** What is sure of the server's record, if a save that `defaults` lack may still reach it. */
export function doubtAbout({ baseline }: Store, defaults: object): unknown {
  let doubt: unknown;
  for (const { id, values, changed } of baseline.lateSaves) {
    for (const key of id === getOwn(defaults, 'id') ? changed : []) {
      const [held, sent] = [getOwn(defaults, key), getOwn(values, key)];
      if (!resembles(held, sent)) doubt = setIn(doubt ?? defaults, [key], commonGround(held, sent));
    }
  }
  return doubt;
}
