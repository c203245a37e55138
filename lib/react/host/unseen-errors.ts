import { fieldOf, pathOf } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';

/** Fields that Activity has hidden, which show their errors when they return. */
const hiddenFields = /* @__PURE__ */ new WeakSet<FieldNode>();

/** Forms whose errors some component has read, and so may be showing, whatever their paths. */
const formsShowingAll = /* @__PURE__ */ new WeakSet<Store>();

export function noteHidden(node: FieldNode, isHidden: boolean): void {
  if (isHidden) hiddenFields.add(node);
  else hiddenFields.delete(node);
}

export function noteErrorsRead(store: Store): void {
  formsShowingAll.add(store);
}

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
