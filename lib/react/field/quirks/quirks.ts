import { disabledFieldset, focusWithinField, formattedText, stubbornInputs } from './browsers.js';
import { caretKeeping } from './caret.js';
import { earlyInput } from './early-input.js';
import type { Quirk } from './quirk.js';
import { directRenaming, radioRenaming } from './renaming.js';
import { unshownValues } from './shown-values.js';
import {
  numberShownWithDot,
  propsOnWrapper,
  radixSelectEcho,
  uncontrolledWidget,
  untypedCheckbox,
} from './widgets.js';

export const QUIRKS: readonly Quirk[] = [
  radioRenaming,
  directRenaming,
  earlyInput,
  unshownValues,
  caretKeeping,
  stubbornInputs,
  formattedText,
  disabledFieldset,
  focusWithinField,
  radixSelectEcho,
  propsOnWrapper,
  numberShownWithDot,
  untypedCheckbox,
  uncontrolledWidget,
];

/** These hooks run for every field of a form at once, so the quirks without them are left out. */
export const ON_REF = /* @__PURE__ */ QUIRKS.flatMap(({ onRef }) => onRef ?? []);
export const ON_COMMIT = /* @__PURE__ */ QUIRKS.flatMap(({ onCommit }) => onCommit ?? []);
export const ON_COLLECT = /* @__PURE__ */ QUIRKS.flatMap(({ onCollect }) => onCollect ?? []);
