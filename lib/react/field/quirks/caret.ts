import { isEvent } from '../../../form/events.js';
import type { EventLike } from '../../../form/events.js';
import { isDomElement, rememberCaret } from '../../../dom/index.js';
import type { FieldBinding } from '../field-binding.js';
import type { Quirk } from './quirk.js';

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
