import { defineFlag } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';

declare module '../../kernel/state.js' {
  interface FieldNode {
    /** Only the root, and rows that are new or have moved, hold snapshots of their own. */
    snapshots: Snapshots | undefined;
  }
  interface Store {
    baseline: BaselineState;
  }
  interface FieldSettings {
    defaultValue?: unknown;
    /** What a checkbox or a list holds when nobody gave it a value. */
    blankValue?: unknown;
    emptyValue?: unknown;
  }
}

declare module '../../kernel/part.js' {
  interface Part {
    /** A reset covers this node: take it back to before anyone had used it. */
    onReset?(node: FieldNode): void;
  }
}

/**
 * The values to compare with or go back to: the defaults, what counts as not dirty, the last
 * successful save, and the save under way.
 */
export const SNAPSHOT_NAMES = ['initial', 'baseline', 'saved', 'sent'] as const;

export type SnapshotName = (typeof SNAPSHOT_NAMES)[number];
export type Snapshots = Partial<Record<SnapshotName, unknown>>;

/** Values that have been handed over, and that the server has yet to take or refuse. */
export interface PendingSave {
  readonly values: unknown;
  wasReset: boolean;
  /** The fields being saved whose defaults have changed meanwhile, to the server's copy. */
  readonly answered: Set<FieldNode>;
}

export interface BaselineState {
  /** The nodes that have snapshots of their own. */
  readonly holders: Set<FieldNode>;
  /** The nodes that someone has seen dirty since the last save. The next concerns no others. */
  readonly foundDirty: Set<FieldNode>;
  hasDefaults: boolean;
  /** How many resets there have been, of the form or of any part of it. */
  resets: number;
  /** A reset of the whole form, or new defaults, have yet to be rendered. */
  isStartingOver: boolean;
  pendingSave: PendingSave | undefined;
}

/** Changed since the defaults or the last successful save, even if changed back. */
export const EDITED = /* @__PURE__ */ defineFlag();
/** Its starting value is its own default, not the form's. */
export const SELF_DEFAULTED = /* @__PURE__ */ defineFlag();
