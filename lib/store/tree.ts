import { joinPath } from '../values/path.js';
import type { Keys } from '../values/path.js';
import { getOwn, hasOwn } from '../values/structure.js';
import { childSchema } from '../validation/index.js';
import type { Binding, FieldNode, Shown, Store } from './model.js';
import { CONFIGURE, queue } from './queues.js';

export const NONE: never[] = [];
export const NOTHING_SHOWN: Shown = { issues: NONE, warnings: NONE };

export function createNode(store: Store, parent: FieldNode | undefined, key: string): FieldNode {
  // Every property is set from the start, so that all nodes have one shape in the engine.
  return {
    store,
    parent,
    key,
    serial: store.nodesMade++,
    status: 'live',
    value: getOwn(parent?.value, key),
    isPresent: !parent || hasOwn(parent.value, key),
    shown: NOTHING_SHOWN,
    flags: 0,
    bindings: NONE,
    watchers: NONE,
    path: undefined,
    children: undefined,
    unfolded: undefined,
    lastWritten: undefined,
    clean: undefined,
    typed: undefined,
    marks: undefined,
    list: undefined,
    rowKey: undefined,
    schema: undefined,
    gate: undefined,
    ruling: undefined,
    checks: undefined,
    placed: undefined,
    external: undefined,
    counts: undefined,
    readers: undefined,
  };
}

/** `node`, or the node that has taken its place since it was pruned. */
export function revive(node: FieldNode): FieldNode {
  return node.status === 'pruned' ? childOf(node.parent!, node.key) : node;
}

export function childOf(parent: FieldNode, key: string): FieldNode {
  parent = revive(parent);
  let child = parent.children?.get(key);
  if (!child) {
    child = createNode(parent.store, parent, key);
    child.status = parent.status;
    (parent.children ??= new Map()).set(key, child);
    if (childSchema(parent.schema, key)) queue(CONFIGURE, child);
  }
  return child;
}

export function nodeAt(from: FieldNode, keys: Keys): FieldNode {
  return keys.reduce(childOf, revive(from));
}

/** As `nodeAt`, but makes no node. */
export function findNode(from: FieldNode, keys: Keys): FieldNode | undefined {
  let node: FieldNode | undefined = from;
  for (const key of keys) node = node?.children?.get(key);
  return node;
}

/** The keys that lead to `node` from `ancestor`, or from the root. */
export function keysTo(node: FieldNode, ancestor?: FieldNode): string[] {
  return node === ancestor || !node.parent ? [] : [...keysTo(node.parent, ancestor), node.key];
}

export function pathOf(node: FieldNode): string {
  return (node.path ??= node.parent ? joinPath(pathOf(node.parent), node.key) : '');
}

/** Visits `node` and then its descendants. */
export function walk(node: FieldNode, visit: (node: FieldNode) => void): void {
  visit(node);
  node.children?.forEach((child) => walk(child, visit));
}

/** The first of `node` and its ancestors that passes `test`. Visits them all if none does. */
export function closest(
  node: FieldNode | undefined,
  test: (node: FieldNode) => unknown,
): FieldNode | undefined {
  while (node && !test(node)) node = node.parent;
  return node;
}

export function isWithin(node: FieldNode, ancestor: FieldNode): boolean {
  return !!closest(node, (at) => at === ancestor);
}

export function isMounted(node: FieldNode): boolean {
  return node.bindings.length > 0 || [...(node.children?.values() ?? [])].some(isMounted);
}

export function hasInput(node: FieldNode): boolean {
  return node.bindings.some((binding) => binding.kind !== 'group');
}

/** The field whose input edits `node`: itself, or one that holds a whole list or object. */
export function fieldOf(node: FieldNode): FieldNode {
  return closest(node, hasInput) ?? node;
}

/** A setting of the components that are mounted on `node`. */
export function settingOf<Name extends keyof Binding['settings']>(
  node: FieldNode,
  name: Name,
): Binding['settings'][Name] {
  return node.bindings.find((binding) => binding.settings[name] !== undefined)?.settings[name];
}

export function labelOf(node: FieldNode): unknown {
  const label = settingOf(node, 'label');
  return typeof label === 'string' ? label : node.schema?.label;
}

export function isSwitchedOff(node: FieldNode | undefined): boolean {
  return !!closest(node, (at) => at.gate?.isOn === false);
}
