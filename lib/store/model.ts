/** The shapes that the store is made of. The other modules of this folder are operations on them. */
import type { Reading } from '../values/numbers.js';
import type {
  CheckResult,
  Failure,
  Issue,
  Rule,
  SchemaNode,
  Verdict,
  Wording,
} from '../validation/index.js';
import type {
  FormActions,
  FormHandle,
  FormOptions,
  FormState,
  ShowErrorsOn,
} from './form-types.js';

/** A field, a group, a list, a row, or the form itself. Made when its path is first asked for. */
export interface FieldNode {
  readonly store: Store;
  readonly parent: FieldNode | undefined;
  /** Nodes count up as they are made. */
  readonly serial: number;
  key: string;
  path: string | undefined;
  children: Map<string, FieldNode> | undefined;
  /** A pruned node held nothing and can be made again. A removed one is a row that is gone. */
  status: 'live' | 'pruned' | 'removed';

  /** Out of date for the children in `unfolded`: use `readValue`. */
  value: unknown;
  /** The parent's value has this key. */
  isPresent: boolean;
  unfolded: Set<FieldNode> | undefined;
  lastWritten: FieldNode | undefined;
  /** A group's value as rules see it, until something in it changes. */
  clean: unknown;
  /** The text being edited, where the value would not give it back. */
  typed: Typed | undefined;
  marks: Marks | undefined;
  list: ListState | undefined;
  rowKey: string | undefined;

  schema: SchemaNode | undefined;
  gate: Gate | undefined;
  ruling: Ruling | undefined;
  checks: Check[] | undefined;
  /** Failures that a Standard Schema further up found here. */
  placed: Map<Check, Failure[]> | undefined;
  /** Errors set from outside. */
  external: readonly unknown[] | undefined;
  shown: Shown;
  flags: number;
  /** For each flag, how many descendants have it. */
  counts: Record<number, number> | undefined;

  bindings: readonly Binding[];
  watchers: readonly Watcher[];
  /** The rules that read this node, and what about it they read. */
  readers: Map<Reader, number> | undefined;
}

export interface Typed {
  text: string;
  /** Why the text cannot be read as a value. */
  problem?: Failure | undefined;
}

/**
 * Values to compare with or go back to: the defaults, what counts as not dirty, the last
 * successful submit, and the submit under way.
 */
export type MarkName = 'initial' | 'baseline' | 'saved' | 'sent';
export type Marks = Partial<Record<MarkName, unknown>>;

/** One row of a list. `key` is for React, and stays with the row wherever it moves. */
export interface FieldArrayItem {
  key: string;
  index: number;
}

export interface ListState {
  items: FieldArrayItem[] | undefined;
  keysGiven: number;
}

export interface Shown {
  issues: Issue[];
  warnings: Issue[];
}

/** One run of one of the user's functions, and what it read. */
export interface Reader {
  readonly node: FieldNode;
  sources?: Set<FieldNode>;
  facts?: Map<(node: FieldNode) => unknown, unknown>;
  proxies?: Map<FieldNode, object>;
  controller?: AbortController;
  isStale?: boolean;
  /** A function that it read has been replaced, which any render may do. */
  hasNewCode?: boolean;
  isClosed?: boolean;
  isAborted?: boolean;
}

/** The last answer of a field's `when`. */
export interface Gate {
  when: unknown;
  reader: Reader;
  isOn: boolean | Failure;
}

/** The last verdict of a field's built-in rules, and what it was reached from. */
export interface Ruling extends Verdict {
  schema?: SchemaNode | undefined;
  value?: unknown;
  reader?: Reader | undefined;
}

/** A custom rule or a Standard Schema at work on one node. */
export interface Check {
  readonly node: FieldNode;
  rule: Rule;
  /** The function or schema of the latest render. */
  test: unknown;
  value: unknown;
  /** Dormant: debounced, on a starting value. Waiting: for its debounce. */
  phase: 'dormant' | 'waiting' | 'running' | 'done';
  /** It did not answer at once, and so shows as pending. */
  isSlow?: boolean;
  /** Its last run was slow, so the next shows as pending from the start. */
  tookLong?: boolean;
  /** It is too costly to run again merely because a render gave it a new identity. */
  isAsync?: boolean;
  /** It threw, or has been replaced since it ran: the next submit runs it again. */
  isOutdated?: boolean;
  answer?: CheckResult | undefined;
  reader?: Reader | undefined;
  targets?: FieldNode[];
  timer?: ReturnType<typeof setTimeout>;
}

/** What a mounted component or a plain input says about its node. */
export interface Binding {
  /** A field's input edits the whole of its value, even where that is a list or an object. */
  readonly kind: 'field' | 'group' | 'plain';
  settings: BindingSettings;
  /** The node's value was set by something other than its input. */
  onReplace?(isReset: boolean): void;
  /** Elements, or widgets with a `focus` method. */
  inputs(): readonly unknown[];
}

export interface BindingSettings {
  rules?: SchemaNode | undefined;
  /** Rules from HTML attributes, which give way to a declared type. */
  attributes?: SchemaNode | undefined;
  label?: unknown;
  errorMessages?: unknown;
  defaultValue?: unknown;
  /** What a checkbox or a list holds when nobody gave it a value. */
  blankValue?: unknown;
  emptyValue?: unknown;
  showErrorsOn?: ShowErrorsOn | undefined;
  disabled?: boolean | undefined;
}

export interface Watcher {
  /** Something in or below the watched node may have changed. */
  poke(): void;
}

export interface Submission {
  result?: Promise<boolean>;
  /** The render that shows it as busy has not yet been committed. */
  isNew?: boolean;
  /** The values were valid and have been handed over, so a reset can no longer cancel. */
  isHandedOver?: boolean;
  /** What was validated, for an action that runs after `onSubmit`. */
  checked?: object;
  isRejected?: boolean;
  wasReset?: boolean;
  /** The fields being saved whose defaults have changed meanwhile. */
  answered?: Set<FieldNode>;
}

/**
 * Either the action's result has been rendered, with any errors; or the form has been taken off
 * the page, after an action that is known to have succeeded or one whose fate is unknown.
 */
export type ActionEnd = 'rendered' | 'succeeded' | 'unknown';

/** The way from a rendered form to its action, or out of its dialog. */
export interface Sending {
  /** The submit event under way is our own, sent to run a button's action. */
  readonly isResubmitting: boolean;
  /** Tells whether the button has `formNoValidate` and a way of its own, which it has now taken. */
  sendUnchecked(submitter: unknown): boolean;
  /** Called in a submit event, with the result of the submit that it began. */
  follow(result: Promise<boolean>, submitter: unknown): void;
  /** Resolves when the action has ended. */
  runAction(submitter: unknown): Promise<ActionEnd>;
}

/** What only a rendered form can do. */
export interface Host {
  /** Has the store flushed when React has finished its commit. */
  requestFlush(): void;
  /** Runs `task` once the page shows the form's present state. */
  afterCommit(task: () => void): void;
  focus(node: FieldNode): void;
  /** Focuses the first field that shows an error, once the screen is up to date. */
  focusFirstError(): void;
  /** The form as it was first rendered, if it has mounted since. */
  startingCopy(): Store | undefined;
  readonly sender: Sending;
}

/** A reason not to bring up new errors just now. */
export type Hold = 'typing' | 'composing' | 'pressing';

export interface Store {
  root: FieldNode;
  /** `meta` is a tree too, so that reads of it are tracked the same way. */
  meta: FieldNode;
  options: FormOptions;
  /** The options from whoever made the store, and those from a `<Form form>` that provides it. */
  ownOptions?: FormOptions;
  providedOptions?: FormOptions;
  wording: Wording;
  reading: Reading;
  schema?: SchemaNode | undefined;
  actions: FormActions;
  handle?: FormHandle;
  host?: Host | undefined;
  /** The `<form>` element, once it is known. */
  formElement?: unknown;

  /** For each step in queues.ts, the nodes that are waiting for it. */
  queues: readonly Set<FieldNode>[];
  toTell: Set<FieldNode>;
  flush(): void;
  /** Batches under way. The flush waits for the last to end. */
  depth: number;
  isStarted: boolean;
  /** The component that made it has unmounted. */
  isStopped?: boolean;
  nodesMade: number;
  /** Called after each flush that changed something, with the nodes concerned. */
  listeners: Set<(changed: readonly FieldNode[]) => void>;

  checks: Set<Check>;
  /** The nodes that have marks of their own. */
  marked: Set<FieldNode>;
  /** The nodes that someone has seen dirty since the last save: the only ones that the next concerns. */
  foundDirty: Set<FieldNode>;
  /** Nodes whose own rules copy those of another. */
  copiers: Set<FieldNode>;
  showing: Set<FieldNode>;
  holds: Set<Hold>;
  held: Set<FieldNode>;
  typingTimer?: ReturnType<typeof setTimeout>;
  /** The node whose own input is changing it right now. */
  editing?: FieldNode | undefined;
  /** The node that was last typed in. */
  lastEdited?: FieldNode | undefined;
  /** A field's own default is being filled in, which is no change by the user. */
  isDefaulting?: boolean;
  hasDefaults?: boolean;
  /** A reset of the whole form, or new defaults, have yet to be committed. */
  isStartingOver?: boolean;
  /** `onChange` is due. */
  hasEdits?: boolean;
  /** Values given to `onChange` that have not yet come back in the `values` option. */
  unechoed: unknown[];
  /** The last edit that the caller seemed to refuse. If it comes back after all, they were late. */
  refused?: unknown;
  isCallerLate?: boolean;

  submission?: Submission | undefined;
  isKeptBusy?: boolean;
  isSubmitted: boolean;
  hasFailed?: boolean;
  /** A submit has ended, and a fresh `errors` option would be its answer. */
  awaitsErrors?: boolean;
  namedByErrors?: FieldNode[];
  submitCount: number;
  resets: number;
  submitError?: unknown;

  /** Whole-form objects that were built for a reader, and the names of those now out of date. */
  built: Partial<FormState>;
  outdated: Set<keyof FormState>;
}
