/** Calls each field's `onEdit`, once the flush has made the rest of the form agree with the edit. */
import { isEqual } from '../../values/equality.js';
import { mistake } from '../../values/mistake.js';
import { pathOf, readValue, settingOf } from '../../kernel/index.js';
import type { Cause, FieldNode, Store } from '../../kernel/index.js';
import { guard } from '../options.js';

/** No real chain of fields that set each other is longer. */
const MAX_DEPTH = 50;

/** Starts or stops following a node, as handlers come to it and go. */
export function followEdits(node: FieldNode): void {
  const { previous } = node.store.reactions;
  if (!settingOf(node, 'onEdit')) previous.delete(node);
  else if (!previous.has(node)) previous.set(node, readValue(node));
}

export function noteChange(node: FieldNode, cause: Cause): void {
  const { previous, changes } = node.store.reactions;
  if (!previous.has(node)) return;
  changes.set(node, !!changes.get(node) || cause === 'input' || cause === 'code');
}

function callHandlers(node: FieldNode, value: unknown, previous: unknown): void {
  const { store } = node;
  const context = { previous, form: store.createHandle() };
  for (const { settings } of node.bindings) {
    guard(store, () => {
      if (store.reactions.depth > MAX_DEPTH) {
        mistake(
          `The "onEdit" of "${pathOf(node)}" keeps setting itself off.`,
          'Set a value only if it has to change, or use computed().',
        );
      }
      return settings.onEdit?.(value, context);
    });
  }
}

export function announceEdits({ reactions }: Store): void {
  const { previous, changes } = reactions;
  if (!changes.size) return;
  const edits = [...changes].flatMap(([node, isEdited]) => {
    if (!previous.has(node)) return [];
    const [was, is] = [previous.get(node), readValue(node)];
    previous.set(node, is);
    return isEdited && !isEqual(was, is) ? [() => callHandlers(node, is, was)] : [];
  });
  changes.clear();
  reactions.depth++;
  for (const call of edits) call();
  reactions.depth--;
}
