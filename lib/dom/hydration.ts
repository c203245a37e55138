/** Hydration puts a textarea's first text back, and in React 18 a radio group's first choice. */
import type { InputLike } from './elements.js';
import { isCheckable } from './kinds/table.js';

const held = new WeakMap<object, object>();

/** Notes what an input holds. Call it in render, before React gets to the element. */
export function noteEarlyInput(input: Element): void {
  const { type, value, checked, selectionStart, selectionEnd } = input as HTMLInputElement;
  if (type === 'textarea') held.set(input, { value, selectionStart, selectionEnd });
  else if (isCheckable(input as InputLike)) held.set(input, { checked });
}

export function restoreEarlyInput(input: InputLike): void {
  // Text that React has left alone may have been added to since it was noted.
  if (isCheckable(input) || input.value === input.defaultValue) {
    Object.assign(input, held.get(input));
  }
  held.delete(input);
}
