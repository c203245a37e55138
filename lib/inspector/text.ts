/** Values and messages as short plain text. Nothing of the user's is ever rendered as markup. */
import { isFile } from '../values/convert.js';
import { isValidDate } from '../values/dates.js';
import { isElement, isObject, isPlainObject, keysOf } from '../values/structure.js';
import { maskCardNumbers } from '../dom/index.js';

const MAX_LENGTH = 160;

function shorten(text: string): string {
  const masked = maskCardNumbers(text);
  return masked.length > MAX_LENGTH ? `${masked.slice(0, MAX_LENGTH)}…` : masked;
}

export function countText(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function objectText(value: object): string {
  if (isPlainObject(value)) return `{${countText(keysOf(value).length, 'key')}}`;
  return `${isElement(value) ? 'Element' : value.constructor?.name} {…}`;
}

/** A leaf as it would be written in code. What a list or a group holds has rows of its own. */
export function valueText(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'function') return 'function';
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value)) return String(value);
  if (Array.isArray(value)) return `[${countText(value.length, 'item')}]`;
  if (value instanceof Date) return isValidDate(value) ? value.toISOString() : 'Invalid Date';
  if (isFile(value)) return `File(${valueText(value.name)}, ${countText(value.size, 'byte')})`;
  return objectText(value);
}

function textIn(content: unknown): string {
  if (Array.isArray(content)) return content.map(textIn).join('');
  if (isElement(content)) return textIn((content.props as { children?: unknown }).children);
  return typeof content === 'string' || typeof content === 'number' ? String(content) : '';
}

/** A message may be text, an element, or an object for an i18n library. */
export function messageText(message: unknown): string {
  if (!isPlainObject(message)) return maskCardNumbers(textIn(message)) || valueText(message);
  const entries = keysOf(message).map((key) => `${key}: ${valueText(message[key])}`);
  return `{ ${entries.join(', ')} }`;
}
