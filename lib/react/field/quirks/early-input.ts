import { flush } from '../../../kernel/index.js';
import {
  currentDocument,
  isDomElement,
  kindOf,
  noteEarlyInput,
  restoreEarlyInput,
  takeInput,
} from '../../../dom/index.js';
import type { InputLike } from '../../../dom/index.js';
import type { Quirk } from './quirk.js';

/** Call it in the render that hydrates, before React gets to the element. */
export function noteServerInput(id: string): void {
  const input = currentDocument()?.getElementById(id);
  if (input) noteEarlyInput(input);
}

/** React reports no change for what was typed, ticked or autofilled before it had hydrated. */
export const earlyInput: Quirk = {
  onCommit(field) {
    if (!field.isHydrating) return;
    const { node, options, choices } = field.rendered;
    const inputs: InputLike[] = field.attached.filter(isDomElement);
    inputs.forEach(restoreEarlyInput);
    for (const input of inputs) {
      if (!input.type || !kindOf(input.type).wasFilledIn(input)) continue;
      flush(node.store);
      takeInput(node, input, { parse: options.parse, choice: choices?.get(input.id) });
    }
  },
};
