/** Values that the caller holds: the `values` and `onChange` options. */
export { followValues } from './follow-values.js';
export { heldPart } from './part.js';
