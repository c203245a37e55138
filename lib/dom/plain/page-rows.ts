/** Rows of plain inputs that the app keeps in state of its own, and removes or reorders by itself. */
import { isIndex, startsWithKeys } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import { rowsOf } from '../../values/structure.js';
import { isWithin, keysTo, nodeAt, readValue, write } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import type { InputLike } from '../elements.js';
import { isRowOfName } from '../posting/names.js';
import { givesValue, hasUnreadEdit, holdsBinding, isControlled } from './bindings.js';

/** The keys that each plain input's name now stands for, in the order of the page. */
export type Places = ReadonlyMap<InputLike, Keys>;

/** A list whose rows the page has in another order than the form. */
export interface Rearrangement {
  list: FieldNode;
  /** For each row, the index that it has in the form. A new row has none. */
  origins: (number | undefined)[];
  inputs: InputLike[];
}

/** The index of the row that `keys` lead into, if that is in the list at `start`. */
function rowIn(start: Keys, keys: Keys): number | undefined {
  const key = keys[start.length];
  const isInList = key && isIndex(key) && startsWithKeys(keys, start);
  return isInList ? Number(key) : undefined;
}

/** The list in which an input has gone to another row, with the rest of its path unchanged. */
function listBetween(was: Keys, is: Keys): Keys | undefined {
  const [depth, other] = [...was.keys()].filter((at) => was[at] !== is[at]);
  if (depth === undefined || other !== undefined || was.length !== is.length) return undefined;
  return isIndex(was[depth]!) && isIndex(is[depth]!) ? was.slice(0, depth) : undefined;
}

function suspectLists({ root, page }: Store, places: Places): Set<FieldNode> {
  const lists = new Set<FieldNode>();
  places.forEach((keys, input) => {
    const node = page.plainInputs.get(input)?.node;
    if (node?.status !== 'live') return;
    const start = listBetween(keysTo(node), keys);
    if (start) lists.add(nodeAt(root, start));
    // When the last of several inputs with one name goes, no other changes its place.
    else if (page.departed.length && isRowOfName(input, node)) lists.add(node.parent!);
  });
  return lists;
}

/** Whether React has given an input the value of its new name, as it does to a `Field`. */
function followsName({ root, page }: Store, input: InputLike, keys: Keys): boolean {
  const binding = page.plainInputs.get(input);
  const isRedrawn = !!binding && isControlled(input) && hasUnreadEdit(input, binding);
  return isRedrawn && givesValue(input, nodeAt(root, keys));
}

/** Whether it is the form that changes the list, so that the page only follows. */
function isLedByForm(list: FieldNode): boolean {
  const { justWritten } = list.store.page;
  return (
    !!list.list ||
    holdsBinding(list, 'field') ||
    [...justWritten].some((node) => isWithin(node, list) || isWithin(list, node))
  );
}

function isAscending(rows: number[]): boolean {
  return rows.every((row, at) => !at || row > rows[at - 1]!);
}

/**
 * An app that numbers its own rows shows them from the first, in order and with no gap, both before
 * and after a change. A sorted, filtered or paged view of the form's rows does not, and moves none.
 */
function rearrangementOf(list: FieldNode, places: Places): Rearrangement | undefined {
  const { plainInputs, departed } = list.store.page;
  const start = keysTo(list);
  const inputs: InputLike[] = [];
  const rows = new Map<number, { origin: number; order: number } | undefined>();
  places.forEach((keys, input) => {
    const [row, binding] = [rowIn(start, keys), plainInputs.get(input)];
    if (row === undefined) return;
    const origin = binding && rowIn(start, keysTo(binding.node));
    const known = origin === undefined ? undefined : { origin, order: binding!.order ?? origin };
    rows.set(row, rows.get(row) ?? known);
    inputs.push(input);
  });
  const origins = [...rows.values()].map((row) => row?.origin);
  const kept = [...rows.values()].flatMap((row) => row ?? []).sort((a, b) => a.order - b.order);
  const gone = departed.flatMap((keys) => rowIn(start, keys) ?? []);
  const before = new Set([...kept.map(({ origin }) => origin), ...gone]);
  const isOwnNumbering =
    [...rows.keys()].every((row, at) => row === at) &&
    isAscending(kept.map(({ origin }) => origin)) &&
    [...before].every((row) => row < before.size);
  const hasMoved = origins.some((origin, row) => origin !== undefined && origin !== row);
  if (!isOwnNumbering || !(hasMoved || origins.length < before.size)) return undefined;
  if (inputs.some((input) => followsName(list.store, input, places.get(input)!))) return undefined;
  // A new input may be for one of the rows that had none.
  const unshown = [...rowsOf(list.value).keys()].slice(before.size);
  if (unshown.length && kept.length < origins.length) return undefined;
  return { list, origins: [...origins, ...unshown], inputs };
}

export function findRearrangements(store: Store, places: Places): Rearrangement[] {
  return [...(store.host ? suspectLists(store, places) : [])].flatMap((list) =>
    Array.isArray(list.value) && !isLedByForm(list) ? (rearrangementOf(list, places) ?? []) : [],
  );
}

/** Moves each row to where its inputs now are. Call it inside a batch. */
export function rearrange({ list, origins, inputs }: Rearrangement): void {
  const rows = rowsOf(readValue(list));
  const values = origins.map((origin) => (origin === undefined ? undefined : rows[origin]));
  write(list, values, 'input', origins);
  // Here the names came first, so none is out of date.
  for (const input of inputs) {
    const binding = list.store.page.plainInputs.get(input);
    if (binding) binding.isBehind = false;
  }
}
