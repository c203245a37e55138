import type { InputLike } from '../../../dom/index.js';
import type { FieldBinding } from '../field-binding.js';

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
  /** Whether the field has to render after a change, even if its value is the same. */
  rendersAfterChange?(field: FieldBinding): boolean;
  beforeRerender?(field: FieldBinding): void;
  onCommit?(field: FieldBinding): void;
  /** The value was set by something other than the input. */
  onReplace?(field: FieldBinding, isReset: boolean): void;
  /** The form is about to rely on the value, and no event may have told of what `input` holds. */
  onCollect?(field: FieldBinding, input: InputLike): void;
}
