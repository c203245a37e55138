/** Events and inputs, as far as the store reads them. It never touches a DOM global. */
import { isObject } from '../values/structure.js';
import { isDateInput, isNumberInput } from './attributes.js';

export interface OptionLike {
  value: string;
  selected: boolean;
  defaultSelected?: boolean;
}

export interface InputLike {
  type?: string;
  name?: string;
  id?: string;
  value?: unknown;
  checked?: boolean;
  defaultValue?: string;
  defaultChecked?: boolean;
  multiple?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  isConnected?: boolean;
  files?: ArrayLike<File> | null;
  options?: ArrayLike<OptionLike>;
  validity?: { badInput: boolean };
  matches?(selector: string): boolean;
  getAttribute?(name: string): string | null;
}

export interface EventLike {
  type?: string;
  target?: unknown;
  currentTarget?: unknown;
  nativeEvent?: { submitter?: HTMLElement | null; text?: string };
  submitter?: HTMLElement | null;
  preventDefault?(): void;
}

/** Tells an event from a value, so that actions can be handed straight to `onClick`. */
export function isEvent(value: unknown): value is EventLike {
  if (!isObject(value)) return false;
  if (typeof value.preventDefault === 'function' || isObject(value.nativeEvent)) return true;
  // Many widgets make up an event of their own.
  return !!inputOf(value) && Object.keys(value).every((key) => key === 'target' || key === 'type');
}

export function unlessEvent<Value>(
  value: Value,
): Exclude<Value, Pick<Event, 'preventDefault'>> | undefined {
  return isEvent(value) ? undefined : (value as Exclude<Value, Pick<Event, 'preventDefault'>>);
}

/** The input that an event came from. In React Native the target is not one. */
export function inputOf({ target }: EventLike): InputLike | undefined {
  return isObject(target) && ('value' in target || 'checked' in target) ? target : undefined;
}

/** React lets the events of a form in a portal bubble to the form around the portal. */
export function isFromInnerForm({ type, target, currentTarget }: EventLike): boolean {
  const isOnForm = isObject(currentTarget) && 'requestSubmit' in currentTarget;
  return (type === 'submit' || type === 'reset') && isOnForm && target !== currentTarget;
}

export function isCheckable({ type }: { type?: unknown }): boolean {
  return type === 'checkbox' || type === 'radio';
}

export function selectedValues({ options }: InputLike): string[] {
  return Array.from(options ?? []).flatMap((option) => (option.selected ? option.value : []));
}

/** Whether an input holds something other than what its HTML gave it. */
export function wasFilledIn(input: InputLike): boolean {
  const { type, value, defaultValue } = input;
  if (isCheckable(input)) return input.checked !== input.defaultChecked;
  if (input.options) {
    const options = Array.from(input.options);
    // With nothing preselected, a browser selects the first option itself.
    const isAutomatic = !input.multiple && !options.some((option) => option.defaultSelected);
    return options.some(
      (option, index) => option.selected !== option.defaultSelected && !(isAutomatic && !index),
    );
  }
  // These inputs make up a value when given none.
  if ((type === 'range' || type === 'color') && !defaultValue) return false;
  if (input.validity?.badInput) return true;
  // A browser drops a number or date that it cannot show, and rewrites line breaks.
  if (!value && (isNumberInput(type) || isDateInput(type))) return false;
  return value !== defaultValue?.replace(/\r\n?|\n/g, type === 'textarea' ? '\n' : '');
}
