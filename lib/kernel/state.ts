/** What the kernel owns. Each part of a form adds its own fields to these, in its `state.ts`. */
import type { SchemaNode } from '../validation/index.js';
import type { Part } from './part.js';
import type { StepName } from './steps.js';

/** A field, a group, a list, a row, or the form itself. Made when its path is first asked for. */
export interface FieldNode {
  readonly store: Store;
  readonly parent: FieldNode | undefined;
  /** Nodes count up as they are made. */
  readonly serial: number;
  key: string;
  /** A cache: use `pathOf`. */
  path: string | undefined;
  children: Map<string, FieldNode> | undefined;
  /** A pruned node held nothing and can be made again. A removed one is a row that is gone. */
  status: 'live' | 'pruned' | 'removed';

  /** Out of date for `staleChildren`: use `readValue`. */
  value: unknown;
  /** The parent's value has this key. */
  isPresent: boolean;
  /** The children that have been written since `value` was last copied. */
  staleChildren: Set<FieldNode> | undefined;
  lastWritten: FieldNode | undefined;
  list: ListState | undefined;
  rowKey: string | undefined;
  /** All that is declared for this path: its type, its children and its rules. */
  schema: SchemaNode | undefined;

  flags: number;
  /** For each flag, how many descendants have it. */
  counts: Record<number, number> | undefined;

  bindings: readonly Binding[];
  watchers: readonly NodeWatcher[];
  /** The functions that have read this node, and which aspects of it. */
  trackers: Map<Tracker, number> | undefined;
}

/** One row of a list. `key` is for React, and stays with the row wherever it moves. */
export interface FieldArrayItem {
  key: string;
  index: number;
}

export interface ListState {
  items: FieldArrayItem[] | undefined;
  keysGiven: number;
}

/** One run of one of the user's functions, and what it read. */
export interface Tracker {
  readonly node: FieldNode;
  /** The step that runs the function again. */
  readonly step: StepName;
  /** Called before a field's value is read. */
  readonly beforeRead?: (node: FieldNode) => void;
  sources?: Set<FieldNode>;
  /** What it read of its own node other than values, such as the path, and what that was. */
  facts?: Map<(node: FieldNode) => unknown, unknown>;
  proxies?: Map<FieldNode, object>;
  hasNewValues?: boolean;
  /** A function that it read has been replaced, which any render may do. */
  hasNewCode?: boolean;
  isClosed?: boolean;
}

/** What a component says of its field. Each part declares the settings that it reads. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the parts add to it
export interface FieldSettings {}

/** A mounted component or a plain input, as its node knows it. */
export interface Binding {
  /** A field's input edits the whole of its value, even where that is a list or an object. */
  readonly kind: 'field' | 'group' | 'plain';
  settings: Readonly<FieldSettings>;
  /** The node's value was set by something other than its input. */
  onReplace?(isReset: boolean): void;
  /** Elements, or widgets with a `focus` method. */
  inputs(): readonly unknown[];
  /** The props that its inputs were rendered from. */
  renderedProps?(): readonly unknown[];
}

export interface NodeWatcher {
  /** Something in or below the watched node may have changed. */
  notify(): void;
}

export type StoreListener = (changed: readonly FieldNode[]) => void;

/** One form. */
export interface Store {
  root: FieldNode;
  /** `meta` is a tree too, so that reads of it are tracked the same way. */
  meta: FieldNode;
  readonly parts: readonly Part[];
  /** For each step of the flush, the nodes that are waiting for it. */
  readonly queues: Readonly<Record<StepName, Set<FieldNode>>>;
  /** The nodes whose watchers are to be notified at the end of the flush. */
  readonly changed: Set<FieldNode>;
  readonly listeners: Set<StoreListener>;
  /** Batches under way. The flush waits for the last to end. */
  depth: number;
  nodesMade: number;
  /** It has been flushed, so its rules have run. */
  isStarted: boolean;
  /** The component that made it has unmounted. */
  isStopped: boolean;
}
