/** Defaults, what counts as saved, dirtiness, reset and `initialize`. */
export {
  comparedWith,
  hasEdits,
  isDerived,
  isDirty,
  isEdited,
  setDerived,
  setEdited,
} from './dirtiness.js';
export { dirtyFieldsOf } from './dirty-fields.js';
export { expectCopy } from './echoes.js';
export { withEdits } from './edits.js';
export type { EditPolicy } from './edits.js';
export {
  asValues,
  hasNewDefaults,
  initialize,
  setFirstDefaults,
  startFrom,
  takeDefaults,
} from './initialize.js';
export { expectLateSave, showSavesUnderWay } from './late-saves.js';
export { markSaved } from './mark-saved.js';
export {
  adoptAsBaseline,
  hasJustStartedOver,
  ownDefaultOf,
  schemaDefaultOf,
  wantsDefault,
} from './own-defaults.js';
export { baselinePart } from './part.js';
export {
  followWithdrawal,
  isAnotherRecord,
  leaveRecord,
  onLeavingRecord,
  recordIdOf,
  recordOptions,
  withdrawnRecord,
} from './records.js';
export { resetNodes } from './reset.js';
export { abandonSave, beginSave, confirmSave, takeBackSave } from './saving.js';
export { baselineOf, initialOf } from './snapshots.js';
export type { Save } from './state.js';
export { followSwitch } from './unsent.js';
