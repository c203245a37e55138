/** `hook`, which connects any widget. */
export { createHook } from './hook.js';
export type { Hook, HookOptions } from './types.js';
