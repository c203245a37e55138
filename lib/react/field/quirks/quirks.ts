import { focusWithinField, silentAutofill, stubbornInputs } from './browsers.js';
import { caretKeeping } from './caret.js';
import { earlyInput } from './early-input.js';
import type { Quirk } from './quirk.js';
import { directRenaming, radioRenaming } from './renaming.js';
import {
  propsOnWrapper,
  radixSelectEcho,
  uncontrolledWidget,
  wrappedTextInput,
} from './widgets.js';

export const QUIRKS: readonly Quirk[] = [
  radioRenaming,
  wrappedTextInput,
  directRenaming,
  earlyInput,
  caretKeeping,
  stubbornInputs,
  silentAutofill,
  focusWithinField,
  radixSelectEcho,
  propsOnWrapper,
  uncontrolledWidget,
];
