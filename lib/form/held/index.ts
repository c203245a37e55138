/** Values that the caller holds: the `values` and `onChange` options. */
export { followValues } from './follow-values.js';
export { heldPart } from './part.js';
// It adds `held` to the store, also for a program that takes in only what the entries import.
export type {} from './state.js';
