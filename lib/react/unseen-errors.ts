import type { FieldNode, Store } from '../store/model.js';
import { fieldOf, pathOf } from '../store/tree.js';

/** Fields that Activity has hidden, which show their errors when they return. */
export const hiddenFields = /* @__PURE__ */ new WeakSet<FieldNode>();

/** Forms whose errors some component has read, and so may be showing, whatever their paths. */
export const formsShowingAll = /* @__PURE__ */ new WeakSet<Store>();

/** In development: says why Submit seems to do nothing. */
export function warnOfUnseenErrors(store: Store, nodes: readonly FieldNode[]): void {
  const unseen = nodes.filter((node) => !fieldOf(node).bindings.length && !hiddenFields.has(node));
  if (!unseen.length || store.options.onInvalid || formsShowingAll.has(store)) return;
  const list = unseen.map((node) => `"${pathOf(node)}" (${String(node.shown.issues[0]?.message)})`);
  console.warn(
    `Formkeel: the submit failed on errors that nothing shows: ${list.join(', ')}. ` +
      'Render a Field for each, read "errors" or "error" from the form, or add an <ErrorSummary>.',
  );
}
