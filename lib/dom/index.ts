/** The page: kinds of input, plain inputs, focus, events, hydration and posting. */
export {
  currentDocument,
  inputOf,
  isDomElement,
  memberOf,
  reactPropsOf,
  rootOf,
  setText,
} from './elements.js';
export type { InputLike } from './elements.js';
export { focusFirst, focusNode, focusedElement, inPageOrder } from './focus.js';
export { attachForm } from './form-element.js';
export { createHandlers } from './handlers.js';
export { noteEarlyInput, restoreEarlyInput } from './hydration.js';
export { RULE_ATTRIBUTES, compileAttributes, judgingText } from './kinds/attributes.js';
export type { Display, InputKind, InputOptions } from './kinds/input-kind.js';
export { isCheckable, kindOf, kindOfProps } from './kinds/table.js';
export { TEXT, toOptionText } from './kinds/text.js';
export { collectFields, setOwner } from './owners.js';
export type { InputOwner } from './owners.js';
export { listenToPage, onLeavingPage, staysInField } from './page-events.js';
export { setPager } from './pager.js';
export type { Pager } from './pager.js';
export { pagePart } from './part.js';
export { dropRemovedInputs } from './plain/bindings.js';
export { formElementOf, readPress } from './posting/press.js';
export type { Press } from './posting/press.js';
export { replayAction, requestFor } from './posting/submit-events.js';
export { takeEveryEdit } from './plain/changes.js';
export { scanForm } from './plain/scan.js';
export { MASK, looksSecret, maskCardNumbers, secretsOf } from './secrets.js';
export { settleInput, takeChange, takeInput } from './take-input.js';
