import { joinPath } from '../values/path.js';
import type { Keys } from '../values/path.js';
import { getOwn, hasOwn } from '../values/structure.js';
import { childSchema } from '../validation/index.js';
import type { SchemaNode } from '../validation/index.js';
import { queue } from './queues.js';
import type { FieldNode, Store } from './state.js';

export const NONE: never[] = [];

/** A class, so that engines leave room in each node for the fields that the parts add. */
class KernelNode {
  readonly store: Store;
  readonly parent: FieldNode | undefined;
  readonly serial: number;
  key: string;
  value: unknown;
  isPresent: boolean;
  status: FieldNode['status'] = 'live';
  flags = 0;
  bindings: FieldNode['bindings'] = NONE;
  watchers: FieldNode['watchers'] = NONE;
  path: FieldNode['path'];
  children: FieldNode['children'];
  staleChildren: FieldNode['staleChildren'];
  lastWritten: FieldNode['lastWritten'];
  list: FieldNode['list'];
  rowKey: FieldNode['rowKey'];
  schema: FieldNode['schema'];
  counts: FieldNode['counts'];
  trackers: FieldNode['trackers'];

  constructor(store: Store, parent: FieldNode | undefined, key: string) {
    this.store = store;
    this.parent = parent;
    this.serial = store.nodesMade++;
    this.key = key;
    this.value = getOwn(parent?.value, key);
    this.isPresent = !parent || hasOwn(parent.value, key);
  }
}

export function createNode(store: Store, parent: FieldNode | undefined, key: string): FieldNode {
  // The parts add their own fields next.
  const node = new KernelNode(store, parent, key) as FieldNode;
  for (const part of store.parts) part.initNode?.(node);
  return node;
}

export function setSchema(node: FieldNode, schema: SchemaNode | undefined): void {
  node.schema = schema;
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
    if (childSchema(parent.schema, key)) queue('configure', child);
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

/** The first of `node` and its ancestors that passes `test`. */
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
