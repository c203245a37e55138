import type { Keys } from '../../values/path.js';
import type {
  CheckResult,
  Failure,
  PartAnswers,
  Rule,
  SchemaNode,
  Verdict,
} from '../../validation/index.js';
import { defineFlag } from '../../kernel/index.js';
import type { FieldNode, Tracker } from '../../kernel/index.js';

declare module '../../kernel/state.js' {
  interface FieldNode {
    /** A group's value as rules see it, until something in it changes. */
    clean: unknown;
    /** The blank that its untouched input held, for once that input has unmounted. */
    blankShown: unknown;
    /** Why the node has no value to check, if its computed value could not be worked out. */
    obstacle: Failure | undefined;
    condition: ConditionResult | undefined;
    ruleResult: RuleResult | undefined;
    checks: Check[] | undefined;
    /** Failures that a Standard Schema further up found here. */
    failuresFromAbove: Map<Check, Failure[]> | undefined;
  }
  interface Store {
    rules: RulesState;
  }
  interface FieldSettings {
    rules?: SchemaNode | undefined;
    /** Rules from HTML attributes, which give way to a declared type. */
    attributes?: SchemaNode | undefined;
    label?: unknown;
    /** Its own rules are paused, though its value is still converted and trimmed. */
    disabled?: boolean | undefined;
    /** Its `when` holds even so. */
    keepsCondition?: boolean | undefined;
  }
}

declare module '../../kernel/part.js' {
  interface Part {
    /** The answer that this input gives while nobody has touched it, if it gives one. */
    blankIn?(input: unknown): unknown;
  }
}

export interface RulesState {
  /** The `schema` option, compiled. */
  schema: SchemaNode | undefined;
  /** A Standard Schema or a schema's default has been seen. Until then, no field looks for one. */
  tellsFields: boolean;
  readonly checks: Set<Check>;
  /** The outermost nodes that `when` has switched off. */
  readonly switchedOff: Set<FieldNode>;
  /** Nodes whose own rules copy those of another. */
  readonly copiers: Set<FieldNode>;
}

/** The last answer of a field's `when`. */
export interface ConditionResult {
  when: unknown;
  tracker: Tracker;
  /** A failure if `when` threw. */
  isOn: boolean | Failure;
}

/** The last verdict of a field's built-in rules, and what it was reached from. */
export interface RuleResult extends Verdict {
  schema?: SchemaNode | undefined;
  value?: unknown;
  tracker?: Tracker | undefined;
}

/** One run of a rule, which may be given an abort signal. */
export interface RuleRun extends Tracker {
  controller?: AbortController;
  isAborted?: boolean;
}

/** A custom rule or a Standard Schema at work on one node. */
export interface Check {
  readonly node: FieldNode;
  rule: Rule;
  /** The function or schema of the latest render. */
  test: unknown;
  value: unknown;
  /** For a Standard Schema: the fields below that were switched off, and its async parts' answers. */
  switchedOff?: readonly Keys[];
  parts?: PartAnswers;
  /** The one node whose value has changed since the last look, or its own if there are several. */
  changed?: FieldNode | undefined;
  /** Single fields have been checked since `value` was, so that and the output are out of date. */
  isPatched?: boolean;
  answeredAtOnce?: boolean;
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
  /** Its text means something else in a new locale. */
  isMisread?: boolean;
  result?: CheckResult | undefined;
  run?: RuleRun | undefined;
  /** The nodes below on which its result has failures. */
  targets?: FieldNode[];
  timer?: ReturnType<typeof setTimeout>;
}

/** A rule that blocks has failed, shown or not. */
export const FAILING = /* @__PURE__ */ defineFlag();
/** A rule under `warn` has failed, shown or not. */
export const WARNED = /* @__PURE__ */ defineFlag();
/** A rule that could block has not answered. */
export const UNDECIDED = /* @__PURE__ */ defineFlag();
/** A check shows as pending. */
export const VALIDATING = /* @__PURE__ */ defineFlag();
/** A blur or a submit has asked for its debounced rules, so they run even on the starting value. */
export const CHECK_REQUESTED = /* @__PURE__ */ defineFlag();
