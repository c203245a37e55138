import { format } from 'node:util';

const original = { error: console.error, warn: console.warn };
let unexpected: string[] = [];
let capture: { pattern?: RegExp; messages: string[] } | undefined;

/** Starts recording `console.error` and `console.warn`. The root hooks call this. */
export function watchConsole() {
  unexpected = [];
  capture = undefined;
  for (const level of ['error', 'warn'] as const) {
    console[level] = (...args) => {
      const message = format(...args);
      if (capture && (capture.pattern?.test(message) ?? true)) capture.messages.push(message);
      else unexpected.push(`console.${level}: ${message}`);
    };
  }
}

/** Restores the console, and returns what was logged and not captured. */
export function stopWatchingConsole() {
  Object.assign(console, original);
  return unexpected;
}

/**
 * Expects errors and warnings for the rest of this spec, and returns a list that fills with their
 * text. With a `pattern`, any other message still fails the spec.
 */
export function captureConsole(pattern?: RegExp) {
  capture = { pattern, messages: [] };
  return capture.messages;
}
