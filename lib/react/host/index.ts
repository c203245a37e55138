/** What React does for a store: flushing, focusing and running actions. */
export { hostOf } from './react-host.js';
export type { Connection } from './react-host.js';
export { noteErrorsRead, noteHidden } from './unseen-errors.js';
