import { defineFlag } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import type { FormOptions, FormState } from '../types.js';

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

/** The snapshots that a save sets. */
export const SAVED_NAMES = ['baseline', 'saved'] as const;

/** A switched-off field's edit, which a save has left out. */
export interface Unsent {
  readonly stored: unknown;
  readonly shown: unknown;
}

/** Values that have been handed over. */
export interface Save {
  /** Doubted: the server refused an earlier save, and may or may not have taken this one. */
  status: 'pending' | 'confirmed' | 'refused' | 'doubted';
  readonly values: unknown;
  /** The nodes that were edited, and what each held. */
  readonly edits: ReadonlyMap<FieldNode, unknown>;
  readonly unsent: ReadonlyMap<FieldNode, Unsent>;
  /** The counts of `BaselineState` as it began. */
  readonly epoch: number;
  readonly loads: number;
  wasReset?: boolean;
  /** The fields being saved whose defaults have changed meanwhile, to the server's copy. */
  readonly answered: Set<FieldNode>;
  /** The fields that a refetch with their old values has made unsaved again. */
  overtaken?: FieldNode[];
  /** What confirming it replaced, so that it can be taken back. */
  before?: { doubt: unknown; snapshots: Map<FieldNode, Snapshots> };
  /** The save after it. None points back, so an old one lasts only while its handler does. */
  next?: Save;
}

/** A save of a record that the form has left. */
export interface LateSave {
  readonly id: unknown;
  readonly values: unknown;
  /** What the record held before. */
  readonly before: unknown;
  /** The top-level keys that it changes. */
  readonly changed: readonly string[];
  /** The time after which it can no longer be on its way. */
  until: number;
}

/** A record whose defaults have been taken away, as they are while the next one loads. */
export interface Withdrawn {
  readonly id: unknown;
  /** The last options that had it, with its own handlers. */
  readonly options: FormOptions;
  readonly epoch: number;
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
  /** How often the whole form has started over, after which no earlier save can be taken back. */
  epoch: number;
  /** How often new defaults have been taken. */
  loads: number;
  /** How often those were of another record. */
  records: number;
  withdrawn: Withdrawn | undefined;
  readonly leavingListeners: Set<() => void>;
  lastSave: Save | undefined;
  /** The saves whose copy has yet to come back as defaults, oldest first. */
  unanswered: readonly Save[];
  lateSaves: LateSave[];
  /** These count as saved only while they are switched off. */
  readonly unsent: Map<FieldNode, Unsent>;
  /** While the server may hold one of several things: what those have in common. */
  doubt: unknown;
  dirtyFields?: FormState['dirtyFields'];
}

/** Changed since the defaults or the last successful save, even if changed back. */
export const EDITED = /* @__PURE__ */ defineFlag();
/** Its starting value is its own default, not the form's. */
export const SELF_DEFAULTED = /* @__PURE__ */ defineFlag();

export function pendingSave({ baseline: { lastSave } }: Store): Save | undefined {
  return lastSave?.status === 'pending' ? lastSave : undefined;
}

/** Its value follows from others, and so is never a change of its own. */
export const DERIVED = /* @__PURE__ */ defineFlag();
