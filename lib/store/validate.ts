import { isBlocking, leavesUnchecked, toResult, uncheckedFailure } from '../validation/index.js';
import type { Issue, ValidationResult } from '../validation/index.js';
import { batch, nextChange } from './batch.js';
import { isStillChecking } from './checks.js';
import type { Check, FieldNode, Store } from './model.js';
import { checkedValue, outputValue, readValue } from './read.js';
import { describeAt, failuresOf, release, reveal } from './showing.js';
import { closest, isWithin, revive, walk } from './tree.js';

/** Shows the errors in `scopes` now, whatever was holding them back. */
export function showErrors(store: Store, scopes: readonly FieldNode[]): void {
  batch(store, () => {
    release(store);
    scopes.map(revive).forEach(reveal);
  });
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
  const { resets } = store;
  // A reset in the meantime has put the messages away, and they should stay away.
  const show = (): unknown => isSilent || store.resets !== resets || showErrors(store, scopes);

  for (let retry = true; isStillChecking(store, covers, retry); retry = false) {
    if (retry) show();
    await nextChange(store);
    if (store.isStopped) {
      return toResult(
        [describeAt(store.root, uncheckedFailure({ name: 'unchecked' }, undefined))],
        [],
        () => readValue(store.root),
      );
    }
  }
  show();

  const nodes = new Set<FieldNode>();
  const groups = new Set<FieldNode>();
  for (const scope of scopes.map(revive)) {
    walk(scope, (node) => nodes.add(node));
    closest(scope, (node) => !groups.add(node));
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
