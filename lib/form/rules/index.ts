/** Which rules apply to a node, their results, and the checks that take time. */
export { isRequiredBySchema } from './blanks.js';
export { isStillChecking, skipDebounce } from './checks.js';
export { checkedValue, cleanValue, isSwitchedOff, outputValue } from './clean-value.js';
export { labelOf } from './context.js';
export { declareRoot, followRules } from './follow-options.js';
export { rulesPart } from './part.js';
export { warnOfSkippedOutput } from './skipped-output.js';
export type { Check } from './state.js';
export { failuresOf, isFailing, isValid, isValidating, walkWarned } from './validity.js';
