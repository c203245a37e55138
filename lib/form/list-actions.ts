import { mistake } from '../values/mistake.js';
import { rowsOf } from '../values/structure.js';
import { batch, pathOf, readValue, write } from '../kernel/index.js';
import type { FieldNode } from '../kernel/index.js';
import { setRevealed } from './errors/index.js';
import { unlessEvent } from './events.js';
import { warnOfItemsAsRows, warnOfSeveralRows } from './habits.js';
import { noteChangedList } from './lost-data.js';

/** What can be done to a list. All of a row's state goes wherever the row goes. */
export interface ListActions<Item> {
  append: (value?: Item) => void;
  insert: (index: number, value?: Item) => void;
  remove: (index: number | readonly number[]) => void;
  move: (from: number, to: number) => void;
  swap: (a: number, b: number) => void;
  /** Puts new rows in the place of all the old ones. */
  replace: (list: readonly Item[]) => void;
}

/** A row in the list to be: the index of an old one, or the value of a new one. */
type Row = number | { value: unknown };

export function listActions(nodeOf: () => FieldNode): ListActions<unknown> {
  const change = (indexes: number[], rearrange: (rows: Row[]) => unknown, spare = 0): void => {
    const list = nodeOf();
    const before = rowsOf(readValue(list));
    if (list.status === 'removed') return;
    for (const index of indexes) {
      if (!Number.isInteger(index) || index < 0 || index >= before.length + spare) {
        mistake(`"${pathOf(list)}" has no row ${String(index)}: its length is ${before.length}.`);
      }
    }
    const rows: Row[] = [...before.keys()];
    rearrange(rows);
    const values = rows.map((row) => (typeof row === 'number' ? before[row] : row.value));
    if (process.env.NODE_ENV !== 'production') {
      warnOfSeveralRows(list, rows);
      warnOfItemsAsRows(list, values);
      noteChangedList(list);
    }
    const origins = rows.map((row) => (typeof row === 'number' ? row : undefined));
    if (origins.length === before.length && origins.every((origin, at) => origin === at)) return;
    batch(list.store, () => {
      write(list, values, 'code', origins);
      // A list is never left as an input is, so changing it is what brings up its own errors.
      if (list.store.options.showErrorsOn !== 'submit') setRevealed(list, true);
    });
  };
  return {
    append: (value) => change([], (rows) => rows.push({ value: unlessEvent(value) })),
    insert: (index, value) => change([index], (rows) => rows.splice(index, 0, { value }), 1),
    remove(given) {
      const indexes = Array.isArray(given) ? [...new Set<number>(given)] : [given as number];
      change(indexes, (rows) => indexes.sort((a, b) => b - a).forEach((at) => rows.splice(at, 1)));
    },
    move: (from, to) => change([from, to], (rows) => rows.splice(to, 0, ...rows.splice(from, 1))),
    swap: (a, b) => change([a, b], (rows) => ([rows[a], rows[b]] = [rows[b]!, rows[a]!])),
    replace: (list) =>
      change([], (rows) => {
        rows.length = 0;
        for (const value of list) rows.push({ value });
      }),
  };
}
