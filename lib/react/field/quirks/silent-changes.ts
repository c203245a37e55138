/** Chromium restores inputs after Back, and some password managers fill them in, with no event. */
import { isEmpty, isEqual } from '../../../values/equality.js';
import { kindOf, takeInput } from '../../../dom/index.js';
import type { InputLike } from '../../../dom/index.js';
import type { FieldBinding } from '../field-binding.js';
import { isUncontrolled } from './widgets.js';

/** What React last left in each box and select. It keeps a text input's text in the attribute. */
const rendered = new WeakMap<InputLike, { content: unknown; offered: string[] }>();

function offeredBy({ options }: InputLike): string[] {
  return Array.from(options ?? [], ({ value }) => value);
}

function note(input: InputLike): void {
  rendered.set(input, { content: kindOf(input.type).contentOf(input), offered: offeredBy(input) });
}

function hasOtherChoice(input: InputLike): boolean {
  const last = rendered.get(input)!;
  // A select chooses by itself when its options change.
  const isSameList = isEqual(last.offered, offeredBy(input));
  return isSameList && !isEqual(last.content, kindOf(input.type).contentOf(input));
}

function hasOtherText(field: FieldBinding, input: InputLike): boolean {
  const { value, typed } = field.currentNode;
  const kind = kindOf(input.type);
  // A widget may have its own reasons to show other text than it was given.
  const isNative = field.isDrawn || typeof field.rendered.options.as === 'string';
  const isOurs = isNative || kind.isDated || (kind.isAutofilled && isEmpty(value));
  return !!isOurs && !typed && !!kind.prop && kind.wasFilledIn(input) && field.isUpToDate;
}

/** Call it once the inputs show the field's value. */
export function noteChoices({ attached, rendered: { choices } }: FieldBinding): void {
  for (const input of attached) if (choices?.has(input.id) || 'options' in input) note(input);
}

export function takeSilentChanges(field: FieldBinding): void {
  if (isUncontrolled(field)) return;
  const { choices, options } = field.rendered;
  for (const input of field.attached) {
    if (input.isConnected === false) continue;
    const isChoice = rendered.has(input);
    if (!(isChoice ? hasOtherChoice(input) : !choices && hasOtherText(field, input))) continue;
    if (isChoice) note(input);
    takeInput(field.currentNode, input, { parse: options.parse, choice: choices?.get(input.id) });
  }
}
