/** The messages of a whole form. */
import { reuse } from '../../values/equality.js';
import { firstMessages } from '../../validation/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import type { ShownState } from './state.js';

function nodesShowing({ errors }: Store): FieldNode[] {
  return [...errors.showing].sort((a, b) => a.serial - b.serial);
}

/** The nodes that show an error, as opposed to only a warning. */
export function nodesInError(store: Store): FieldNode[] {
  return nodesShowing(store).filter((node) => node.shown.issues.length);
}

export function shownState(store: Store): ShownState {
  const { errors } = store;
  const last = errors.messages;
  if (last && !errors.hasNewMessages) return last;
  const nodes = nodesShowing(store);
  const issues = nodes.flatMap((node) => node.shown.issues);
  errors.hasNewMessages = false;
  return (errors.messages = {
    issues: reuse(last?.issues, issues),
    errors: reuse(last?.errors, firstMessages(issues)),
    warnings: reuse(last?.warnings, firstMessages(nodes.flatMap((node) => node.shown.warnings))),
  });
}
