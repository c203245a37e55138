/** Components and plain inputs come and go. What that changes waits for the next flush. */
import { queue } from './queues.js';
import type { Binding, FieldNode, FieldSettings, NodeWatcher } from './state.js';
import { NONE, closest } from './tree.js';

function without<Item>(items: readonly Item[], item: Item): readonly Item[] {
  return items.length === 1 && items[0] === item ? NONE : items.filter((other) => other !== item);
}

export function bind(node: FieldNode, binding: Binding, settings = binding.settings): void {
  binding.settings = settings;
  node.bindings = node.bindings.concat(binding);
  for (const part of node.store.parts) part.onBinding?.(node, true);
}

export function unbind(node: FieldNode, binding: Binding): void {
  node.bindings = without(node.bindings, binding);
  for (const part of node.store.parts) part.onBinding?.(node, false);
  queue('prune', node);
}

/** Gives a bound binding new settings, and tells whether there is anything to flush. */
export function changeSettings(node: FieldNode, binding: Binding, next: FieldSettings): boolean {
  const was = binding.settings;
  binding.settings = next;
  let hasWork = false;
  for (const part of node.store.parts) if (part.onSettings?.(node, was, next)) hasWork = true;
  return hasWork;
}

/** A setting of the components that are mounted on `node`. */
export function settingOf<Name extends keyof FieldSettings>(
  node: FieldNode,
  name: Name,
): FieldSettings[Name] {
  return node.bindings.find((binding) => binding.settings[name] !== undefined)?.settings[name];
}

/** Has the node's inputs show its value again. With `isReset`, even those that hold their own. */
export function refreshInputs(node: FieldNode, isReset: boolean): void {
  for (const binding of node.bindings) binding.onReplace?.(isReset);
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

export function watch(node: FieldNode, watcher: NodeWatcher): void {
  node.watchers = node.watchers.concat(watcher);
}

export function unwatch(node: FieldNode, watcher: NodeWatcher): void {
  node.watchers = without(node.watchers, watcher);
  queue('prune', node);
}
