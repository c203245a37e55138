/** What fails now, shown or not. */
import { isBlocking } from '../../validation/index.js';
import type { Failure } from '../../validation/index.js';
import { NONE, hasFlag, setFlag, walkFlagged } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { setUnreadable } from '../entry/index.js';
import { isPending } from './checks.js';
import { isSwitchedOff } from './clean-value.js';
import { FAILING, UNDECIDED, VALIDATING, WARNED } from './state.js';
import type { Check } from './state.js';

export function failuresOf(node: FieldNode): readonly Failure[] {
  const { ruleResult, checks, failuresFromAbove } = node;
  const failures = ruleResult?.failures ?? NONE;
  if (!checks && !failuresFromAbove?.size) return failures;
  if (isSwitchedOff(node)) return NONE;
  // A schema further up saw no value where there is unreadable text, and would only say so.
  if (node.typed?.problem && failures.length) return failures;
  const ofChecks = (checks ?? NONE).flatMap((check) => check.result?.failures ?? NONE);
  return [
    ...failures,
    ...ofChecks.filter((failure) => !failure.below?.length),
    ...[...(failuresFromAbove?.values() ?? [])].flat(),
  ];
}

/** A check that may yet answer within this task keeps its last result, so that nothing flickers. */
function leavesUndecided({ rule, isSlow, result }: Check): boolean {
  return !rule.isWarning && (!!isSlow || !result);
}

export function updateValidity(node: FieldNode): void {
  const failures = failuresOf(node);
  const pending = node.checks?.filter(isPending) ?? NONE;
  const isSlow = pending.some((check) => check.isSlow);
  setFlag(node, FAILING, failures.some(isBlocking));
  setFlag(node, WARNED, !failures.every(isBlocking));
  setFlag(node, UNDECIDED, pending.some(leavesUndecided));
  setFlag(node, VALIDATING, isSlow);
  setUnreadable(node, failures.length > 0);
}

export function isFailing(node: FieldNode): boolean {
  return hasFlag(node, FAILING);
}

export function isValid(node: FieldNode): boolean {
  return node.store.isStarted && !isFailing(node) && !hasFlag(node, UNDECIDED);
}

export function isValidating(node: FieldNode): boolean {
  return hasFlag(node, VALIDATING);
}

export function walkWarned(scope: FieldNode, visit: (node: FieldNode) => void): void {
  walkFlagged(scope, WARNED, visit);
}

export function walkFailing(scope: FieldNode, visit: (node: FieldNode) => void): void {
  walkFlagged(scope, FAILING, visit);
}
