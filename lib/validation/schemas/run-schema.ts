/** One check of a value by a Standard Schema. */
import { isEmpty } from '../../values/equality.js';
import type { Reading } from '../../values/numbers.js';
import { formatPath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import { ABSENT, getIn, hasOwn, isPlainObject, setIn } from '../../values/structure.js';
import type { CheckResult, Failure } from '../rules/run-rule.js';
import { schemaAt } from '../rules/schema-node.js';
import type { Rule, SchemaNode } from '../rules/schema-node.js';
import { typeFailure } from '../rules/type-failure.js';
import type { RuleContext } from '../rules/types.js';
import { Withheld } from './coerced.js';
import { shapeIn } from './field-facts.js';
import { Decided } from './library.js';
import type { LibraryResult } from './library.js';
import { runInParts, runWhole } from './parts.js';
import type { PartAnswers } from './parts.js';
import { prepare, prepareChildren, secondReading } from './prepare.js';
import { libraryOf, shapeOf } from './shape.js';
import { keysOfIssue } from './standard-schema.js';
import type { StandardIssue } from './standard-schema.js';
import { isStockTypeMessage, traitsOfIssue } from './issues.js';
import { warnIfUnread } from './unread-warning.js';

/** What the holder of the values adds to the run of a Standard Schema. */
export interface SchemaOptions {
  /** Given if the value comes from inputs. Its text and blanks are then read as the schema wants. */
  reading?: Reading | undefined;
  /** The outermost fields that `when` has switched off, as keys below the checked value. */
  switchedOff?: readonly Keys[] | undefined;
  /** The types declared at and below the checked value. */
  types?: SchemaNode | undefined;
  /** Kept from run to run, it spares the async refinements of the fields that have not changed. */
  parts?: PartAnswers | undefined;
  /** The caller would await even an answer that is there at once. */
  canWait?: boolean;
}

const SWITCHED_OFF = /* @__PURE__ */ new Decided();

type Answer = CheckResult | Promise<CheckResult>;

interface Run extends SchemaOptions {
  rule: Rule;
  context: RuleContext;
}

function andThen<From>(from: From | PromiseLike<From>, next: (settled: From) => Answer): Answer {
  const isPromise = typeof (from as Partial<PromiseLike<From>>).then === 'function';
  return isPromise ? Promise.resolve(from).then(next) : next(from as From);
}

function toFailure(issue: StandardIssue, input: unknown, run: Run): Failure {
  const { rule, reading } = run;
  const below = keysOfIssue(issue);
  const own: Failure = { rule, below, message: rule.message ?? issue.message };
  const given = getIn(input, below);
  const value = given instanceof Withheld ? given.text : given;
  const isMissing = isEmpty(value);
  if (rule.message || !(isMissing || (reading && typeof value === 'string'))) return own;

  const root = shapeOf(rule.standard!);
  if (process.env.NODE_ENV !== 'production' && !isMissing) {
    const { type, readAs } = schemaAt(run.types, below) ?? {};
    if (!type && !readAs) warnIfUnread(root, below, value as string, reading!, run.context.path);
  }
  const shape = shapeIn(root, below, input);
  if (!isStockTypeMessage(issue, below, shape)) return own;
  if (isMissing) return { rule, below, wording: 'required' };

  // "Expected number, received string" is no help to somebody who has typed "1,5".
  const type = shape?.type === 'bigint' ? 'number' : shape?.type;
  if ((type !== 'number' && type !== 'date') || shape!.choices.some((one) => one != null)) {
    return own;
  }
  const { wording = shape!.type === 'bigint' ? 'integer' : 'type', detail = type } = typeFailure(
    type,
    value,
    reading!,
  );
  return { rule, below, wording, detail };
}

function toResult(result: LibraryResult, input: unknown, run: Run): CheckResult {
  const { rule, switchedOff = [] } = run;
  const passed = (output: unknown): CheckResult => {
    const drafts = new Set();
    const isLeftOver = (keys: Keys): boolean =>
      getIn(output, keys) === undefined && hasOwn(getIn(output, keys.slice(0, -1)), keys.at(-1)!);
    const value = switchedOff
      .filter(isLeftOver)
      .reduce((all, keys) => setIn(all, keys, ABSENT, drafts), output);
    return { failures: [], output: rule.isWarning ? undefined : { value } };
  };
  if (!result.issues) return passed(result.value);

  const failures = Array.from(result.issues, (issue): Failure => ({
    ...toFailure(issue, input, run),
    ...traitsOfIssue(issue),
  }));
  // An empty list of issues is a failure too.
  if (!failures.length) return { failures: [{ rule }] };
  if (result.partialOutput === undefined || !switchedOff.length) {
    return { failures, isApproximate: result.isApproximate };
  }
  const off = new Set(switchedOff.map(formatPath));
  const isOff = ({ below }: Failure): boolean =>
    below!.some((_, last) => off.has(formatPath(below!.slice(0, last + 1))));
  return failures.every(isOff) ? passed(result.partialOutput) : { failures };
}

function attempt(input: unknown, run: Run): Answer {
  const schema = run.rule.standard!;
  const options = { getMeta: () => run.context.meta, canWait: run.canWait };
  const result = run.parts
    ? runInParts(schema, input, run.parts, options)
    : runWhole(schema, input, options);
  return andThen(result, (settled) => toResult(settled, input, run));
}

/** A path whose value the schema has refused, and the other reading of it, which may be `ABSENT`. */
interface Rereading {
  keys: Keys;
  value: unknown;
  wasOfWrongType: boolean;
}

function rereadingsOf(input: unknown, { failures }: CheckResult, run: Run): Rereading[] {
  const { reading, rule } = run;
  return (reading ? failures : []).flatMap(({ below: keys, isOfWrongType }) => {
    const shape = keys && shapeIn(shapeOf(rule.standard!), keys, input);
    if (!shape || keys.includes('__proto__')) return [];
    const given = getIn(input, keys);
    const other = secondReading(given, shape, reading!);
    const group = getIn(input, keys.slice(0, -1));
    const isKey = keys.length && isPlainObject(group);
    const isGone = given === undefined && !(isKey && hasOwn(group, keys.at(-1)!));
    if (Object.is(other, given) || (other === ABSENT && isGone)) return [];
    const value = other === ABSENT && !isKey ? undefined : other;
    return { keys, value, wasOfWrongType: !!isOfWrongType };
  });
}

/** The answer of `attempting`, or of `otherwise` if the author's code throws. */
function attemptOr(attempting: () => Answer, otherwise: () => Answer): Answer {
  try {
    const answer = attempting();
    return answer instanceof Promise ? answer.catch(otherwise) : answer;
  } catch {
    return otherwise();
  }
}

/** Keeps each rereading that passes, or that at least gets past the check of its type. */
function attemptAgain(input: unknown, first: CheckResult, others: Rereading[], run: Run): Answer {
  if (!others.length) return first;
  const drafts = new Set();
  const reread = others.reduce((all, { keys, value }) => setIn(all, keys, value, drafts), input);
  return andThen(attempt(reread, run), (second) => {
    const failing = new Map(second.failures.map((one) => [formatPath(one.below ?? []), one]));
    const better = others.filter(({ keys, wasOfWrongType }) => {
      const failure = failing.get(formatPath(keys));
      return !failure || (wasOfWrongType && !failure.isOfWrongType);
    });
    return better.length === others.length ? second : attemptAgain(input, first, better, run);
  });
}

/** Runs the schema, and once more if a value that it refuses has another reading. */
function attemptReadings(input: unknown, run: Run): Answer {
  return andThen(attempt(input, run), (first) => {
    const all = rereadingsOf(input, first, run);
    // A step that converts text may throw at anything else.
    const unconverted = (): Answer =>
      attemptAgain(
        input,
        first,
        all.filter(({ wasOfWrongType }) => wasOfWrongType),
        run,
      );
    return attemptOr(
      () => attemptAgain(input, first, all, run),
      () => attemptOr(unconverted, () => first),
    );
  });
}

/** `input` with a mark for each switched-off field that the schema requires but can let through. */
function withExcuses(input: unknown, given: unknown, { rule, switchedOff = [] }: Run): unknown {
  const schema = rule.standard!;
  const { pass } = libraryOf(schema);
  const drafts = new Set();
  return switchedOff.reduce((marked, keys) => {
    const isGone =
      isPlainObject(getIn(input, keys.slice(0, -1))) && getIn(given, keys) === undefined;
    const shape = pass && isGone ? shapeIn(shapeOf(schema), keys, input) : undefined;
    const isExcused = shape && !shape.isOptional && shape.sources.every(pass!);
    return isExcused ? setIn(marked, keys, SWITCHED_OFF, drafts) : marked;
  }, input);
}

/** Throws, or rejects, if the schema does. */
export function runSchema(
  rule: Rule,
  value: unknown,
  context: RuleContext,
  options: SchemaOptions = {},
): Answer {
  const run = { ...options, rule, context };
  const { reading } = options;
  const shape = shapeOf(rule.standard!);
  let input = reading ? prepare(value, shape, reading) : value;
  // A group may be left out for being blank, but not the form itself.
  if (reading && input == null && isPlainObject(value) && !context.path) {
    input = prepareChildren(value, shape, reading);
  }
  const excused = withExcuses(input, value, run);
  if (Object.is(excused, input)) return attemptReadings(input, run);

  // A transform may count on the field being there. It is then skipped, rather than block the form.
  return attemptOr(
    () => attemptReadings(excused, run),
    () => attemptReadings(input, run),
  );
}
