/** What fails now, shown or not. */
import { reuse } from '../../values/equality.js';
import { isBlocking } from '../../validation/index.js';
import type { Failure, Issue } from '../../validation/index.js';
import { hasInput, pathOf, walkFlagged } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { failuresOf, walkFailing } from '../rules/index.js';
import { describeAt } from './describe.js';
import { externalFailures } from './showing.js';
import { HAS_EXTERNAL } from './state.js';

const lastIssues = new WeakMap<FieldNode, Issue[]>();

/** The nodes at or below `scope` that fail, or that have an error from outside. */
function failingNodes(scope: FieldNode): FieldNode[] {
  const nodes = new Set<FieldNode>();
  walkFailing(scope, (node) => nodes.add(node));
  walkFlagged(scope, HAS_EXTERNAL, (node) => nodes.add(node));
  return [...nodes].sort((a, b) => a.serial - b.serial);
}

function failuresAt(node: FieldNode): Failure[] {
  return [...externalFailures(node), ...failuresOf(node).filter(isBlocking)];
}

/** The failures, which are cheaper than their words for telling whether anything has changed. */
export function allFailuresIn(scope: FieldNode): unknown[] {
  return failingNodes(scope).map((node) => [pathOf(node), failuresAt(node)]);
}

/** As with the errors that are shown, a field has those of its parts, and a group only its own. */
export function allIssuesOf(scope: FieldNode): Issue[] {
  const nodes = !scope.parent || hasInput(scope) ? failingNodes(scope) : [scope];
  const issues = nodes.flatMap((node) => failuresAt(node).map((one) => describeAt(node, one)));
  const kept = reuse(lastIssues.get(scope), issues);
  lastIssues.set(scope, kept);
  return kept;
}
