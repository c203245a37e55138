import type { Failure } from '../../validation/index.js';
import { defineFlag } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';

declare module '../../kernel/state.js' {
  interface FieldNode {
    typed: TypedText | undefined;
  }
  interface FieldSettings {
    timeZone?: string | undefined;
  }
  interface Store {
    /** The node whose input the user changed last. */
    lastTyped?: FieldNode;
  }
}

declare module '../../kernel/part.js' {
  interface Part {
    /** The node's input is being read after a change, whether or not that gives a new value. */
    onEntry?(node: FieldNode): void;
  }
}

/** The text in an input, such as "1." on the way to 1.5. */
export interface TypedText {
  text: string;
  /** Why the text cannot be read as a value. */
  problem?: Failure | undefined;
}

/** What an input gives. */
export interface Entry {
  value: unknown;
  typed?: TypedText | undefined;
}

/** Its input holds text that gives no value, and that fails. */
export const UNREADABLE = /* @__PURE__ */ defineFlag();
