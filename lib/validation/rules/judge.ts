import { isOfType } from '../../values/convert.js';
import { boundToShow } from '../../values/date-bounds.js';
import { isEmpty } from '../../values/equality.js';
import { mistake } from '../../values/mistake.js';
import type { Reading } from '../../values/numbers.js';
import type { Keys } from '../../values/path.js';
import { isList, toList } from '../../values/structure.js';
import { isValidArgument, readArgument } from './arguments.js';
import { traitsOf } from './built-in-rules.js';
import { emptyGroupOf, isPromise, readResult, uncheckedFailure } from './run-rule.js';
import type { Failure } from './run-rule.js';
import { customTest } from './schema-node.js';
import type { Rule, SchemaNode } from './schema-node.js';
import { explainNumber, typeFailure } from './type-failure.js';
import type { Condition, CustomRules, RuleContext } from './types.js';

/** What judging needs from whoever holds the values: a `Validator` or a form. */
export interface RuleEnvironment<Field> {
  reading: Reading;
  customRules: CustomRules | undefined;
  contextFor(field: Field, arg?: unknown): RuleContext;
  /** The field that `match` names. */
  locate(field: Field, name: unknown): Keys;
  valueAt(field: Field, keys: Keys): unknown;
  report(error: unknown): void;
}

/** What the rules that answer at once have to say. */
export interface Verdict {
  failures: Failure[];
  /** The custom rules and Standard Schemas that are to run next. */
  dueChecks: Rule[];
  isRequired: boolean;
}

function notAsync<Result>(result: Result, name: string, context: RuleContext): Result {
  if (isPromise(result)) mistake(`"${name}" on "${context.path}" cannot be async.`);
  return result;
}

function isMet(condition: Condition, name: string, context: RuleContext): boolean {
  return !!notAsync(condition(context), name, context);
}

/** Whether `when` lets the field be checked. If it throws, the field fails as unchecked. */
export function isSwitchedOn<Field>(
  { when }: SchemaNode,
  field: Field,
  environment: RuleEnvironment<Field>,
): boolean | Failure {
  try {
    return !when || isMet(when, 'when', environment.contextFor(field));
  } catch (error) {
    environment.report(error);
    return uncheckedFailure({ name: 'when' }, undefined);
  }
}

function checkRequired<Field>(
  rule: Rule,
  value: unknown,
  schema: SchemaNode,
  field: Field,
  environment: RuleEnvironment<Field>,
): Failure | Failure[] | undefined {
  const test = customTest(rule, environment.customRules);
  if (test) {
    const context = environment.contextFor(field, true);
    const result = notAsync(test(value, context), rule.name, context);
    return readResult(result, rule, value, () => context.path);
  }
  if (schema.isCheckbox && !value) return { rule, value, wording: 'accepted' };
  // A date picker's half-typed day. Where the type is declared, that has the better message.
  const isNoDate = !schema.type && value instanceof Date && isEmpty(value.getTime());
  const isMissing = isEmpty(value) || isNoDate || (isList(value) && !toList(value).length);
  return isMissing ? { rule, value } : undefined;
}

function checkBuiltIn<Field>(
  rule: Rule,
  value: unknown,
  field: Field,
  environment: RuleEnvironment<Field>,
): Failure | undefined {
  const { builtIn } = rule;
  const other = builtIn!.comparesField ? environment.locate(field, rule.arg) : undefined;
  const arg = other ? environment.valueAt(field, other) : rule.arg;
  // The argument was checked when the rule was compiled.
  if (builtIn!.test(value, arg as never, environment.reading)) return undefined;
  const isDateBound = builtIn!.takes === 'bound' && typeof arg !== 'number';
  const { timeZone } = environment.reading;
  const detail = isDateBound ? boundToShow(value, arg as string | Date, timeZone) : undefined;
  const failure = { rule, value, other, detail };
  return builtIn!.readsNumber && !isDateBound
    ? explainNumber(failure, environment.reading)
    : failure;
}

/** While the field that the argument comes from is empty, there is nothing to check against. */
function checkComputed<Field>(
  rule: Rule,
  value: unknown,
  field: Field,
  environment: RuleEnvironment<Field>,
): Failure | undefined {
  const { takes } = rule.builtIn!;
  try {
    const context = environment.contextFor(field);
    const given = notAsync(rule.computeArg!(context), rule.name, context);
    if (isEmpty(given) || (given === false && takes !== 'any')) return undefined;
    const arg = typeof given === 'string' ? readArgument(takes, given) : given;
    // Text that is no number or date is the other field's fault, which has its own message.
    if (!isValidArgument(takes, arg)) return uncheckedFailure(rule, value);
    return checkBuiltIn(
      { ...rule, arg: Array.isArray(arg) ? [...arg] : arg },
      value,
      field,
      environment,
    );
  } catch (error) {
    environment.report(error);
    return uncheckedFailure(rule, value);
  }
}

/** Whether a failure stops a submit, as one under `warn` does not. */
export function isBlocking(failure: Failure): boolean {
  return !failure.rule.isWarning;
}

function runsOnEmpty(rule: Rule, isCustom: boolean, schema: SchemaNode): boolean {
  if (rule.standard || (isCustom && schema.checkEmpty)) return true;
  return !rule.test && !!traitsOf(rule.name).checksEmpty;
}

/** Runs `required`, the type check and the built-in rules on a cleaned value, in that order. */
export function judge<Field>(
  schema: SchemaNode,
  value: unknown,
  field: Field,
  environment: RuleEnvironment<Field>,
): Verdict {
  const verdict: Verdict = { failures: [], dueChecks: [], isRequired: false };
  const { failures, dueChecks } = verdict;
  const { rules, type } = schema;

  for (const rule of rules) {
    if (rule.name !== 'required') continue;
    try {
      if (
        rule.arg !== true &&
        !isMet(rule.arg as Condition, rule.name, environment.contextFor(field))
      ) {
        continue;
      }
      verdict.isRequired ||= !rule.isWarning;
      const found = checkRequired(rule, value, schema, field, environment);
      if (found) failures.push(...toList(found));
    } catch (error) {
      environment.report(error);
      failures.push(uncheckedFailure(rule, value));
    }
    if (failures.some(isBlocking)) return verdict;
  }

  const isBlank = isEmpty(value);
  if (type && !isBlank && !isOfType(value, type)) {
    failures.push(typeFailure(type, value, environment.reading, schema));
    return verdict;
  }

  const isSkipped = isBlank && !emptyGroupOf(schema);
  for (const rule of rules) {
    if (rule.name === 'required') continue;
    const isCustom = !!rule.standard || !!customTest(rule, environment.customRules);
    if (isSkipped && !runsOnEmpty(rule, isCustom, schema)) continue;
    if (isCustom) dueChecks.push(rule);
    else if (rule.builtIn) {
      const check = rule.computeArg ? checkComputed : checkBuiltIn;
      const failure = check(rule, value, field, environment);
      if (failure) failures.push(failure);
    }
  }
  if (failures.some(isBlocking)) verdict.dueChecks = dueChecks.filter((rule) => rule.standard);
  return verdict;
}
