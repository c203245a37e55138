/** Calls each field's `onEdit`, once the flush has made the rest of the form agree with the edit. */
import { isEqual } from '../../values/equality.js';
import { mistake } from '../../values/mistake.js';
import { pathOf, readValue, settingOf } from '../../kernel/index.js';
import type { Cause, FieldNode, Store } from '../../kernel/index.js';
import { guard } from '../options.js';
import type { Edit } from './state.js';

/** No real chain of fields that set each other is longer. */
const MAX_GENERATIONS = 50;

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

function callHandlers({ node, value, previous, generation }: Edit): void {
  const { store } = node;
  const context = { previous, form: store.createHandle() };
  for (const { settings } of node.bindings) {
    guard(store, () => {
      if (generation > MAX_GENERATIONS) {
        mistake(
          `The "onEdit" of "${pathOf(node)}" keeps setting itself off.`,
          process.env.NODE_ENV !== 'production' &&
            'Set a value only if it has to change, or use computed().',
        );
      }
      return settings.onEdit?.(value, context);
    });
  }
}

/** What a handler sets is announced after the edits that were waiting, so each comes in its order. */
export function announceEdits({ reactions }: Store): void {
  const { previous, changes, edits } = reactions;
  const [underWay] = edits;
  const generation = underWay ? underWay.generation + 1 : 0;
  changes.forEach((isEdited, node) => {
    if (!previous.has(node)) return;
    const edit = { node, value: readValue(node), previous: previous.get(node), generation };
    previous.set(node, edit.value);
    if (isEdited && !isEqual(edit.previous, edit.value)) edits.push(edit);
  });
  changes.clear();
  for (; !underWay && edits[0]; edits.shift()) callHandlers(edits[0]);
}
