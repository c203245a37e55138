/** Defaults, what counts as saved, dirtiness, reset and `initialize`. */
export { hasEdits, isDirty, isEdited, setEdited } from './dirtiness.js';
export { withEdits } from './edits.js';
export type { EditPolicy } from './edits.js';
export {
  asValues,
  hasNewDefaults,
  initialize,
  setFirstDefaults,
  takeDefaults,
} from './initialize.js';
export { hasJustStartedOver, ownDefaultOf, wantsDefault } from './own-defaults.js';
export { baselinePart } from './part.js';
export { resetNodes } from './reset.js';
export { abandonSave, beginSave, confirmSave, markSaved } from './saving.js';
export { baselineOf, initialOf } from './snapshots.js';
