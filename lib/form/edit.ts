/** Changes of one value, by the user or by code. */
import { mistake } from '../values/mistake.js';
import { ABSENT, isPlainObject } from '../values/structure.js';
import { batch, orAbsent, readValue, walk, write } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { baselineOf, setEdited } from './baseline/index.js';
import { forgetText, hasUnreadableText, keepText } from './entry/index.js';
import type { Entry } from './entry/index.js';
import { holdWhileTyping, isComposing, release, setExternal, setTouched } from './errors/index.js';
import type { SetValueOptions } from './types.js';

/** Takes what an input gives. Call it inside a batch. */
export function takeEntry(node: FieldNode, { value, typed }: Entry): void {
  for (const part of node.store.parts) part.onEntry?.(node);
  write(node, value, 'input');
  // The text may change though the value does not, as from "1" to "1.".
  if (typed || node.typed) {
    if (typed?.text !== node.typed?.text) setExternal(node, undefined);
    keepText(node, typed);
    setEdited(node, true);
  }
  holdWhileTyping(node.store);
}

export function setValue(node: FieldNode, next: unknown, options?: SetValueOptions): void {
  batch(node.store, () => {
    const value: unknown = typeof next === 'function' ? next(readValue(node)) : next;
    if (!node.parent && !isPlainObject(value)) mistake("The form's values must be an object.");
    write(node, value, 'code');
    if (node.typed?.problem) forgetText(node);
    if (options?.touch) setTouched(node, true);
    else holdWhileTyping(node.store);
  });
}

/** Unreadable text in a locked field cannot be corrected or sent, so it gives way to what is saved. */
export function dropLockedText(node: FieldNode): void {
  if (!node.typed?.problem || !node.bindings.every(({ settings }) => settings.disabled)) return;
  if (hasUnreadableText(node)) return;
  write(node, orAbsent(baselineOf(node)), 'reset');
  forgetText(node);
}

export function removeValue(node: FieldNode): void {
  walk(node, forgetText);
  write(node, node.parent ? ABSENT : {}, 'code');
}

/** Text that was kept as typed during an IME composition may now be formatted. */
export function endComposition(store: Store): void {
  const node = store.lastTyped;
  if (!isComposing(store)) return;
  batch(store, () => {
    if (typeof node?.value === 'string' && !node.typed?.problem) forgetText(node);
    release(store, 'composing');
  });
}
