import type { ReactNode } from 'react';
import { isElement, isPlainObject } from '../values/structure.js';

/** A message may be a descriptor for a translation library, which React would refuse to draw. */
export function drawable(message: unknown): ReactNode {
  if (!isPlainObject(message)) return message as ReactNode;
  return drawable(message.message ?? message.defaultMessage ?? message.id);
}

/** The words of a message, as far as they can be told without rendering it. */
export function wordsOf(message: unknown): string {
  if (Array.isArray(message)) return message.map(wordsOf).join('');
  if (isElement(message)) {
    const props = message.props as { children?: unknown };
    return wordsOf(props.children ?? props);
  }
  if (isPlainObject(message)) return wordsOf(drawable(message));
  return typeof message === 'string' || typeof message === 'number' ? String(message) : '';
}
