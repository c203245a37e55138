/** Inputs that no component of ours renders: known by their `name`, and read off the element. */
import { isEmpty, isEqual } from '../../values/equality.js';
import {
  batch,
  bind,
  changeSettings,
  closest,
  keysTo,
  readValue,
  unbind,
} from '../../kernel/index.js';
import type { Binding, FieldNode, Store } from '../../kernel/index.js';
import { reactPropsOf } from '../elements.js';
import type { InputLike } from '../elements.js';
import { RULE_ATTRIBUTES, compileAttributes } from '../kinds/attributes.js';
import type { Attributes } from '../kinds/attributes.js';
import { isLoneCheckbox } from '../kinds/choices.js';
import { kindOf } from '../kinds/table.js';
import { ownerOf } from '../owners.js';
import { watchForRemovals } from '../removals.js';
import type { PlainBinding } from '../state.js';
import { takeInput } from '../take-input.js';

/** The attributes that hold by being there. */
const FLAG_ATTRIBUTES = ['required', 'multiple', 'readOnly'];

export function contentOf(input: InputLike): unknown {
  return kindOf(input.type).contentOf(input);
}

/** Notes what an input holds, and again once React has had its say about a controlled one. */
function noteContent(input: InputLike, binding: PlainBinding): void {
  binding.seen = contentOf(input);
  binding.node.store.host?.afterCommit(() => noteShown(input, binding));
}

/** Call it when an input and its value have been brought into agreement. */
export function noteShown(input: InputLike, binding: PlainBinding): void {
  const { node } = binding;
  kindOf(input.type).afterShow?.(input, node, readValue(node));
  binding.seen = contentOf(input);
}

/** Whether an input's text stands for the value already, as "1.50" does for 1.5. */
export function givesValue(input: InputLike, node: FieldNode): boolean {
  const kind = kindOf(input.type);
  const isText = kind.prop === 'value' && !input.options && !!input.value;
  const entry = isText ? kind.read(input, node, {}) : undefined;
  return !!entry && !entry.typed?.problem && isEqual(entry.value, readValue(node));
}

/** Keeps an uncontrolled input in step with a value that was set from code. */
export function writeTo(input: InputLike, binding: PlainBinding): void {
  if (binding.isDriven || !givesValue(input, binding.node)) {
    kindOf(input.type).write(input, binding.node);
  }
  noteContent(input, binding);
  // An input that is given back its own starting value is still the app's to drive.
  const { defaultValue } = binding.settings;
  binding.isDriven ||= defaultValue === undefined || defaultValue !== readValue(binding.node);
}

function attributesOf(input: InputLike): Attributes {
  const attributes: Attributes = {};
  for (const name of RULE_ATTRIBUTES) {
    const value = input.getAttribute?.(name) ?? undefined;
    attributes[name] = FLAG_ATTRIBUTES.includes(name) ? value !== undefined : value;
  }
  // A fieldset can disable it too.
  attributes.disabled = input.matches?.(':disabled');
  return attributes;
}

/** Whether a connected input has another name or other rules than its binding knows of. */
export function hasNewAttributes({ page }: Store, input: InputLike): boolean {
  const binding = page.plainInputs.get(input);
  if (!binding || input.isConnected === false) return false;
  return binding.name !== input.name || !isEqual(attributesOf(input), binding.declared?.[0]);
}

export function isControlled(input: InputLike): boolean {
  return reactPropsOf(input)?.[kindOf(input.type).prop ?? 'value'] != null;
}

export function hasUnreadEdit(input: InputLike, { seen }: PlainBinding): boolean {
  return seen !== undefined && !isEqual(seen, contentOf(input));
}

/** Takes a binding off its field, and decides whether the input's text goes to the `next`. */
function release(input: InputLike, binding: PlainBinding, next: FieldNode): void {
  const isUnread = hasUnreadEdit(input, binding);
  if (binding.name === input.name) {
    // Its row has moved, and takes along what was typed in it.
    const isTyped = isUnread && !isControlled(input) && kindOf(input.type).wasFilledIn(input);
    if (isTyped) takeInput(binding.node, input);
    binding.isReused = true;
  } else if (!isUnread) {
    // Text that is the input's own goes to its new name, as it would in a post.
    binding.isReused = binding.isDriven || !isEmpty(readValue(next));
    binding.seen = undefined;
  }
  changeSettings(binding.node, binding, {});
  unbind(binding.node, binding);
  binding.declared = undefined;
}

/** Whether the node, or one inside it, has a binding of this kind. */
export function holdsBinding({ bindings, children }: FieldNode, kind: Binding['kind']): boolean {
  return (
    bindings.some((binding) => binding.kind === kind) ||
    [...(children?.values() ?? [])].some((child) => holdsBinding(child, kind))
  );
}

export function isInField(node: FieldNode): boolean {
  return !!closest(node, (at) => at.bindings.some((binding) => binding.kind === 'field'));
}

/** Binds an element to `node`, or brings its binding up to date. */
export function connectPlainInput(input: InputLike, node: FieldNode): PlainBinding {
  const bindings = node.store.page.plainInputs;
  const known = bindings.get(input);
  const binding: PlainBinding = known ?? {
    kind: 'plain',
    node,
    settings: {},
    inputs: () => [input],
    onReplace: () => writeTo(input, binding),
  };
  bindings.set(input, binding);
  if (!known) {
    node.store.page.areInputsInPlace = undefined;
    node.store.page.watchAttributes(input);
  }
  if (known?.node !== node) {
    if (known) release(input, known, node);
    bind((binding.node = node), binding);
  }
  binding.name = input.name;

  const attributes = attributesOf(input);
  // An input that the busy state disables keeps its rules until they have had their say.
  if (attributes.disabled && binding.declared && node.store.submit.phase === 'checking') {
    return binding;
  }
  const isCheckbox = isLoneCheckbox(input, node);
  if (!isEqual([attributes, isCheckbox], binding.declared)) {
    binding.declared = [attributes, isCheckbox];
    changeSettings(node, binding, {
      ...binding.settings,
      attributes: compileAttributes(attributes, node.schema?.type, isCheckbox),
      disabled: !!attributes.disabled,
    });
  }
  return binding;
}

/** Call it when the row that `node` is in has moved or gone. */
export function awaitNewNames({ bindings, store }: FieldNode): void {
  for (const binding of bindings as PlainBinding[]) {
    if (binding.kind !== 'plain' || binding.isBehind || !store.host) continue;
    binding.isBehind = true;
    store.host.afterCommit(() => (binding.isBehind = false));
  }
}

/** Lets go of the inputs that have left the page, so that their rules stop blocking. */
export function dropRemovedInputs(store: Store): void {
  store.page.plainInputs.forEach((binding, input, bindings) => {
    // A field that hydrates late may have been taken for a plain input.
    if (input.isConnected !== false && !ownerOf(input)) return;
    bindings.delete(input);
    if (binding.node.status === 'live') store.page.departed.push(keysTo(binding.node));
    unbind(binding.node, binding);
    store.host?.requestFlush();
  });
}

/** Connects an input that has called one of our handlers. */
export function connectDrivenInput(input: InputLike, node: FieldNode): void {
  const { store } = node;
  const { page } = store;
  batch(store, () => {
    const isUnchanged = page.areInputsInPlace?.();
    if (!isUnchanged) dropRemovedInputs(store);
    if (input.getAttribute && !isInField(node)) {
      const binding = connectPlainInput(input, node);
      binding.isDriven = true;
      binding.isReused = false;
    }
    if (!isUnchanged) page.areInputsInPlace = watchForRemovals(page.plainInputs.keys());
  });
}

/** Notes what all the plain inputs of `node` hold: choosing one radio button changes the others. */
export function noteInputs(node: FieldNode): void {
  for (const binding of node.bindings) {
    if (binding.kind === 'plain') noteContent(binding.inputs()[0]!, binding as PlainBinding);
  }
}
