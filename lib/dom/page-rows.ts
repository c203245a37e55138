/** Rows of plain inputs that the app keeps in state of its own, and removes or reorders by itself. */
import { isIndex } from '../values/path.js';
import type { Keys } from '../values/path.js';
import { rowsOf } from '../values/structure.js';
import { isWithin, keysTo, nodeAt, readValue, write } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import type { InputLike } from './elements.js';
import { isRowOfName } from './posting/names.js';

/** The keys that each plain input's name and place now stand for. */
export type Places = ReadonlyMap<InputLike, Keys>;

/** The index at `depth`, if `keys` lead into the list at `start`. */
function rowIn(start: Keys, keys: Keys): number | undefined {
  const key = keys[start.length];
  const isInList = key && isIndex(key) && start.every((one, depth) => one === keys[depth]);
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

/** Whether it is the form that has changed the list, so that the page is only catching up. */
function isLedByForm(list: FieldNode): boolean {
  const { justWritten } = list.store.page;
  return (
    !!list.list || [...justWritten].some((node) => isWithin(node, list) || isWithin(list, node))
  );
}

function rearrange(list: FieldNode, places: Places): void {
  const { plainInputs, departed } = list.store.page;
  const start = keysTo(list);
  const origins: (number | undefined)[] = [];
  const gone = departed.flatMap((keys) => rowIn(start, keys) ?? []);
  places.forEach((keys, input) => {
    const [row, node] = [rowIn(start, keys), plainInputs.get(input)?.node];
    if (row !== undefined) origins[row] ??= node && rowIn(start, keysTo(node));
  });
  const hasMoved = origins.some((origin, row) => origin !== undefined && origin !== row);
  const hasLostEnd = gone.some((row) => row >= origins.length);
  // A page that turns from some rows to others, as to show the chosen one, has moved none.
  const showsAll = 0 in origins && (origins.includes(0) || gone.includes(0));
  const known = origins.filter((origin) => origin !== undefined);
  if (!showsAll || !(hasMoved || hasLostEnd) || new Set(known).size < known.length) return;
  const rows = rowsOf(readValue(list));
  // A row with no plain input stays where it is, unless another has taken its value.
  const all = Array.from(origins, (origin, row) =>
    row in origins || known.includes(row) ? origin : row,
  );
  const values = all.map((origin) => (origin === undefined ? undefined : rows[origin]));
  write(list, values, 'input', all);
  // Here the names came first, so none is out of date.
  plainInputs.forEach((binding, input) => (binding.isBehind &&= !places.has(input)));
}

/** Moves each row to where its inputs now are. Call it inside a batch. */
export function followPageRows(store: Store, places: Places): void {
  const { page } = store;
  for (const list of store.host ? suspectLists(store, places) : []) {
    if (Array.isArray(list.value) && !isLedByForm(list)) rearrange(list, places);
  }
  page.departed = [];
}
