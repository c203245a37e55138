/** Typed text that is not yet a value, or that the value would not give back. */
export { entryPart } from './part.js';
export { readingOf } from './reading.js';
export type { Entry, TypedText } from './state.js';
export { forgetText, hasUnreadableText, keepText, setUnreadable, showAnew } from './text.js';
