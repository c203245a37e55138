/** Errors that are set from outside, as a server's are. */
import { parsePath } from '../../values/path.js';
import { toList } from '../../values/structure.js';
import { nodeAt, queue, setFlag, walkFlagged } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import type { FormOptions } from '../types.js';
import { readErrors } from './server-shapes.js';
import { show } from './showing.js';
import { HAS_EXTERNAL, TOUCHED } from './state.js';

/** Sets the node's errors from outside. No message clears them. */
export function setExternal(node: FieldNode, messages: unknown): void {
  const external = toList(messages)
    .filter((message) => message)
    .map((message) => (message instanceof Error ? message.message : message));
  if (node.status === 'removed' || (!external.length && !node.external)) return;
  if (external.length) for (const part of node.store.parts) part.onExternalError?.(node);
  node.external = external.length ? external : undefined;
  setFlag(node, HAS_EXTERNAL, !!node.external);
  queue('show', node);
  queue('prune', node);
}

/** Gives the nodes that were named. */
export function setErrors(store: Store, errors: object | null | undefined): FieldNode[] {
  return readErrors(store, errors).map(([keys, messages]) => {
    const node = nodeAt(store.root, keys);
    setExternal(node, messages);
    return node;
  });
}

/** Shows the `errors` option in place of what it last said. */
export function applyErrorsOption(store: Store): void {
  const { errors, options } = store;
  for (const node of errors.namedByOption) setExternal(node, undefined);
  errors.namedByOption = setErrors(store, options.errors);
}

export function clearExternal(scope: FieldNode): void {
  walkFlagged(scope, HAS_EXTERNAL, (node) => setExternal(node, undefined));
}

/** Applies `defaultErrors` and `defaultTouches`. */
export function setStartingState(store: Store, options: FormOptions): void {
  setErrors(store, options.defaultErrors);
  for (const [path, isOn] of Object.entries(options.defaultTouches ?? {})) {
    if (isOn) setFlag(nodeAt(store.root, parsePath(path)), TOUCHED, true);
  }
}

/** Errors from a server belong in the very first render, which comes before any flush. */
export function showStartingErrors({ root }: Store): void {
  walkFlagged(root, HAS_EXTERNAL, show);
}
