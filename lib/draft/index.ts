export { useDraft } from './use-draft.js';
export type { Draft, DraftOptions, DraftStorage } from './types.js';
