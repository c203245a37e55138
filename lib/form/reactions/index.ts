/** Fields that react to others: computed values, and `onEdit`. */
export { computed } from './computed.js';
export { computeFirstValues, previewComputed, reactionsPart } from './part.js';
export type { EditHandler } from './state.js';
export { findUnsentInput } from './unsent-inputs.js';
