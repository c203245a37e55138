/** Rows are nodes, so moving one is only giving it another key. All of its state comes along. */
import { isObject, rowsOf } from '../values/structure.js';
import { ANY_ITEM } from '../validation/index.js';
import { clearFlags } from './flags.js';
import { markChanged, queue } from './queues.js';
import type { FieldArrayItem, FieldNode } from './state.js';
import { FACT, SHAPE, VALUE, wakeTrackers } from './tracking.js';
import { childOf, closest, walk } from './tree.js';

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
  wakeTrackers(node, VALUE);
  for (const part of node.store.parts) part.onRetire?.(node);
  clearFlags(node);
  node.status = 'removed';
  markChanged(node);
}

function noteNewPath(node: FieldNode): void {
  node.path = undefined;
  wakeTrackers(node, FACT);
  for (const part of node.store.parts) part.onMove?.(node);
  markChanged(node);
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
  for (const [row, index] of moves) {
    for (const part of store.parts) part.beforeMove?.(row, index);
    children.delete(row.key);
  }
  const declared = list.schema?.children;
  const hasRulesByIndex = [...(declared?.keys() ?? [])].some((key) => key !== ANY_ITEM);
  for (const [row, index] of moves) {
    row.key = String(index);
    remove(row.key);
    children.set(row.key, row);
    wakeTrackers(row, VALUE);
    walk(row, noteNewPath);
    if (hasRulesByIndex) queue('configure', row);
  }

  const isSame = origins.length === oldLength && origins.every((origin, index) => origin === index);
  if (isSame) return;
  if (list.list) list.list.items = undefined;
  // Even at the same length there may be new rows, which need nodes for their rules.
  if (declared) queue('configure', list);
  wakeTrackers(list, SHAPE);
}

export function noteNewRows(list: FieldNode, origins: Origins): void {
  origins.forEach((origin, index) => {
    if (origin !== undefined) return;
    const row = childOf(list, String(index));
    for (const part of list.store.parts) part.onNewRow?.(row);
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

export function isInMissingRow(node: FieldNode): boolean {
  return !!closest(node, (at) => !at.isPresent && Array.isArray(at.parent?.value));
}

/**
 * The missing row that `node` is in, if the row of `former` has been taken out of a rendered list.
 * What asks for that path is then a row on its way off the page, as in an exit animation.
 */
export function vacatedRow(node: FieldNode, former: FieldNode | undefined): FieldNode | undefined {
  if (former?.status !== 'removed' || !closest(former, (at) => at.rowKey)) return undefined;
  return closest(node, (at) => !at.isPresent && at.parent?.list);
}
