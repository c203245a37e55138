/** Runs a node's `when` and its built-in rules, and from their verdict decides on its checks. */
import { isEqual } from '../../values/equality.js';
import { isStructure } from '../../values/structure.js';
import { isSwitchedOn, judge } from '../../validation/index.js';
import type { Failure } from '../../validation/index.js';
import { NONE, closeTracker, isStale, queue, walk } from '../../kernel/index.js';
import type { FieldNode, Tracker } from '../../kernel/index.js';
import { followSwitch } from '../baseline/index.js';
import { checkChangedField, syncChecks } from './checks.js';
import { checkedValue, cleanValue, invalidateAncestors, isSwitchedOff } from './clean-value.js';
import { environmentOf } from './context.js';
import type { RuleResult } from './state.js';

export function checkCondition(node: FieldNode): void {
  const { store, schema, condition: before } = node;
  const when = isSwitchedOff(node.parent) ? undefined : schema?.when;
  if (when === before?.when && !isStale(before?.tracker)) return;
  closeTracker(before?.tracker);
  const tracker: Tracker = { node, step: 'when' };
  node.condition = when && {
    when,
    tracker,
    isOn: isSwitchedOn(schema!, tracker, environmentOf(node)),
  };

  if (node.condition?.isOn === false) store.rules.switchedOff.add(node);
  else store.rules.switchedOff.delete(node);

  if ((node.condition?.isOn ?? true) === (before?.isOn ?? true)) return;
  const isOn = !isSwitchedOff(node);
  walk(node, (below) => {
    followSwitch(below, isOn);
    if (below !== node && below.schema?.when) queue('when', below);
    queue('validate', below);
  });
  invalidateAncestors(node);
  if (node.parent) queue('validate', node.parent);
}

/** What keeps the rules from running at all: a `when` that threw, or text that gives no value. */
function obstacleAt({
  schema,
  typed,
  condition,
  bindings,
  obstacle,
}: FieldNode): Failure | undefined {
  if (typeof condition?.isOn === 'object') return condition.isOn;
  if (obstacle) return obstacle;
  const isChecked = !!schema?.type || bindings.some(({ settings }) => !settings.disabled);
  return isChecked ? typed?.problem : undefined;
}

export function setObstacle(node: FieldNode, obstacle: Failure | undefined): void {
  if (node.obstacle || obstacle) queue('validate', node);
  node.obstacle = obstacle;
}

function resultFor(node: FieldNode): RuleResult | undefined {
  const { schema, ruleResult: last } = node;
  if (isSwitchedOff(node)) return undefined;
  const obstacle = obstacleAt(node);
  if (obstacle) return { failures: [obstacle], dueChecks: NONE, isRequired: !!last?.isRequired };
  if (!schema) return undefined;

  // A group that only has a type need not be copied to be judged.
  const value = schema.rules.length || !isStructure(node.value) ? cleanValue(node) : node.value;
  if (last?.schema === schema && isEqual(last.value, value) && !isStale(last.tracker)) return last;
  const tracker: Tracker = { node, step: 'validate' };
  const { failures, dueChecks, isRequired } = judge(schema, value, tracker, environmentOf(node));
  return {
    failures: failures.length ? failures : NONE,
    dueChecks: dueChecks.length ? dueChecks : NONE,
    isRequired,
    schema,
    value,
    tracker: tracker.sources && tracker,
  };
}

/** Whether all that can have changed since its rules last ran is its content. */
function isAsJudged(node: FieldNode): boolean {
  return node.ruleResult?.schema === node.schema && !isSwitchedOff(node) && !obstacleAt(node);
}

export function runRules(node: FieldNode): void {
  if (node.checks && isAsJudged(node) && checkChangedField(node)) return;
  const result = resultFor(node);
  if (result !== node.ruleResult) closeTracker(node.ruleResult?.tracker);
  node.ruleResult = result;
  const due = result?.dueChecks ?? NONE;
  const isMissing = due.length > 0 && node.value == null;
  syncChecks(node, due, isMissing ? checkedValue(node) : result?.value);
  queue('show', node);
}
