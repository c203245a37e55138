/** Elements, as far as a form reads them. Nothing here needs a DOM to exist. */
import { isObject } from '../values/structure.js';
import { isInput } from '../form/events.js';
import type { EventLike } from '../form/events.js';

/** @external */
export interface OptionLike {
  value: string;
  selected: boolean;
  defaultSelected?: boolean;
}

/** @external */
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

export function isDomElement(value: unknown): value is HTMLElement {
  return isObject(value) && value.nodeType === 1 && typeof value.matches === 'function';
}

/** There is none in React Native. */
export function currentDocument(): Document | undefined {
  return typeof document === 'undefined' ? undefined : document;
}

/** React lets the events of a form in a portal bubble to the form around the portal. */
export function isFromInnerForm({ type, target, currentTarget }: EventLike): boolean {
  const isOnForm = isObject(currentTarget) && 'requestSubmit' in currentTarget;
  return (type === 'submit' || type === 'reset') && isOnForm && target !== currentTarget;
}

/** The input that an event came from. */
export function inputOf({ target }: EventLike): InputLike | undefined {
  return isInput(target) ? target : undefined;
}

export function isButton({ type }: InputLike): boolean {
  return type === 'submit' || type === 'button' || type === 'reset';
}
