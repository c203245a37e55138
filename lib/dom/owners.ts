/** The inputs that a `Field` or `hook` has connected, as opposed to plain ones. */
import type { Store } from '../kernel/index.js';
import type { InputLike } from './elements.js';

export interface InputOwner {
  readonly store: Store;
  /** Takes what the input holds, if no event has told of that. */
  collectInput(input: InputLike): void;
}

const owners = /* @__PURE__ */ new WeakMap<object, InputOwner>();

export function ownerOf(input: object): InputOwner | undefined {
  return owners.get(input);
}

export function setOwner(input: object, owner: InputOwner): void {
  owners.set(input, owner);
}

export function belongsTo(store: Store, input: object): boolean {
  return ownerOf(input)?.store === store || store.page.plainInputs.has(input);
}
