import { isEvent } from '../../../form/events.js';
import type { EventLike } from '../../../form/events.js';
import { isDomElement } from '../../../dom/index.js';
import type { FieldBinding } from '../field-binding.js';
import type { Quirk } from './quirk.js';

const SIGNIFICANT = /[\p{L}\p{N}]/gu;

function significantIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(SIGNIFICANT)];
}

/** The place in `value` after the letters and digits that `typed` has before `caret`. */
function placeAfter(typed: string, caret: number, value: string): number {
  const [before, after] = [significantIn(typed), significantIn(value)];
  // Formatting may change a character, as to a capital, but drops only as many as are missing.
  let dropped = before.length - after.length;
  let count = 0;
  for (const { 0: character, index } of before) {
    if (index >= caret || count === after.length) break;
    const isKept = after[count]![0].toLowerCase() === character.toLowerCase();
    if (isKept || dropped-- <= 0) count++;
  }
  const last = after[count - 1];
  return last ? last.index + last[0].length : 0;
}

/**
 * When formatting rewrites an input's text, the browser puts the caret at the end. This gives a
 * function that puts it back after the same letters and digits, whatever now stands between them.
 */
function rememberCaret(input: HTMLInputElement, inputType?: unknown): (() => void) | undefined {
  const { value: typed, selectionEnd } = input;
  if (selectionEnd == null || selectionEnd === typed.length) return undefined;
  const last = typed[selectionEnd - 1];
  return () => {
    const { value } = input;
    if (value === typed) return;
    let caret = placeAfter(typed, selectionEnd, value);
    if (inputType === 'deleteContentForward') {
      // The separator that Delete took is back, so the next press has to start beyond it.
      caret += significantIn(value.slice(caret))[0]?.index ?? 0;
    } else if (last && value[caret] === last && !last.match(SIGNIFICANT)) {
      // A separator that was just typed stays behind the caret.
      caret++;
    }
    input.setSelectionRange(caret, caret);
  };
}

/** The input that was last typed in, for a field whose `parse` or `format` may rewrite its text. */
const formatted = new WeakMap<
  FieldBinding,
  { input: HTMLInputElement; restore: (() => void) | undefined }
>();

/** Browsers put the caret at the end when React rewrites an input's text. */
export const caretKeeping: Quirk = {
  beforeChange(field, change) {
    const { parse, format } = field.rendered.options;
    const target = (parse || format) && isEvent(change) && change.target;
    if (!isDomElement(target)) return void formatted.delete(field);
    const input = target as HTMLInputElement;
    const { inputType } = ((change as EventLike).nativeEvent ?? change) as Partial<InputEvent>;
    formatted.set(field, { input, restore: rememberCaret(input, inputType) });
  },
  rendersAfterChange: (field) => !!formatted.get(field)?.restore,
  beforeRerender(field) {
    // The end of a composition rewrites the text with no change event.
    const caret = formatted.get(field);
    if (caret?.input.matches(':focus')) caret.restore ??= rememberCaret(caret.input);
  },
  onCommit(field) {
    const caret = formatted.get(field);
    if (!caret) return;
    caret.restore?.();
    caret.restore = undefined;
  },
};
