/** The inputs that a `Field` or `hook` has connected, as opposed to plain ones. */
import { batch, walk } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import type { Occasion } from '../form/host.js';
import { isDomElement, memberOf } from './elements.js';

declare module '../kernel/state.js' {
  interface Binding {
    /** Takes what its inputs hold, if no event has told of that. */
    collectInput?(occasion: Occasion): void;
  }
}

export interface InputOwner {
  readonly store: Store;
  readonly currentNode: FieldNode;
}

const owners = /* @__PURE__ */ new WeakMap<object, InputOwner>();

export function ownerOf(input: object): InputOwner | undefined {
  return owners.get(input);
}

export function setOwner(input: object, owner: InputOwner): void {
  owners.set(input, owner);
}

/** The field whose widget `element` is, or is a part of. */
export function enclosingOwner(element: unknown): InputOwner | undefined {
  if (!isDomElement(element)) return undefined;
  return ownerOf(element) ?? enclosingOwner(memberOf(element, 'parentElement'));
}

export function belongsTo(store: Store, input: object): boolean {
  return ownerOf(input)?.store === store || store.page.plainInputs.has(input);
}

/** The node that an element is connected to, in whichever way. */
export function nodeOfInput(store: Store, input: object): FieldNode | undefined {
  return store.page.plainInputs.get(input)?.node ?? enclosingOwner(input)?.currentNode;
}

/** Has each `Field` and hooked widget at or below `scope` look at its inputs. */
export function collectFields(scope: FieldNode, occasion: Occasion): void {
  batch(scope.store, () =>
    walk(scope, (node) => {
      for (const binding of node.bindings) binding.collectInput?.(occasion);
    }),
  );
}
