import type { Computed, ValueEngine } from '../../validation/index.js';
import type { Copies, FieldNode, Tracker } from '../../kernel/index.js';
import type { FormHandle } from '../types.js';

declare module '../../kernel/state.js' {
  interface Store {
    reactions: ReactionsState;
  }
  interface FieldSettings {
    onEdit?: EditHandler | undefined;
  }
}

export type EditHandler = (
  value: unknown,
  context: { previous: unknown; form: FormHandle },
) => unknown;

/** The last run of a computed field's function. */
export interface Computation {
  computed: Computed;
  tracker: Tracker;
  error?: unknown;
  isReported?: boolean;
}

export interface Edit {
  node: FieldNode;
  value: unknown;
  previous: unknown;
  /** How many handlers, each setting a value, have led to it. */
  generation: number;
}

export interface ReactionsState {
  readonly computations: Map<FieldNode, Computation>;
  /** The nodes with an `onEdit`, each with its value as of the last flush. */
  readonly previous: Map<FieldNode, unknown>;
  /** Those of them that have changed since, and whether any change was the user's or the app's. */
  readonly changes: Map<FieldNode, boolean>;
  /** The edits to announce. The first is being announced. */
  readonly edits: Edit[];
}

/** What `computed` brings with it. */
export interface Engine extends ValueEngine {
  /** Brings a node up to date with its function, or with having none any more. */
  update(node: FieldNode, copies: Copies): void;
  /** The value for a field that has yet to mount. */
  preview(node: FieldNode, computed: Computed): unknown;
}

export function engineOf(computed: Computed): Engine {
  return computed['~engine'] as Engine;
}
