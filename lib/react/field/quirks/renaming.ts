/** When a row moves, its inputs get new names. */
import { pathOf } from '../../../kernel/index.js';
import { isDomElement } from '../../../dom/index.js';
import type { InputLike } from '../../../dom/index.js';
import type { FieldBinding } from '../field-binding.js';
import type { Quirk } from './quirk.js';

/** The name that we have written to a field's inputs, and that React has yet to hear of. */
const writtenNames = new WeakMap<FieldBinding, string>();

/** Writes the field's new name to its inputs, to spare a render. Tells whether it has done so. */
export function renameInputs(field: FieldBinding): boolean {
  const { attached, isDrawn, rendered } = field;
  const name = pathOf(field.node!);
  const written = writtenNames.get(field);
  const current = written ?? field.committedName;
  if (name === current) return written !== undefined;
  // Radio buttons would untick each other as their names crossed. An `id` that is not ours
  // suggests a component in between, which may have put the name to other uses.
  const isPlain = (input: InputLike): boolean =>
    input.name === current &&
    input.type !== 'radio' &&
    !!input.id?.startsWith(rendered.id) &&
    isDomElement(input);
  const isKnownPlain = isDrawn && rendered.options.type !== 'radio';
  if (!attached.length || !(isKnownPlain || attached.every(isPlain))) return false;
  for (const input of attached) input.name = name;
  writtenNames.set(field, name);
  return true;
}

/** After a change React writes the props that it knows back to the input, old name included. */
export const directRenaming: Quirk = {
  rendersAfterChange: (field) => writtenNames.has(field),
  onCommit: (field) => void writtenNames.delete(field),
};

/** The id of the radio button that was last rendered as chosen. */
const chosenIds = new WeakMap<FieldBinding, string>();

export function noteRadioButton(field: FieldBinding, id: string, isChosen: unknown): void {
  if (isChosen) chosenIds.set(field, id);
  else if (chosenIds.get(field) === id) chosenIds.delete(field);
}

/** React 18 ticks a radio button before it renames it, so swapped rows untick each other. */
export const radioRenaming: Quirk = {
  onCommit(field) {
    const id = chosenIds.get(field);
    if (!id || field.isHydrating || pathOf(field.rendered.node) === field.committedName) return;
    for (const input of field.attached) if (input.id === id) input.checked = true;
  },
};
