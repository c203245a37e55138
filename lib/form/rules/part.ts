import { FACT, closeTracker, queue, setFlag, wakeTrackers } from '../../kernel/index.js';
import type { FieldNode, Part } from '../../kernel/index.js';
import { dropChecks, isPending, suspend } from './checks.js';
import { invalidate, noteChangeAt } from './clean-value.js';
import { configure } from './configure.js';
import { followChoice } from './follow-shapes.js';
import { checkCondition, runRules } from './results.js';
import { CHECK_REQUESTED } from './state.js';
import { isValid, isValidating, updateValidity } from './validity.js';

function reconfigure(node: FieldNode): void {
  queue('configure', node);
  for (let at = node.parent; at && !at.isPresent; at = at.parent) queue('configure', at);
  node.store.rules.copiers.forEach((copier) => queue('configure', copier));
}

export const rulesPart: Part = {
  initStore(store) {
    store.rules = {
      schema: undefined,
      tellsFields: false,
      checks: new Set(),
      switchedOff: new Set(),
      copiers: new Set(),
    };
  },
  initNode(node) {
    node.clean = undefined;
    node.blankShown = undefined;
    node.obstacle = undefined;
    node.condition = undefined;
    node.ruleResult = undefined;
    node.checks = undefined;
    node.failuresFromAbove = undefined;
  },
  steps: { configure, when: checkCondition, validate: runRules, show: updateValidity },
  fieldState: { isValid, isValidating },

  onBinding: reconfigure,
  onSettings(node, was, next) {
    const hasNewRules =
      was.rules !== next.rules ||
      was.attributes !== next.attributes ||
      was.disabled !== next.disabled ||
      was.keepsCondition !== next.keepsCondition;
    const hasNewLabel = was.label !== next.label;
    if (hasNewRules) reconfigure(node);
    if (hasNewLabel) wakeTrackers(node, FACT);
    return hasNewRules || hasNewLabel;
  },
  onWrite: noteChangeAt,
  onChange(node) {
    invalidate(node);
    if (node.children && node.store.rules.tellsFields) followChoice(node);
  },
  onReset(node) {
    setFlag(node, CHECK_REQUESTED, false);
    dropChecks(node, (check) => isPending(check) || !!node.schema?.debounce);
  },
  onClear: (node) => void (node.blankShown = undefined),
  onRetire(node) {
    dropChecks(node);
    closeTracker(node.condition?.tracker);
    closeTracker(node.ruleResult?.tracker);
    node.store.rules.copiers.delete(node);
    node.store.rules.switchedOff.delete(node);
  },
  needs: (node) => !!node.failuresFromAbove?.size || node.blankShown !== undefined,
  onStop: ({ rules }) => [...rules.checks].filter(isPending).forEach(suspend),
};
