/** Which errors are shown and when; errors that are set from outside; touches. */
export { allFailuresIn, allIssuesOf } from './all-issues.js';
export { describeAt } from './describe.js';
export {
  applyErrorsOption,
  clearExternal,
  setErrors,
  setExternal,
  setStartingState,
  showStartingErrors,
} from './external.js';
export { holdErrors, holdWhileTyping, isComposing, release, releaseNow } from './holds.js';
export { errorsPart } from './part.js';
export { hasMessages } from './server-shapes.js';
export { followWording, setRevealed, showErrors, showOnlyWarnings } from './showing.js';
export { NOTHING_SHOWN } from './state.js';
export type { Shown } from './state.js';
export { nodesInError, shownState } from './summary.js';
export { isTouched, leave, setTouched, touchesOf } from './touches.js';
