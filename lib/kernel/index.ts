/** The tree of nodes, and the flush that keeps it up to date. It knows no feature of a form. */
export {
  bind,
  changeSettings,
  fieldOf,
  hasInput,
  isMounted,
  refreshInputs,
  settingOf,
  unbind,
  unwatch,
  watch,
} from './bindings.js';
export { defineFlag, hasFlag, hasOwnFlag, setFlag, walkFlagged } from './flags.js';
export { batch, flush } from './flush.js';
export { sharedKey } from './layout.js';
export { observe, observeAt } from './observe.js';
export { isEdit } from './part.js';
export type { Cause, Copies, Part } from './part.js';
export { isQueued, markChanged, queue, queueUpward } from './queues.js';
export { mountedValues, readValue, readValueAt } from './read.js';
export { isInMissingRow, itemsOf, vacatedRow } from './rows.js';
export type { Binding, FieldArrayItem, FieldNode, FieldSettings, Store, Tracker } from './state.js';
export { createKernel, listen, nextChange, stopStore } from './store.js';
export {
  FACT,
  SHAPE,
  VALUE,
  closeTracker,
  invalidateTracker,
  isStale,
  readFact,
  wakeTrackers,
} from './tracking.js';
export {
  NONE,
  childOf,
  closest,
  findNode,
  isWithin,
  keysTo,
  nodeAt,
  pathOf,
  revive,
  setSchema,
  walk,
} from './tree.js';
export { SOURCE, View, constant, tracked } from './view.js';
export type { Members } from './view.js';
export { orAbsent, write } from './write.js';
