/** The page: kinds of input, plain inputs, focus, events, hydration and posting. */
export { RULE_ATTRIBUTES, compileAttributes } from './attributes.js';
export { rememberCaret } from './caret.js';
export { currentDocument, inputOf, isDomElement, memberOf, rootOf } from './elements.js';
export type { InputLike } from './elements.js';
export { focusFirst, focusNode, focusedElement, inPageOrder } from './focus.js';
export { createHandlers } from './handlers.js';
export { noteEarlyInput, restoreEarlyInput } from './hydration.js';
export type { Display, InputKind, InputOptions } from './kinds/input-kind.js';
export { isCheckable, kindOf, kindOfProps } from './kinds/table.js';
export { toOptionText } from './kinds/text.js';
export { setOwner } from './owners.js';
export type { InputOwner } from './owners.js';
export { listenToPage, staysInField } from './page-events.js';
export { pagePart } from './part.js';
export { dropRemovedInputs } from './plain-inputs.js';
export {
  actionData,
  dialogFor,
  hasOwnAction,
  postTo,
  pressAgain,
  replayAction,
} from './posting.js';
export { attachForm } from './scan.js';
export { MASK, looksSecret, maskCardNumbers, secretsOf } from './secrets.js';
export { settleInput, takeChange, takeInput } from './take-input.js';
