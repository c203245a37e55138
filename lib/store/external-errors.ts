import { splitPath } from '../values/path.js';
import { toList } from '../values/structure.js';
import { REJECTED, setFlag, walkFlagged } from './flags.js';
import type { FieldNode, Store } from './model.js';
import { PRUNE, SHOW, queue } from './queues.js';
import { nodeAt } from './tree.js';

/** Sets the node's errors from outside. No message clears them. */
export function setExternal(node: FieldNode, messages: unknown): void {
  const { store } = node;
  const external = toList(messages)
    .filter((message) => message)
    .map((message) => (message instanceof Error ? message.message : message));
  if (node.status === 'removed' || (!external.length && !node.external)) return;
  node.external = external.length ? external : undefined;
  setFlag(node, REJECTED, !!node.external);
  if (external.length && store.submission?.isHandedOver) store.submission.isRejected = true;
  queue(SHOW, node);
  queue(PRUNE, node);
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

/** Shows the `errors` option in place of what it last said, wherever those rows are by now. */
export function applyErrorsOption(store: Store): void {
  store.namedByErrors?.forEach((node) => setExternal(node, undefined));
  store.namedByErrors = setErrors(store, store.options.errors);
}

export function clearExternal(scope: FieldNode): void {
  walkFlagged(scope, REJECTED, (node) => setExternal(node, undefined));
}
