/** Elements, as far as a form reads them. Nothing here needs a DOM to exist. */
import { isObject } from '../values/structure.js';
import { isInput } from '../form/events.js';
import type { EventLike } from '../form/events.js';

/** @external */
export interface OptionLike {
  value: string;
  selected: boolean;
  defaultSelected?: boolean;
  matches?(selector: string): boolean;
}

/** @external */
export interface InputLike {
  type?: string;
  name?: string;
  id?: string;
  value?: unknown;
  valueAsNumber?: number;
  checked?: boolean;
  defaultValue?: string;
  defaultChecked?: boolean;
  multiple?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  isConnected?: boolean;
  files?: ArrayLike<File> | null;
  options?: ArrayLike<OptionLike>;
  selectedIndex?: number;
  size?: number;
  cloneNode?(): unknown;
  validity?: { badInput: boolean };
  matches?(selector: string): boolean;
  getAttribute?(name: string): string | null;
}

function isFormElement(value: object): boolean {
  return Reflect.get(value, Symbol.toStringTag) === 'HTMLFormElement';
}

export function isDomElement(value: unknown): value is HTMLElement {
  if (!isObject(value)) return false;
  return (value.nodeType === 1 && typeof value.matches === 'function') || isFormElement(value);
}

/** A property or a bound method. On a `<form>`, an input named "contains" would hide that. */
export function memberOf<Owner extends object, Name extends keyof Owner>(
  element: Owner,
  name: Name,
): Owner[Name] {
  const holder = isFormElement(element) ? (Object.getPrototypeOf(element) as object) : element;
  const member: unknown = Reflect.get(holder, name, element);
  return (typeof member === 'function' ? member.bind(element) : member) as Owner[Name];
}

/** The document or shadow root in which ids and focus are to be looked up for `element`. */
export function rootOf(element: unknown): Document | ShadowRoot | undefined {
  const root = isDomElement(element) && memberOf(element, 'getRootNode')();
  return root && 'activeElement' in root ? (root as Document | ShadowRoot) : currentDocument();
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

/** Sets an input's text, even over text that the browser cannot read. */
export function setText(input: InputLike, text: unknown): void {
  // WebKit reports half a date as '', and does nothing when it is given the same.
  if (input.validity?.badInput) input.valueAsNumber = 0;
  input.value = text;
}

/**
 * Firefox wipes the parts of half a date when the `value` attribute is written, as React does at
 * each change. So that waits until the input can be read again.
 */
export function protectUnreadableText(input: InputLike): void {
  if (!isDomElement(input) || Object.hasOwn(input, 'defaultValue')) return;
  const prototype = Object.getPrototypeOf(input) as object;
  Object.defineProperty(input, 'defaultValue', {
    configurable: true,
    get: (): unknown => Reflect.get(prototype, 'defaultValue', input),
    set(text) {
      if (!(input as InputLike).validity?.badInput) {
        Reflect.set(prototype, 'defaultValue', text, input);
      }
    },
  });
}

/** The props that React last gave an element. It has no public way to them, so they may be missing. */
export function reactPropsOf(element: object): Record<string, unknown> | undefined {
  const key = Object.keys(element).find((name) => name.startsWith('__reactProps$'));
  return key ? (Reflect.get(element, key) as Record<string, unknown>) : undefined;
}
