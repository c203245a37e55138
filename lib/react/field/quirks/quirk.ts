import type { FieldSettings } from '../../../kernel/index.js';
import type { Occasion } from '../../../form/host.js';
import type { InputOptions } from '../../../dom/index.js';
import type { FieldBinding } from '../field-binding.js';

/** A change event or a widget's value, and how it is to be read. */
export interface Change extends InputOptions {
  given: unknown;
}

/**
 * Works round one oddity of a browser, of React or of a library. It keeps its own state, made only
 * for the fields that need it. `FieldBinding` calls each hook on every quirk in quirks.ts.
 */
export interface Quirk {
  onRef?(field: FieldBinding, input: object): void;
  /** Whether this change, or this blur, is not the user's. */
  ignoresChange?(change: unknown): boolean;
  ignoresBlur?(field: FieldBinding, event: Record<string, unknown>): boolean;
  beforeChange?(field: FieldBinding, change: unknown): void;
  /** What to read in place of the event, or how to read it. */
  adaptChange?(field: FieldBinding, change: Change): void;
  /** Whether the field has to render after a change, even if its value is the same. */
  rendersAfterChange?(field: FieldBinding): boolean;
  beforeRerender?(field: FieldBinding): void;
  onCommit?(field: FieldBinding): void;
  /** The value was set by something other than the input. */
  onReplace?(field: FieldBinding, isReset: boolean): void;
  /** No event may have told of what the inputs hold. */
  onCollect?(field: FieldBinding, occasion: Occasion): void;
  /** Changes the settings that the field is about to give its node. */
  adaptSettings?(field: FieldBinding, settings: FieldSettings): FieldSettings;
}
