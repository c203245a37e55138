import { reuse } from '../../values/equality.js';
import { keysOf } from '../../values/structure.js';
import {
  NONE,
  childOf,
  hasFlag,
  hasInput,
  pathOf,
  readValue,
  setFlag,
  walk,
  walkFlagged,
} from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { forgetText } from '../entry/index.js';
import { skipDebounce } from '../rules/index.js';
import type { FormState } from '../types.js';
import { release } from './holds.js';
import { TOUCHED } from './state.js';

export function isTouched(node: FieldNode): boolean {
  return hasFlag(node, TOUCHED);
}

function touchFields(node: FieldNode): void {
  if (!hasInput(node)) for (const key of keysOf(readValue(node))) childOf(node, key);
  const isGroup = !hasInput(node) && node.children?.size;
  const isKnown =
    node.isPresent || node.schema || node.bindings.length || node.failuresFromAbove?.size;
  if (isGroup) node.children!.forEach(touchFields);
  else if (isKnown && node.parent) setFlag(node, TOUCHED, true);
}

/** Marks a field, or every field of a group, as touched or untouched. */
export function setTouched(node: FieldNode, isOn: boolean): void {
  if (node.status === 'removed') return;
  if (!isOn) return walk(node, (below) => setFlag(below, TOUCHED, false));
  touchFields(node);
  if (node.parent && !node.children?.size) setFlag(node, TOUCHED, true);
}

/** The user has left the field. */
export function leave(node: FieldNode): void {
  const { store } = node;
  if (node.status === 'removed') return;
  setFlag(node, TOUCHED, true);
  if (!node.typed?.problem) forgetText(node);
  release(store, 'typing');
  release(store, 'composing');
  for (let at: FieldNode | undefined = node; at; at = at.parent) skipDebounce(at.checks ?? NONE);
}

export function touchesOf({ errors, root }: Store): FormState['touches'] {
  if (errors.touches && !errors.hasNewTouches) return errors.touches;
  const touches: FormState['touches'] = {};
  walkFlagged(root, TOUCHED, (node) => (touches[pathOf(node)] = true));
  errors.hasNewTouches = false;
  return (errors.touches = reuse(errors.touches, touches));
}
