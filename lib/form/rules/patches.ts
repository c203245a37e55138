/** After a change of one field, a Standard Schema checks that alone, and its result is patched. */
import { findNode, isStale, keysTo } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { excerptOf } from '../../validation/index.js';
import type { CheckResult, Failure, Rule } from '../../validation/index.js';
import { isIndex, startsWithKeys } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import { ABSENT, getIn, hasOwn, isPlainObject, isStructure } from '../../values/structure.js';
import { checkedValue, isSwitchedOff, valueInGroup } from './clean-value.js';
import { hasNewSurroundings } from './schema-checks.js';
import type { Check } from './state.js';

/** A run that stands for a run of the whole schema. */
export interface Patch {
  rule: Rule;
  input: unknown;
  /** The field, row or group whose failures it finds, and the keys to that from the check's node. */
  node: FieldNode;
  keys: Keys;
}

/** Whether one leaf has changed, in groups and lists that are as the last whole run saw them. */
function isOnlyLeaf({ value }: Check, leaf: FieldNode, keys: Keys): boolean {
  const group = getIn(value, keys.slice(0, -1));
  const hasPlace = Array.isArray(leaf.parent!.value)
    ? Array.isArray(group) && hasOwn(group, leaf.key)
    : isPlainObject(group);
  return hasPlace && !isStructure(checkedValue(leaf)) && !isStructure(getIn(group, [leaf.key]));
}

function canBePatched(check: Check): boolean {
  const { run, result, switchedOff } = check;
  if (check.phase !== 'done' || !check.answeredAtOnce || check.isOutdated) return false;
  const hasStopped = result!.failures.some((failure) => failure.hasStopped);
  // A row that is left out gives the next its index.
  const lacksRow = switchedOff?.some((keys) => isIndex(keys.at(-1)!));
  return !hasStopped && !lacksRow && !isStale(run) && !hasNewSurroundings(check);
}

export function patchFor(check: Check): Patch | undefined {
  const { changed: leaf, rule, result } = check;
  if (!rule.standard || !leaf || leaf === check.node || leaf.status !== 'live') return undefined;
  const leafKeys = keysTo(leaf, check.node);
  if (!canBePatched(check) || isSwitchedOff(leaf) || !isOnlyLeaf(check, leaf, leafKeys)) {
    return undefined;
  }
  const excerpt = excerptOf(rule.standard, leafKeys, check.value);
  if (!excerpt) return undefined;
  const { schema, keys, inputFor } = excerpt;
  const isAround = ({ below = [] }: Failure): boolean =>
    below.length < keys.length && startsWithKeys(keys, below);
  if (result!.failures.some(isAround)) return undefined;

  const node = findNode(check.node, keys)!;
  const value = valueInGroup(node, checkedValue);
  const isPresent = value !== ABSENT && (node.isPresent || value !== undefined);
  const input = inputFor(isPresent ? value : undefined, isPresent);
  return { rule: { ...rule, standard: schema }, input, node, keys };
}

/** The check's result with what the patch has found. There is none if that was not its business. */
export function patched(
  { result, rule }: Check,
  { keys }: Patch,
  { failures }: CheckResult,
): CheckResult | undefined {
  const isWithin = ({ below = [] }: Failure): boolean => startsWithKeys(below, keys);
  if (failures.some((failure) => failure.hasStopped || !isWithin(failure))) return undefined;
  const others = result?.failures.filter((failure) => !isWithin(failure)) ?? [];
  return { failures: others.concat(failures.map((failure) => ({ ...failure, rule }))) };
}
