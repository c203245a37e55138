import { isCode, isEqual } from '../values/equality.js';
import { mistake } from '../values/mistake.js';
import { isIndex } from '../values/path.js';
import { ABSENT, hasOwn, isObject, isStructure, keysOf, rowsOf } from '../values/structure.js';
import { refreshInputs } from './bindings.js';
import type { Cause } from './part.js';
import { markChanged, queue } from './queues.js';
import { readValue } from './read.js';
import { moveRows, noteNewRows, traceRows } from './rows.js';
import type { Origins } from './rows.js';
import type { FieldNode } from './state.js';
import { SHAPE, VALUE, wakeTrackers } from './tracking.js';
import { pathOf } from './tree.js';

/** How far past its end a list may be written. Anything further is an id, not an index. */
const MAX_GAP = 1000;

/** One call of `write`, as the nodes around its target get to know of it. */
interface Write {
  target: FieldNode;
  cause: Cause;
}

function noteChange(node: FieldNode, { target, cause }: Write): void {
  for (const part of node.store.parts) part.onChange?.(node, cause);
  const isOnScreen = cause === 'input' && node === target;
  if (!isOnScreen) refreshInputs(node, false);
  markChanged(node);
}

function noteNewShape(node: FieldNode): void {
  wakeTrackers(node, SHAPE);
  queue('validate', node);
  if (node.schema?.children) queue('configure', node);
}

/** Sets the value of `node` and of the nodes below it. */
function assign(node: FieldNode, given: unknown, why: Write, origins?: Origins): void {
  const isPresent = given !== ABSENT;
  const value = isPresent ? given : undefined;
  const before = readValue(node);
  const wasPresent = node.isPresent;
  if (before === value && wasPresent === isPresent) return;

  // A list that has turned into an object keeps its rows, as fields.
  const hasRows = Array.isArray(value) || (Array.isArray(before) && !isStructure(value));
  if (hasRows) {
    moveRows(node, rowsOf(before).length, origins ?? traceRows(rowsOf(before), rowsOf(value)));
  } else if (node.list) node.list.items = undefined;
  node.value = value;
  node.isPresent = isPresent;
  node.children?.forEach((child, key) => {
    assign(child, hasOwn(value, key) ? value[key] : ABSENT, why);
  });

  if (wasPresent !== isPresent && node.parent?.schema?.children) queue('configure', node);
  if (!origins && isEqual(before, value)) return;
  const isAlike =
    isStructure(before) && isStructure(value) && Array.isArray(before) === Array.isArray(value);
  queue('validate', node);
  if (!isAlike) wakeTrackers(node, VALUE, isCode(before) && isCode(value));
  if (!isAlike || origins || !isEqual(keysOf(before), keysOf(value))) noteNewShape(node);
  noteChange(node, why);
}

/** Makes the value of `parent` a list or an object that can hold `key`. */
function makeRoom(parent: FieldNode, key: string, why: Write): void {
  const { value } = parent;
  const isDeclaredList = parent.schema?.type === 'array';
  const fitsList = isIndex(key) && +key <= rowsOf(value).length + MAX_GAP;
  if ((isDeclaredList && !fitsList) || (isObject(value) && !isStructure(value))) {
    mistake(
      `Cannot set "${key}" in "${pathOf(parent)}".`,
      process.env.NODE_ENV !== 'production' &&
        (isDeclaredList
          ? 'It is a list, which takes an index near its length. Inside a FieldArray, names start at the index. Declare an Object to hold ids.'
          : 'It holds a Date, a File or an instance of a class. Set the whole value instead.'),
    );
  }
  const hasRoom = Array.isArray(value) ? fitsList : isStructure(value);
  if (hasRoom) return;
  const isList = fitsList && (isDeclaredList || (key === '0' && !parent.schema?.type));
  place(parent, isList ? [] : { ...rowsOf(readValue(parent)) }, why);
}

/** Adds a row to a list, or takes one out, for a write to its index. */
function resizeList(list: FieldNode, index: number, value: unknown, why: Write): void {
  const rows = [...rowsOf(readValue(list))];
  if (value === ABSENT) {
    const origins = [...rows.keys()].filter((origin) => origin !== index);
    const remaining = origins.map((origin) => rows[origin]);
    place(list, remaining, why, origins);
  } else {
    rows[index] = value;
    // Spread again, so that any gap before the index is no hole.
    place(list, [...rows], why);
  }
}

/** Puts `value` in its place in the tree, and tells whether anything changed. */
function place(node: FieldNode, value: unknown, why: Write, origins?: Origins): boolean {
  const { parent } = node;
  const isPresent = value !== ABSENT;
  const isSame = isPresent ? !origins && isEqual(readValue(node), value) : !node.isPresent;
  if (isSame || node.status === 'removed') return false;

  if (parent && node.isPresent !== isPresent) {
    if (isPresent) makeRoom(parent, node.key, why);
    const rows = parent.value;
    if (Array.isArray(rows)) {
      if (+node.key !== rows.length) {
        resizeList(parent, +node.key, value, why);
        return true;
      }
      // No row moves for one that is added at the end, so none has to be traced.
      parent.value = rows.concat(undefined);
      if (parent.list) parent.list.items = undefined;
    }
    noteNewShape(parent);
  }
  assign(node, value, why, origins);
  if (origins) noteNewRows(node, origins);
  for (let child = node; child.parent; child = child.parent) {
    (child.parent.staleChildren ??= new Set()).add(child);
    child.parent.lastWritten = child;
    noteChange(child.parent, why);
  }
  return true;
}

/**
 * Sets a value, at a cost of the node's depth, and tells whether anything changed. `ABSENT` takes
 * the key away. For a list, `origins` says where each row was, if that is known.
 */
export function write(node: FieldNode, value: unknown, cause: Cause, origins?: Origins): boolean {
  const hasChanged = place(node, value, { target: node, cause }, origins);
  if (hasChanged) for (const part of node.store.parts) part.onWrite?.(node, cause);
  return hasChanged;
}

/** For `write`: no value becomes no key. */
export function orAbsent(value: unknown): unknown {
  return value === undefined ? ABSENT : value;
}
