/** `changeHandler` and `blurHandler`. */
import { mistake } from '../values/mistake.js';
import { parsePath } from '../values/path.js';
import { isObject } from '../values/structure.js';
import { batch } from './batch.js';
import { inputOf } from './events.js';
import type { EventLike, InputLike } from './events.js';
import { takeInput } from './input.js';
import type { FieldNode, Store } from './model.js';
import { drive, noteInputs, owners } from './plain-inputs.js';
import { leave } from './touch.js';
import { nodeAt, revive } from './tree.js';

/** The node that a plain input's event is about, with the input's rules in force. */
function nodeForEvent(store: Store, input: InputLike | undefined): FieldNode {
  const name = input?.name || input?.id;
  if (!name) {
    mistake(
      'The input has no name.',
      process.env.NODE_ENV !== 'production' &&
        'changeHandler and blurHandler need an event from an input with a "name" or an "id". For a widget, use hook(path) or setValue(path, value).',
    );
  }
  const node = nodeAt(store.root, parsePath(name));
  drive(input, node);
  return node;
}

export function handleChange(store: Store, event: EventLike): void {
  const input = isObject(event) ? inputOf(event) : undefined;
  // A handler on the `<form>` also hears the inputs that have handlers of their own.
  if (input && owners.get(input) && event.currentTarget !== input) return;
  const node = revive(nodeForEvent(store, input));
  takeInput(node, input!);
  noteInputs(node);
}

export function handleBlur(store: Store, eventOrPath: EventLike | string): void {
  const isPath = typeof eventOrPath === 'string';
  const input = isPath ? undefined : (eventOrPath?.target as InputLike | undefined);
  // A handler on the `<form>` also hears its buttons.
  const isBystander = !isPath && eventOrPath?.currentTarget && eventOrPath.currentTarget !== input;
  if (isBystander && (!(input?.name || input?.id) || /submit|button|reset/.test(input.type!))) {
    return;
  }
  if (isBystander && owners.get(input!)) return;
  const node = isPath ? nodeAt(store.root, parsePath(eventOrPath)) : nodeForEvent(store, input);
  // Between no text and text that the browser cannot read, React reports no change.
  if (input?.validity && (input.validity.badInput || node.typed?.problem)) takeInput(node, input);
  batch(store, () => leave(revive(node)));
}
