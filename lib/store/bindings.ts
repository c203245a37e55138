/** Components and plain inputs come and go. What that changes waits for the next flush. */
import { isEqual } from '../values/equality.js';
import { withdrawDefault } from './defaults.js';
import { ALL_FLAGS, clearFlags } from './flags.js';
import type { Binding, BindingSettings, FieldNode, Watcher } from './model.js';
import { CONFIGURE, DEFAULT, PRUNE, SHOW, queue } from './queues.js';
import { readValue } from './read.js';
import { reconsider } from './reader.js';
import { NONE, NOTHING_SHOWN, walk } from './tree.js';
import { forgetText, write } from './write.js';

function reconfigure(node: FieldNode): void {
  queue(CONFIGURE, node);
  for (let at = node.parent; at && !at.isPresent; at = at.parent) queue(CONFIGURE, at);
  node.store.copiers.forEach((copier) => queue(CONFIGURE, copier));
}

function without<Item>(items: readonly Item[], item: Item): readonly Item[] {
  return items.length === 1 && items[0] === item ? NONE : items.filter((other) => other !== item);
}

export function bind(node: FieldNode, binding: Binding): void {
  node.bindings = node.bindings.concat(binding);
  reconfigure(node);
  if (node.value === undefined) queue(DEFAULT, node);
}

export function unbind(node: FieldNode, binding: Binding): void {
  node.bindings = without(node.bindings, binding);
  reconfigure(node);
  queue(PRUNE, node);
}

/** Gives a bound binding new settings, and tells whether there is anything to flush. */
export function changeSettings(node: FieldNode, binding: Binding, next: BindingSettings): boolean {
  const was = binding.settings;
  const hasNewRules =
    was.rules !== next.rules ||
    was.attributes !== next.attributes ||
    was.disabled !== next.disabled;
  const hasNewWording =
    was.label !== next.label ||
    was.showErrorsOn !== next.showErrorsOn ||
    !isEqual(was.errorMessages, next.errorMessages);
  const hasNewDefault =
    node.value === undefined &&
    !isEqual([was.defaultValue, was.blankValue], [next.defaultValue, next.blankValue]);
  binding.settings = next;
  if (hasNewRules) reconfigure(node);
  if (hasNewDefault) queue(DEFAULT, node);
  if (hasNewWording) {
    reconsider(node);
    queue(SHOW, node);
    // The message of `match` names the other field.
    node.readers?.forEach((_, reader) => queue(SHOW, reader.node));
  }
  return hasNewRules || hasNewWording || hasNewDefault;
}

export function watch(node: FieldNode, watcher: Watcher): void {
  node.watchers = node.watchers.concat(watcher);
}

export function unwatch(node: FieldNode, watcher: Watcher): void {
  node.watchers = without(node.watchers, watcher);
  queue(PRUNE, node);
}

/** Takes away the value and state of a field with `removeOnUnmount`, unless another took over. */
export function removeUnmounted(node: FieldNode, drafts: Set<unknown>): void {
  if (node.bindings.length) return;
  walk(node, (below) => {
    withdrawDefault(below, drafts);
    clearFlags(below, ALL_FLAGS);
    forgetText(below);
    below.external = undefined;
    queue(SHOW, below);
    queue(PRUNE, below);
  });
  if (write(node, undefined, false)) node.store.hasEdits = true;
}

function isVacant(node: FieldNode): boolean {
  const isUsed = node.bindings.length || node.watchers.length || node.readers?.size;
  const hasState = node.flags || node.children?.size || node.shown !== NOTHING_SHOWN;
  return !(
    isUsed ||
    hasState ||
    (node.schema ?? node.typed ?? node.external ?? node.marks ?? node.rowKey) ||
    node.placed?.size
  );
}

/** Lets go of a node that holds nothing but a value, which its parent's value holds too. */
export function prune(node: FieldNode): void {
  const { parent } = node;
  if (!parent || !isVacant(node)) return;
  if (parent.unfolded?.has(node)) readValue(parent);
  parent.children!.delete(node.key);
  node.status = 'pruned';
  node.store.foundDirty.delete(node);
  queue(PRUNE, parent);
}
