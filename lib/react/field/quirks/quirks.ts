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
