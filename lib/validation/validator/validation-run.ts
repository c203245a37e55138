/** One pass of a `Validator` over one input. */
import { mistake } from '../../values/mistake.js';
import type { Reading } from '../../values/numbers.js';
import { formatPath, startsWithKeys } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import type { LooseValues } from '../../values/path-types.js';
import { rebuild } from '../../values/rebuild.js';
import { ABSENT, getIn, hasOwn, isStructure } from '../../values/structure.js';
import { labelText } from '../messages/describe.js';
import type { Wording } from '../messages/describe.js';
import { siblingOrRoot } from '../rules/copy.js';
import { isSwitchedOn, judge } from '../rules/judge.js';
import type { RuleEnvironment } from '../rules/judge.js';
import { leavesUnchecked, runRule, uncheckedFailure } from '../rules/run-rule.js';
import type { CheckResult, Failure } from '../rules/run-rule.js';
import { childSchema, customTest, declaredKeys, schemaAt } from '../rules/schema-node.js';
import type { Rule, SchemaNode } from '../rules/schema-node.js';
import type { CustomRules, RuleContext } from '../rules/types.js';
import type { SchemaOptions } from '../schemas/run-schema.js';

export interface RunOptions extends Wording {
  reading: Reading;
  fields: Keys[] | undefined;
  meta: LooseValues;
  signal: AbortSignal | undefined;
  isSync: boolean;
  /** The schema, with the types that were declared beside it. */
  declared: SchemaNode;
  /** By path, what was thrown for the computed fields that have no value. */
  computeErrors: Map<string, unknown> | undefined;
  onError(error: unknown): void;
}

/** One field that the schema declares, and what was found there. */
interface VisitedField {
  keys: Keys;
  schema: SchemaNode;
  parent: unknown;
  /** The value without the fields that are switched off. */
  value: unknown;
  /** Only those that have something to report, or that change the output. */
  children: VisitedField[];
  results: CheckResult[];
}

/** A library's async run holds kilobytes, so a post of very many rows is checked in turns. */
const MAX_RUNNING = 1000;
/** Shared by all the fields that have no children or no results, and so never added to. */
const NONE: never[] = [];

const UNANSWERED: CheckResult = { failures: [] };

function outputOf({ value, children, results }: VisitedField): unknown {
  const transformed = results.find((result) => result.output)?.output;
  if (transformed) return transformed.value;
  if (!children.length) return value;
  const changes: [string, unknown][] = [];
  // Rows that are switched off have left gaps in the indexes.
  let gone = 0;
  for (const child of children) {
    const key = Array.isArray(value) ? String(+keyOf(child) - gone) : keyOf(child);
    if (child.value === ABSENT) gone++;
    else changes.push([key, outputOf(child)]);
  }
  return rebuild(value, changes);
}

function switchedOffIn({ children }: VisitedField): Keys[] {
  return children.flatMap((child) =>
    child.value === ABSENT ? [child.keys] : switchedOffIn(child),
  );
}

function keyOf(field: VisitedField): string {
  return field.keys.at(-1)!;
}

export class ValidationRun implements RuleEnvironment<VisitedField> {
  readonly reading: Reading;
  readonly customRules: CustomRules | undefined;
  /** The async rules that were started. None of these rejects. */
  #pending: Promise<void>[] = [];
  /** The Standard Schemas that wait for their turn. */
  readonly #queued: (() => void)[] = [];
  readonly #options: RunOptions;
  readonly #schema: SchemaNode;
  readonly #values: unknown;
  readonly #switchedOff = new Set<string>();
  readonly #root: VisitedField;
  #signal: AbortSignal | undefined;

  constructor(schema: SchemaNode, values: unknown, options: RunOptions) {
    this.reading = options.reading;
    this.customRules = options.customRules;
    this.#options = options;
    this.#schema = schema;
    this.#values = values;
    this.#signal = options.signal;
    this.#root = this.#visit(schema, [], values, undefined);
  }

  contextFor({ keys, schema, parent }: VisitedField, arg?: unknown): RuleContext {
    const { meta, locale } = this.#options;
    return {
      values: this.#values as LooseValues,
      parent: parent ?? {},
      meta,
      initial: undefined,
      path: formatPath(keys),
      label: labelText(schema.label, keys, locale),
      arg,
      signal: (this.#signal ??= new AbortController().signal),
    };
  }

  locate({ keys }: VisitedField, name: unknown): Keys {
    return siblingOrRoot(
      keys,
      name,
      (sibling) => schemaAt(this.#schema, sibling) ?? getIn(this.#values, sibling) !== undefined,
    );
  }

  valueAt(_: VisitedField, keys: Keys): unknown {
    return getIn(this.#values, keys);
  }

  report(error: unknown): void {
    if (!this.#signal?.aborted) this.#options.onError(error);
  }

  /** Every failure with its field, in the order of the schema. */
  failures(field = this.#root, found: [Keys, Failure][] = []): [Keys, Failure][] {
    for (const result of field.results) {
      for (const failure of result.failures) {
        const keys = failure.below ? field.keys.concat(failure.below) : field.keys;
        const counts =
          this.#isWanted(keys) ||
          (this.#holdsWanted(keys) && leavesUnchecked(failure, getIn(this.#values, keys)));
        if (counts && !this.#isOff(keys)) found.push([keys, failure]);
      }
    }
    for (const child of field.children) this.failures(child, found);
    return found;
  }

  /** Resolves once every rule has answered. */
  async settled(): Promise<void> {
    while (this.#pending.length || this.#queued.length) {
      await Promise.all(this.#pending);
      this.#pending = [];
      if (this.#signal?.aborted) return;
      for (const start of this.#queued.splice(0, MAX_RUNNING)) start();
    }
  }

  output(): unknown {
    return outputOf(this.#root);
  }

  #isWanted(keys: Keys): boolean {
    return this.#options.fields?.some((field) => startsWithKeys(keys, field)) ?? true;
  }

  #holdsWanted(keys: Keys): boolean {
    return !!this.#options.fields?.some((field) => startsWithKeys(field, keys));
  }

  #isOff(keys: Keys): boolean {
    const off = this.#switchedOff;
    return off.size > 0 && keys.some((_, last) => off.has(formatPath(keys.slice(0, last + 1))));
  }

  #visit(schema: SchemaNode, keys: Keys, value: unknown, parent: unknown): VisitedField {
    const field: VisitedField = { keys, schema, parent, value, children: NONE, results: NONE };
    const isOn = isSwitchedOn(schema, field, this);
    if (!isOn) {
      this.#switchedOff.add(formatPath(keys));
      return { ...field, value: ABSENT };
    }
    if (isOn !== true) return { ...field, results: [{ failures: [isOn] }] };
    const computeError = schema.computed && this.#options.computeErrors?.get(formatPath(keys));
    if (computeError) {
      this.report(computeError);
      return {
        ...field,
        results: [{ failures: [uncheckedFailure({ name: 'computed' }, undefined)] }],
      };
    }

    if (schema.children) this.#visitChildren(field);
    if (this.#isWanted(keys)) {
      const verdict = judge(schema, field.value, field, this);
      if (verdict.failures.length) field.results = [{ failures: verdict.failures.slice() }];
      for (const rule of verdict.dueChecks) this.#run(rule, field);
    } else if (this.#holdsWanted(keys)) {
      // A group's Standard Schema may have something to say about the wanted fields in it.
      for (const rule of schema.rules) if (rule.standard) this.#run(rule, field);
    }
    return field;
  }

  #visitChildren(group: VisitedField): void {
    const { schema, keys, value } = group;
    const changes: [string, unknown][] = [];
    const holder = isStructure(value) ? value : {};
    group.children = [];
    for (const key of declaredKeys(schema, () => value)) {
      const isThere = Array.isArray(holder) ? hasOwn(holder, key) : Object.hasOwn(holder, key);
      // `*` is any item that there is.
      const declared = isThere ? childSchema(schema, key) : schema.children!.get(key);
      const given = isThere ? holder[key] : undefined;
      // A spread would leave spare room in each array, of which a large post has very many.
      const child = this.#visit(declared!, keys.length ? keys.concat(key) : [key], given, value);
      const isChanged = !Object.is(child.value, given);
      if (isChanged) changes.push([key, child.value]);
      if (isChanged || child.results.length || child.children.length) group.children.push(child);
    }
    if (changes.length) group.value = rebuild(value, changes);
  }

  #schemaOptions(field: VisitedField): SchemaOptions {
    const { reading, isSync, declared } = this.#options;
    return {
      // An object comes from a program, and is checked as it is.
      reading: reading.isPosted ? reading : undefined,
      switchedOff: switchedOffIn(field).map((keys) => keys.slice(field.keys.length)),
      types: schemaAt(declared, field.keys),
      canWait: !isSync,
    };
  }

  #run(rule: Rule, field: VisitedField): void {
    const slot = field.results.length;
    field.results = field.results.concat(UNANSWERED);
    if (rule.standard && this.#pending.length >= MAX_RUNNING) {
      this.#queued.push(() => this.#start(rule, field, slot));
    } else {
      this.#start(rule, field, slot);
    }
  }

  #start(rule: Rule, field: VisitedField, slot: number): void {
    const { value, schema } = field;
    const settle = (result: CheckResult): void => void (field.results[slot] = result);
    const fail = (error: unknown): void => {
      this.report(error);
      settle({ failures: [uncheckedFailure(rule, value)] });
    };
    let result: CheckResult | Promise<CheckResult>;
    try {
      const test = customTest(rule, this.customRules);
      result = runRule(
        rule,
        test,
        value,
        schema,
        this.contextFor(field, rule.arg),
        rule.standard && this.#schemaOptions(field),
      );
    } catch (error) {
      return fail(error);
    }
    if (!(result instanceof Promise)) return settle(result);
    this.#pending.push(result.then(settle, fail));
    if (this.#options.isSync) {
      mistake(
        `Rule "${rule.name}" on "${formatPath(field.keys) || 'the form'}" is async.`,
        'Use validate() instead of validateSync().',
      );
    }
  }
}
