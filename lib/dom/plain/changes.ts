/** Follows the changes to plain inputs that call no handler of ours. */
import { batch, closest } from '../../kernel/index.js';
import type { Cause, FieldNode, Store } from '../../kernel/index.js';
import { currentDocument, isDomElement } from '../elements.js';
import type { InputLike } from '../elements.js';
import { RULE_ATTRIBUTES } from '../kinds/attributes.js';
import { hasNewAttributes, hasUnreadEdit, holdsBinding, noteInputs } from './bindings.js';
import { reconcile } from './reconcile.js';
import { followPlainInputs, scanForm } from './scan.js';

const EDIT_EVENTS = ['input', 'change'];

/** Gives a function that has an input watched for a new name or new rules. */
export function attributeWatcher(store: Store): (input: InputLike) => void {
  let observer: MutationObserver | undefined;
  // React sets a name again whenever it updates an input, so most records tell of no change.
  const follow = (records: MutationRecord[]): void => {
    const inputs = new Set(records.map(({ target }) => target as InputLike));
    if ([...inputs].some((input) => hasNewAttributes(store, input))) followPlainInputs(store);
  };
  return (input) => {
    const Observer = currentDocument()?.defaultView?.MutationObserver;
    if (!Observer || !isDomElement(input)) return;
    const attributeFilter = ['name', ...RULE_ATTRIBUTES].map((name) => name.toLowerCase());
    (observer ??= new Observer(follow)).observe(input, { attributeFilter });
  };
}

/** Once React has drawn a write to a list, an input that it has reused may stand for another row. */
export function awaitRedraw(written: FieldNode, cause: Cause): void {
  const { store } = written;
  const { page, host } = store;
  if (!host || !page.plainInputs.size || /input|default|computed/.test(cause)) return;
  const node = written.status === 'removed' ? written.parent! : written;
  const isInList = closest(node, ({ value }) => Array.isArray(value));
  if (!(node.children ? holdsBinding(node, 'plain') : isInList)) return;
  page.justWritten.add(node);
  const turn = ++page.writeCount;
  const isLast = (): boolean => turn === page.writeCount;
  host.afterCommit(() => {
    if (!isLast()) return;
    if ([...page.justWritten].some(({ children }) => children)) followPlainInputs(store);
    // Not before the observer has had its turn.
    void Promise.resolve().then(() => isLast() && page.justWritten.clear());
  });
}

/** Does for one input what the next scan would, if no handler has told of its change. */
function takeUnheardEdit(store: Store, input: InputLike): void {
  const binding = store.page.plainInputs.get(input);
  if (!binding || binding.isBehind || !hasUnreadEdit(input, binding)) return;
  if (binding.name !== input.name) return scanForm(store, 'change', true);
  batch(store, () => reconcile(input, binding));
  noteInputs(binding.node);
}

/** Has each edit of a plain input taken at once, handler or not. Returns a function that stops. */
export function takeEveryEdit(store: Store): () => void {
  const page = currentDocument();
  // On the way up, when React has had its say about a controlled input.
  const take = (event: Event): void => takeUnheardEdit(store, event.composedPath()[0] as InputLike);
  for (const type of EDIT_EVENTS) page?.addEventListener(type, take);
  return () => EDIT_EVENTS.forEach((type) => page?.removeEventListener(type, take));
}
