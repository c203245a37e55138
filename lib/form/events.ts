/** Tells an event from a value, so that actions can be handed straight to `onClick`. */
import { isObject } from '../values/structure.js';

/** @external */
export interface EventLike {
  type?: string;
  target?: unknown;
  currentTarget?: unknown;
  nativeEvent?: { submitter?: HTMLElement | null; text?: string };
  submitter?: HTMLElement | null;
  preventDefault?(): void;
}

/** In React Native an event's target is no input. */
export function isInput(target: unknown): target is object {
  return isObject(target) && ('value' in target || 'checked' in target);
}

export function isEvent(value: unknown): value is EventLike {
  if (!isObject(value)) return false;
  if (typeof value.preventDefault === 'function' || isObject(value.nativeEvent)) return true;
  // Many widgets make up an event of their own.
  const isBare = Object.keys(value).every((key) => key === 'target' || key === 'type');
  return isBare && isInput(value.target);
}

type NoEvent<Value> = Exclude<Value, Pick<Event, 'preventDefault'>>;

export function unlessEvent<Value>(value: Value): NoEvent<Value> | undefined {
  return isEvent(value) ? undefined : (value as NoEvent<Value>);
}
