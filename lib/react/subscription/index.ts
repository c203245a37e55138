/** How a component follows a node. */
export { useCommit, useLifetime, useWatcher } from './hooks.js';
export { Watcher, applyingOptions } from './watcher.js';
export type { Position } from './watcher.js';
