import { mistake } from '../../values/mistake.js';
import type { Keys } from '../../values/path.js';
import { isElement, isObject, toList } from '../../values/structure.js';
import { runSchema } from '../schemas/run-schema.js';
import type { SchemaOptions } from '../schemas/run-schema.js';
import { ANY_ITEM } from './schema-node.js';
import type { Rule, SchemaNode } from './schema-node.js';
import type { CustomRule, RuleContext } from './types.js';

/** A rule that failed, not yet put into words. */
export interface Failure {
  rule: Rule;
  value?: unknown;
  /** What the rule returned. */
  message?: unknown;
  /** The default message to use in place of the rule's, and the argument for it. */
  wording?: string;
  detail?: unknown;
  /** For a Standard Schema: where below the checked field the failure belongs. */
  below?: Keys;
  /** For a Standard Schema: the value is not even of the right type. */
  isOfWrongType?: boolean;
  /** For a Standard Schema: it stopped here, and may have more to say once this is mended. */
  hasStopped?: boolean | undefined;
  /** For `match`: the field that was compared with. */
  other?: Keys;
}

/** The result of one custom rule or Standard Schema. */
export interface CheckResult {
  failures: Failure[];
  /** A Standard Schema's output, if it passed. */
  output?: { value: unknown };
  /** It failed in parts, so a run of the whole schema might find fewer faults beside that one. */
  isApproximate?: boolean | undefined;
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}

/** The failure of a rule that threw. */
export function uncheckedFailure(rule: Rule, value: unknown): Failure {
  return { rule, value, wording: 'unchecked' };
}

/** Whether a schema's failure on a group means that the fields in it were not looked at. */
export function leavesUnchecked(failure: Failure, group: unknown): boolean {
  return failure.wording === 'unchecked' || !isObject(group);
}

export function readResult(
  result: unknown,
  rule: Rule,
  value: unknown,
  path: () => string,
): Failure[] {
  if (typeof result === 'boolean') return result ? [] : [{ rule, value }];
  const isMatch = Array.isArray(result) && 'index' in result;
  const failures = toList(result).filter((item) => item != null && item !== '');
  return failures.map((item) => {
    if (item instanceof Error) return { rule, value, message: item.message || undefined };
    if (isMatch || !(typeof item === 'string' || isElement(item))) {
      mistake(
        `Rule "${rule.name}" on "${path()}" returned ${isMatch ? 'a RegExp match' : `an unexpected ${typeof item}`}.`,
        process.env.NODE_ENV !== 'production' &&
          'Return true to pass, or false, a message or an Error to fail. For a RegExp, use test().',
      );
    }
    return { rule, value, message: item };
  });
}

/** What a custom rule sees of a list or group that is missing. Other fields have no such thing. */
export function emptyGroupOf({ type, children, isGroup }: SchemaNode): object | undefined {
  if (type === 'array' || (!type && children?.has(ANY_ITEM))) return [];
  return type === 'object' || children || isGroup ? {} : undefined;
}

/** Runs a custom rule or a Standard Schema. Throws, or rejects, if that does. */
export function runRule(
  rule: Rule,
  test: CustomRule | undefined,
  value: unknown,
  schema: SchemaNode,
  context: RuleContext,
  options?: SchemaOptions,
): CheckResult | Promise<CheckResult> {
  if (rule.standard) return runSchema(rule, value, context, options);
  const result = test!(value ?? emptyGroupOf(schema) ?? value, context);
  const read = (settled: unknown): CheckResult => ({
    failures: readResult(settled, rule, value, () => context.path),
  });
  return isPromise(result) ? Promise.resolve(result).then(read) : read(result);
}
