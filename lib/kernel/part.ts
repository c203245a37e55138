import type { Flag } from './flags.js';
import type { FieldNode, FieldSettings, Store } from './state.js';
import type { StepName } from './steps.js';

/** Why a value is written. */
export type Cause =
  /** It was read from the node's own input, usually because the user changed that. */
  | 'input'
  /** The app called `setValue` or a list's action. */
  | 'code'
  /** A draft has put back what the user did earlier. */
  | 'draft'
  /** A computed field's function gave it. */
  | 'computed'
  /** A field's own default is filled in. */
  | 'default'
  /** The caller passed it in, and so needs no telling: `defaultValues`, `values` or `meta`. */
  | 'options'
  /** A reset, `initialize`, or a field that took its value away as it unmounted. */
  | 'reset';

/** Shared by the nodes of one step, so that many writes to one wide object copy it once. */
export type Copies = Set<unknown>;

/**
 * How a feature attaches to the tree. form/assemble.ts lists the parts, and each hook is called
 * on all of them. No part may depend on its place in that list. Owners add hooks of their own,
 * such as `onReset` and `onEntry`: search for "interface Part".
 */
export interface Part {
  /** Sets the fields that the part declares on a store. */
  initStore?(store: Store): void;
  /** Sets every field that the part declares on a node, so that all nodes have one shape. */
  initNode?(node: FieldNode): void;
  /** What the part does for a node in each step of the flush that it serves. */
  steps?: { [Name in StepName]?: (node: FieldNode, copies: Copies) => void };
  /** The state that the part gives `useField` and the other render props, by its public name. */
  fieldState?: Record<string, (node: FieldNode) => unknown>;

  /** A component or an input has come to the node, or has left it. */
  onBinding?(node: FieldNode, hasCome: boolean): void;
  /** A binding has new settings. Tells whether that has given the flush any work. */
  onSettings?(node: FieldNode, was: FieldSettings, next: FieldSettings): boolean;
  /** Called once for a write that changed something, with the node that was written. */
  onWrite?(node: FieldNode, cause: Cause): void;
  /** Called for each node whose value a write changed, those above and below it included. */
  onChange?(node: FieldNode, cause: Cause): void;
  /** One of the node's flags has been set or cleared. */
  onFlag?(node: FieldNode, flag: Flag): void;

  /** A list's action has added this row. */
  onNewRow?(row: FieldNode): void;
  /** This row is about to get another index. */
  beforeMove?(row: FieldNode, index: number): void;
  /** The node has a new path, as the row that it is in has moved. */
  onMove?(node: FieldNode): void;
  /** The node's field has unmounted with `removeOnUnmount`: forget all about it. */
  onClear?(node: FieldNode, copies: Copies): void;
  /** The node is leaving the tree, because its row is gone or it has been pruned. */
  onRetire?(node: FieldNode): void;
  /** Whether the part keeps anything on the node. One that no part needs is pruned. */
  needs?(node: FieldNode): boolean;

  /** A flush has changed something, and the watchers have been notified. */
  afterFlush?(store: Store): void;
  /** The form is gone for good. */
  onStop?(store: Store): void;
}

/** Whether a write is somebody's change, as opposed to a load or a reset. */
export function isEdit(cause: Cause): boolean {
  return cause === 'input' || cause === 'code' || cause === 'draft';
}
