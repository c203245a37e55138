/** Which rules apply to a node, their results, and the checks that take time. */
export { assumeBlank, isRequiredBySchema } from './blanks.js';
export { isStillChecking, skipDebounce } from './checks.js';
export { checkedValue, cleanValue, isSwitchedOff, outputValue } from './clean-value.js';
export { contextFor, labelOf } from './context.js';
export { declareRoot, followRules } from './follow-options.js';
export { rulesPart } from './part.js';
export { willBeOff } from './preview.js';
export { setObstacle } from './results.js';
export { warnOfSkippedOutput } from './skipped-output.js';
export type { Check } from './state.js';
export {
  failuresOf,
  isFailing,
  isValid,
  isValidating,
  walkFailing,
  walkWarned,
} from './validity.js';
