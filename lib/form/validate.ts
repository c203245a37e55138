/** The `validate` action. */
import { isBlocking, leavesUnchecked, toResult, uncheckedFailure } from '../validation/index.js';
import type { Issue, ValidationResult } from '../validation/index.js';
import { isWithin, nextChange, readValue, revive, walk } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { describeAt, showErrors } from './errors/index.js';
import { checkedValue, failuresOf, isStillChecking, outputValue } from './rules/index.js';
import type { Check } from './rules/index.js';

function resultFor(store: Store, scopes: readonly FieldNode[]): ValidationResult {
  const nodes = new Set<FieldNode>();
  const groups = new Set<FieldNode>();
  for (const scope of scopes.map(revive)) {
    walk(scope, (node) => nodes.add(node));
    for (let at = scope.parent; at; at = at.parent) groups.add(at);
  }
  const issues: Issue[] = [];
  const warnings: Issue[] = [];
  for (const node of new Set([...nodes, ...groups])) {
    for (const failure of node.status === 'live' ? failuresOf(node) : []) {
      const counts =
        nodes.has(node) || (failure.rule.standard && leavesUnchecked(failure, checkedValue(node)));
      if (counts) (isBlocking(failure) ? issues : warnings).push(describeAt(node, failure));
    }
  }
  return toResult(issues, warnings, (valid) => (valid ? outputValue : readValue)(store.root));
}

function uncheckedResult({ root }: Store): ValidationResult {
  const issue = describeAt(root, uncheckedFailure({ name: 'unchecked' }, undefined));
  return toResult([issue], [], () => readValue(root));
}

/** Waits for the rules of `scopes` to answer for the current values, and gives the result. */
export async function validate(
  store: Store,
  scopes: readonly FieldNode[],
  isSilent?: boolean,
): Promise<ValidationResult> {
  const covers = ({ node, rule }: Check): boolean =>
    scopes.some(
      (scope) => isWithin(node, revive(scope)) || (rule.standard && isWithin(scope, node)),
    );
  const { resets } = store.baseline;
  const reveal = (): void => {
    // A reset in the meantime has put the messages away, and they should stay away.
    if (!isSilent && store.baseline.resets === resets) showErrors(store, scopes);
  };

  for (let isFirst = true; isStillChecking(store, covers, isFirst); isFirst = false) {
    if (isFirst) reveal();
    await nextChange(store);
    if (store.isStopped) return uncheckedResult(store);
  }
  reveal();
  return resultFor(store, scopes);
}
