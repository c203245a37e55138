import { isCode, isEqual } from '../values/equality.js';
import { mistake } from '../values/mistake.js';
import { isIndex } from '../values/path.js';
import { getOwn, hasOwn, isObject, isStructure, keysOf, rowsOf } from '../values/structure.js';
import { traitsOf } from '../validation/index.js';
import type { SchemaNode } from '../validation/index.js';
import { tell } from './batch.js';
import { setExternal } from './external-errors.js';
import { EDITED, setFlag } from './flags.js';
import type { FieldNode } from './model.js';
import { CONFIGURE, JUDGE, queue } from './queues.js';
import { readValue } from './read.js';
import { SHAPE, VALUE, wakeReaders } from './reader.js';
import { markNewRows, moveRows, traceRows } from './rows.js';
import type { Origins } from './rows.js';
import { pathOf } from './tree.js';

/** How far past its end a list may be written. Anything further is an id, not an index. */
const MAX_GAP = 1000;

/** Whether a group's rules look at more than how many items it has. */
function looksInside(schema: SchemaNode | undefined): boolean {
  return !!schema?.rules.some((rule) => !!rule.test || !traitsOf(rule.name).ignoresContent);
}

/** What the groups around `node` knew of their content no longer holds. */
export function invalidateAncestors(node: FieldNode): void {
  for (let at = node.parent; at; at = at.parent) {
    at.clean = undefined;
    if (looksInside(at.schema)) queue(JUDGE, at);
  }
}

function noteChange(node: FieldNode): void {
  const { store } = node;
  node.clean = undefined;
  if (node.typed) queue(JUDGE, node);
  node.typed = undefined;
  if (node.external && !store.isDefaulting) setExternal(node, undefined);
  if (node !== store.editing) for (const binding of node.bindings) binding.onReplace?.(false);
  tell(node);
}

function noteNewShape(node: FieldNode): void {
  wakeReaders(node, SHAPE);
  queue(JUDGE, node);
  if (node.schema?.children) queue(CONFIGURE, node);
}

/** Sets the value of `node` and of the nodes below it. */
function assign(node: FieldNode, value: unknown, isPresent: boolean, origins?: Origins): void {
  const before = readValue(node);
  const wasPresent = node.isPresent;
  if (before === value && wasPresent === isPresent) return;
  const isAlike =
    isStructure(before) && isStructure(value) && Array.isArray(before) === Array.isArray(value);

  // A list that has turned into an object keeps its rows, as fields.
  const hasRows = Array.isArray(value) || (Array.isArray(before) && !isStructure(value));
  if (hasRows) {
    moveRows(node, rowsOf(before).length, origins ?? traceRows(rowsOf(before), rowsOf(value)));
  } else if (node.list) node.list.items = undefined;
  node.value = value;
  node.isPresent = isPresent;
  node.children?.forEach((child, key) => assign(child, getOwn(value, key), hasOwn(value, key)));

  if (wasPresent !== isPresent && node.parent?.schema?.children) queue(CONFIGURE, node);
  if (!origins && isEqual(before, value)) return;
  queue(JUDGE, node);
  if (!isAlike) wakeReaders(node, VALUE, isCode(before) && isCode(value));
  if (!isAlike || origins || !isEqual(keysOf(before), keysOf(value))) noteNewShape(node);
  noteChange(node);
}

/** Makes the value of `parent` a list or an object that can hold `key`. */
function makeRoom(parent: FieldNode, key: string): void {
  const { value } = parent;
  const isDeclaredList = parent.schema?.type === 'array';
  const fitsList = isIndex(key) && +key <= rowsOf(value).length + MAX_GAP;
  if ((isDeclaredList && !fitsList) || (isObject(value) && !isStructure(value))) {
    mistake(
      `Cannot set "${key}" in "${pathOf(parent)}".`,
      process.env.NODE_ENV !== 'production' &&
        (isDeclaredList
          ? 'It is a list, which takes an index near its length. Declare an Object to hold ids.'
          : 'It holds a Date, a File or an instance of a class. Set the whole value instead.'),
    );
  }
  if (Array.isArray(value) ? !fitsList : !isStructure(value)) {
    const isList = fitsList && (isDeclaredList || (key === '0' && !parent.schema?.type));
    write(parent, isList ? [] : { ...rowsOf(readValue(parent)) });
  }
}

/** Adds a row to a list, or takes one out, for a write to its index. */
function resizeList(list: FieldNode, index: number, value: unknown, isPresent: boolean): void {
  const rows = [...rowsOf(readValue(list))];
  if (isPresent) {
    rows[index] = value;
    write(list, [...rows]);
  } else {
    const origins = [...rows.keys()].filter((origin) => origin !== index);
    write(
      list,
      origins.map((origin) => rows[origin]),
      true,
      origins,
    );
  }
}

/** Sets a value, at a cost of the node's depth. Tells whether anything changed. */
export function write(
  node: FieldNode,
  value: unknown,
  isPresent = true,
  origins?: Origins,
): boolean {
  const { parent } = node;
  const isSame = isPresent ? !origins && isEqual(readValue(node), value) : !node.isPresent;
  if (isSame || node.status === 'removed') return false;

  if (parent && node.isPresent !== isPresent) {
    if (isPresent) makeRoom(parent, node.key);
    const rows = parent.value;
    if (Array.isArray(rows)) {
      if (+node.key !== rows.length) {
        resizeList(parent, +node.key, value, isPresent);
        return true;
      }
      // No row moves for one that is added at the end, so none has to be traced.
      parent.value = rows.concat(undefined);
      if (parent.list) parent.list.items = undefined;
    }
    noteNewShape(parent);
  }
  assign(node, value, isPresent, origins);
  if (origins) markNewRows(node, rowsOf(value), origins);
  for (let child = node; child.parent; child = child.parent) {
    (child.parent.unfolded ??= new Set()).add(child);
    child.parent.lastWritten = child;
    noteChange(child.parent);
  }
  invalidateAncestors(node);
  return true;
}

/** A write on behalf of the user, as opposed to one of defaults. */
export function edit(node: FieldNode, value: unknown, isPresent = true, origins?: Origins): void {
  const { store } = node;
  if (!write(node, value, isPresent, origins)) return;
  setFlag(node.status === 'live' ? node : node.parent!, EDITED, true);
  store.hasEdits = true;
  store.awaitsErrors = false;
}

/** Drops text that could not be read, although the value stays as it is. */
export function forgetText(node: FieldNode): void {
  if (!node.typed) return;
  node.typed = undefined;
  for (const binding of node.bindings) binding.onReplace?.(false);
  queue(JUDGE, node);
  tell(node);
}
