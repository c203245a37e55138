import { batch } from '../kernel/index.js';
import type { FieldNode } from '../kernel/index.js';
import { takeEntry } from '../form/edit.js';
import { isEvent } from '../form/events.js';
import { inputOf, protectUnreadableText } from './elements.js';
import type { InputLike } from './elements.js';
import type { InputOptions } from './kinds/input-kind.js';
import { kindOf } from './kinds/table.js';

/** Takes what the user did to an input. */
export function takeInput(node: FieldNode, input: InputLike, options: InputOptions = {}): void {
  const isUnchosen = input.type === 'radio' && input.checked === false;
  if (node.status === 'removed' || isUnchosen) return;
  const kind = kindOf(input.type);
  if (kind.isDated && input.validity?.badInput) protectUnreadableText(input);
  batch(node.store, () => takeEntry(node, kind.read(input, node, options)));
}

/** Where the input cannot show `shown`, the field gives way, or gets an error. */
export function settleInput(
  node: FieldNode,
  input: InputLike,
  shown: unknown,
  options: InputOptions = {},
): void {
  const entry = kindOf(input.type).settle?.(input, node, shown, options);
  if (entry) batch(node.store, () => takeEntry(node, entry));
}

/** Takes a change event, or the plain value that a widget gave. */
export function takeChange(node: FieldNode, change: unknown, options?: InputOptions): void {
  const input = isEvent(change)
    ? (inputOf(change) ?? { value: change.nativeEvent?.text })
    : { value: change };
  takeInput(node, input, options);
}
