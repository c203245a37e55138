import type { FieldNode } from '../store/model.js';
import { fieldOf, pathOf } from '../store/tree.js';

/** In development: says why Submit seems to do nothing. */
export function warnOfUnseenErrors(nodes: readonly FieldNode[]): void {
  const unseen = nodes.filter((node) => !fieldOf(node).bindings.length);
  if (!unseen.length || unseen[0]!.store.options.onInvalid) return;
  const list = unseen.map((node) => `"${pathOf(node)}" (${String(node.shown.issues[0]?.message)})`);
  console.warn(
    `Formkeel: the submit failed on errors that nothing shows: ${list.join(', ')}. ` +
      'Render a Field for each, read "errors" or "error" from the form, or add an <ErrorSummary>.',
  );
}
