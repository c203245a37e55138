/** In development: names and props that are right in other form libraries, and go astray here. */
import type { Keys } from '../values/path.js';
import { formatPath, isIndex } from '../values/path.js';
import { getIn, hasOwn } from '../values/structure.js';
import { childSchema } from '../validation/index.js';
import { findNode, isMounted, keysTo, pathOf, readValue } from '../kernel/index.js';
import type { FieldNode } from '../kernel/index.js';
import { warnOfListAsRow } from '../form/habits.js';
import { warnOnce } from '../form/warn-once.js';
import { currentDocument } from '../dom/index.js';

/** Whether the values or the schema have something at `keys`. */
function isDeclared(scope: FieldNode, keys: Keys): boolean {
  const schema = keys.reduce((parent, key) => childSchema(parent, key), scope.schema);
  return !!schema || hasOwn(getIn(readValue(scope), keys.slice(0, -1)), keys.at(-1)!);
}

/** The rows of one list share a warning. */
function subjectOf(node: FieldNode, keys: Keys): string {
  return [...keysTo(node), ...keys].filter((key) => !isIndex(key)).join('.');
}

/** A name that repeats the path of the group or the list that it is in. */
function warnOfFullPath(scope: FieldNode, keys: Keys): void {
  for (let from = scope.parent; from; from = from.parent) {
    const prefix = keysTo(scope, from);
    const repeats = keys.length > prefix.length && prefix.every((key, at) => key === keys[at]);
    if (!repeats) continue;
    const isAstray = Array.isArray(readValue(scope))
      ? !isIndex(keys[0]!)
      : !isDeclared(scope, keys.slice(0, 1)) && isDeclared(from, keys) && !isIndex(keys[0]!);
    if (!isAstray) continue;
    return warnOnce(
      scope.store,
      `full path ${subjectOf(scope, keys)}`,
      `"${formatPath(keys)}" is inside "${pathOf(scope)}", where names are relative, so it means "${formatPath([...keysTo(scope), ...keys])}". Name it "${formatPath(keys.slice(prefix.length))}".`,
    );
  }
}

/** Called when a field, a group or a list first renders. */
export function warnOfName(scope: FieldNode, keys: Keys, node: FieldNode): void {
  warnOfFullPath(scope, keys);
  // In an empty list nothing tells what a row should be, until a field looks for a key in it.
  const [row, list] = [node.parent?.value, node.parent?.parent];
  const isRowList = Array.isArray(list?.value) && Array.isArray(row) && row.length > 0;
  if (isRowList && !isIndex(node.key)) warnOfListAsRow(list);
}

function isKnown(scope: FieldNode, keys: Keys): boolean {
  const node = findNode(scope, keys);
  return (!!node && isMounted(node)) || isDeclared(scope, keys);
}

export function warnOfRelativeWatch(scope: FieldNode, keys: Keys): void {
  const { store } = scope;
  if (!scope.parent || !keys.length) return;
  if (isKnown(store.root, keys.slice(0, 1)) || isKnown(store.root, keys) || !isKnown(scope, keys)) {
    return;
  }
  warnOnce(
    store,
    `relative watch ${subjectOf(scope, keys)}`,
    `useWatch("${formatPath(keys)}") finds nothing, as its path starts at the form's root, even inside "${pathOf(scope)}". Watch "${formatPath([...keysTo(scope), ...keys])}".`,
  );
}

const maybeSpread = /* @__PURE__ */ new WeakSet<object>();

/** A spread reads every member of a field, even the one that is only for React Native. */
export function noteMaybeSpread(binding: object): void {
  maybeSpread.add(binding);
}

/** Spreading a field is fine, unless its state ends up as attributes of an element. */
export function warnOfSpread(binding: object, node: FieldNode): void {
  if (!maybeSpread.delete(binding)) return;
  const path = pathOf(node);
  const named = currentDocument()?.querySelectorAll(
    '[issues][messages][name], [issues][messages] [name]',
  );
  if (![...(named ?? [])].some((element) => element.getAttribute('name') === path)) return;
  warnOnce(
    node.store,
    `spread ${subjectOf(node, [])}`,
    `The field "${path}" is spread onto an element, which leaves that without its ref and ARIA. Spread its props instead: {...field.getInputProps()}.`,
  );
}
