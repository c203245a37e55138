/** Errors that are set from outside, as a server's are. */
import { parsePath, splitPath } from '../../values/path.js';
import { toList } from '../../values/structure.js';
import { nodeAt, queue, setFlag, walkFlagged } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import type { FormOptions } from '../types.js';
import { show } from './showing.js';
import { HAS_EXTERNAL, TOUCHED } from './state.js';

/** Sets the node's errors from outside. No message clears them. */
export function setExternal(node: FieldNode, messages: unknown): void {
  const external = toList(messages)
    .filter((message) => message)
    .map((message) => (message instanceof Error ? message.message : message));
  if (node.status === 'removed' || (!external.length && !node.external)) return;
  node.external = external.length ? external : undefined;
  setFlag(node, HAS_EXTERNAL, !!node.external);
  if (node.external) for (const part of node.store.parts) part.onExternalError?.(node);
  queue('show', node);
  queue('prune', node);
}

/** A server may name its errors as it likes: what is no path is taken as one key. */
function nodeForError(store: Store, path: string): FieldNode {
  return nodeAt(store.root, splitPath(path) ?? [path]);
}

/** Gives the nodes that were named. */
export function setErrors(store: Store, byPath: object | null | undefined): FieldNode[] {
  return Object.entries(byPath ?? {}).map(([path, messages]) => {
    const node = nodeForError(store, path);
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
