/** Rows are nodes, so moving one is only giving it another key. All of its state comes along. */
import { isObject, rowsOf } from '../values/structure.js';
import { ANY_ITEM } from '../validation/index.js';
import { tell } from './batch.js';
import { dropChecks } from './checks.js';
import { ALL_FLAGS, clearFlags } from './flags.js';
import { markOf, pinMarks } from './marks.js';
import type { FieldArrayItem, FieldNode } from './model.js';
import { CONFIGURE, SHOW, queue } from './queues.js';
import { SHAPE, VALUE, closeReader, reconsider, wakeReaders } from './reader.js';
import { NOTHING_SHOWN, childOf, walk } from './tree.js';

/** For each row of a changed list, the index that it had before. A new row has none. */
export type Origins = readonly (number | undefined)[];

/** Works out where rows came from when a whole list is set: by identity, else by position. */
export function traceRows(before: readonly unknown[], after: readonly unknown[]): Origins {
  const places = new Map(before.map((row, index) => [row, index]));
  const taken = new Set<number | undefined>();
  const claim = (index: number | undefined): number | undefined => {
    if (index === undefined || index >= before.length || taken.has(index)) return undefined;
    taken.add(index);
    return index;
  };
  return Array.from(after, (row, index) => (row === before[index] ? claim(index) : undefined))
    .map((origin, index) => {
      const row = after[index];
      return origin ?? (isObject(row) ? claim(places.get(row)) : undefined);
    })
    .map((origin, index) => origin ?? claim(index));
}

function retire(node: FieldNode): void {
  const { store } = node;
  wakeReaders(node, VALUE);
  dropChecks(node);
  closeReader(node.gate?.reader);
  closeReader(node.ruling?.reader);
  clearFlags(node, ALL_FLAGS);
  node.status = 'removed';
  node.shown = NOTHING_SHOWN;
  if (store.showing.delete(node)) store.outdated.add('issues');
  for (const nodes of [store.held, store.marked, store.foundDirty, store.copiers]) {
    nodes.delete(node);
  }
  tell(node);
}

function rename(node: FieldNode): void {
  node.path = undefined;
  reconsider(node);
  if (node.shown !== NOTHING_SHOWN) queue(SHOW, node);
  tell(node);
}

/** Puts the nodes of a list's rows in their new places. The values are the caller's to set. */
export function moveRows(list: FieldNode, oldLength: number, origins: Origins): void {
  const { store } = list;
  const moves: [FieldNode, number][] = [];
  origins.forEach((origin, index) => {
    if (origin !== undefined && origin !== index) {
      moves.push([childOf(list, String(origin)), index]);
    }
  });
  const children = list.children ?? new Map<string, FieldNode>();
  const kept = new Set(origins);
  const remove = (key: string): void => {
    const row = children.get(key);
    if (row) walk(row, retire);
    children.delete(key);
  };

  for (let index = 0; index < oldLength; index++) if (!kept.has(index)) remove(String(index));
  for (const [row] of moves) {
    pinMarks(row, (name) => markOf(row, name));
    children.delete(row.key);
  }
  const declared = list.schema?.children;
  const hasRulesByIndex = declared && declared.size > +declared.has(ANY_ITEM);
  for (const [row, index] of moves) {
    row.key = String(index);
    remove(row.key);
    children.set(row.key, row);
    wakeReaders(row, VALUE);
    walk(row, rename);
    if (hasRulesByIndex) queue(CONFIGURE, row);
  }

  if (moves.length) store.outdated.add('touches');
  const isSame = origins.length === oldLength && origins.every((origin, index) => origin === index);
  if (isSame) return;
  if (list.list) list.list.items = undefined;
  // Even at the same length there may be new rows, which need nodes for their rules.
  if (declared) queue(CONFIGURE, list);
  wakeReaders(list, SHAPE);
}

/** A new row starts from its own value, and is dirty: it has nothing to do with its position. */
export function markNewRows(list: FieldNode, rows: readonly unknown[], origins: Origins): void {
  origins.forEach((origin, index) => {
    if (origin !== undefined) return;
    const row = childOf(list, String(index));
    pinMarks(row, (name) => (name === 'initial' ? rows[index] : undefined));
  });
}

/** A row's key begins with its list's, so keys are unique in the form and can serve as ids. */
function keyPrefix({ rowKey, parent, key }: FieldNode): string {
  return rowKey ?? (parent?.parent ? `${keyPrefix(parent)}.${key}` : key);
}

export function itemsOf(node: FieldNode): FieldArrayItem[] {
  const list = (node.list ??= { items: undefined, keysGiven: 0 });
  // Counting in each list, not in the form, gives the same keys in whatever order lists render.
  return (list.items ??= Array.from(rowsOf(node.value), (_, index) => {
    const row = childOf(node, String(index));
    return { key: (row.rowKey ??= `${keyPrefix(node)}-${list.keysGiven++}`), index };
  }));
}
