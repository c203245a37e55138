/** Inputs that no component of ours renders: known by their `name`, and read off the element. */
import { isEmpty, isEqual } from '../values/equality.js';
import { mistake } from '../values/mistake.js';
import { parsePath, splitPath } from '../values/path.js';
import { isObject, toList } from '../values/structure.js';
import { RULE_ATTRIBUTES, compileAttributes } from '../validation/attributes.js';
import type { Attributes } from '../validation/attributes.js';
import { schemaAt } from '../validation/schema-node.js';
import { batch } from './batch.js';
import { bind, changeSettings, unbind } from './bindings.js';
import { inputOf, isCheckable, selectedValues, wasFilledIn } from './events.js';
import type { EventLike, InputLike } from './events.js';
import { toInputText } from './input-text.js';
import { isGroupedCheckbox, isSameChoice, readInput, takeInput } from './input.js';
import type { Binding, FieldNode, Store } from './model.js';
import { readValue, readValueAt } from './read.js';
import { leave } from './touch.js';
import { closest, nodeAt, revive } from './tree.js';

export interface InputOwner {
  readonly store: Store;
  adoptSilentInput(input: InputLike): void;
}

/** The inputs that a `Field` or `hook` has connected. */
export const owners = /* @__PURE__ */ new WeakMap<object, InputOwner>();

interface PlainBinding extends Binding {
  node: FieldNode;
  attributes?: Attributes;
  /** What the element held when we last read or wrote it. */
  seen: unknown;
  /** It has used our handlers, or been written to, so its text may be the value reformatted. */
  isDriven?: boolean;
}

const NO_VALUE = /^(|hidden|submit|button|reset|fieldset|output)$/;

const bindingsByStore = new WeakMap<Store, Map<InputLike, PlainBinding>>();

export function belongsTo(store: Store, input: object): boolean {
  return owners.get(input)?.store === store || !!bindingsByStore.get(store)?.has(input);
}

function contentOf(input: InputLike): unknown {
  if (isCheckable(input)) return input.checked;
  return input.options ? selectedValues(input) : [input.value, input.validity?.badInput];
}

/** Keeps an uncontrolled input in step with a value that was set from code. */
function writeTo(input: InputLike, binding: PlainBinding): void {
  const { node } = binding;
  const value = readValue(node);
  const isChosen = (option: unknown): boolean =>
    toList(value).some((chosen) => isSameChoice(chosen, option));
  if (isCheckable(input)) {
    const isLone = input.type === 'checkbox' && !isGroupedCheckbox(node, input);
    input.checked = isLone ? !!value : isChosen(input.value);
  } else if (input.options) {
    for (const option of Array.from(input.options)) option.selected = isChosen(option.value);
  } else {
    const text = toInputText(value, input.type, node.store.reading.locale);
    input.value = input.type === 'file' ? '' : text;
  }
  binding.seen = contentOf(input);
  binding.isDriven = true;
}

function attributesOf(input: InputLike, node: FieldNode): Attributes {
  const attributes: Attributes = {};
  for (const name of RULE_ATTRIBUTES) {
    const value = input.getAttribute?.(name) ?? undefined;
    // An attribute such as `required` holds by being there.
    attributes[name] = /^(required|multiple|readOnly)$/.test(name) ? value !== undefined : value;
  }
  // A fieldset can disable it too.
  attributes.disabled = input.matches?.(':disabled');
  attributes.isCheckbox = input.type === 'checkbox' && !isGroupedCheckbox(node, input);
  return attributes;
}

function isInField(node: FieldNode): boolean {
  return !!closest(node, (at) => at.bindings.some((binding) => binding.kind === 'field'));
}

/** Binds an element to `node`, or brings its binding up to date. */
function connect(input: InputLike, node: FieldNode): PlainBinding {
  const { store } = node;
  const bindings = bindingsByStore.get(store) ?? new Map<InputLike, PlainBinding>();
  bindingsByStore.set(store, bindings);
  const known = bindings.get(input);
  const binding: PlainBinding = known ?? {
    kind: 'plain',
    node,
    settings: {},
    seen: undefined,
    inputs: () => [input],
    onReplace: () => writeTo(input, binding),
  };
  bindings.set(input, binding);
  if (known?.node !== node) {
    if (known) unbind(known.node, binding);
    bind((binding.node = node), binding);
  }

  const attributes = attributesOf(input, node);
  if (!isEqual(attributes, binding.attributes)) {
    binding.attributes = attributes;
    changeSettings(node, binding, {
      ...binding.settings,
      attributes: compileAttributes(attributes, node.schema?.type),
      disabled: !!attributes.disabled,
    });
  }
  return binding;
}

/** Lets go of the inputs that have left the page, so that their rules stop blocking. */
export function dropRemovedInputs(store: Store): void {
  bindingsByStore.get(store)?.forEach((binding, input, bindings) => {
    if (input.isConnected !== false) return;
    bindings.delete(input);
    unbind(binding.node, binding);
    store.host?.requestFlush();
  });
}

/** Takes what an input holds that no event has told us of: text from before hydration, say. */
function adopt(input: InputLike, binding: PlainBinding): void {
  const { node, seen, isDriven } = binding;
  const content = (binding.seen = contentOf(input));
  if (binding.settings.disabled || input.readOnly || isEqual(seen, content)) return;
  const hasChanged = seen !== undefined && (!isDriven || node.typed?.problem);
  if (hasChanged || wasFilledIn(input)) return takeInput(node, input);
  if (seen !== undefined) return;

  if (node.value !== undefined) {
    if (input.value === '' && !isCheckable(input) && !isEmpty(node.value)) writeTo(input, binding);
  } else if (isCheckable(input) ? input.checked : input.value) {
    // The boxes of a group each add to the default that the ones before them began.
    const { value } = readInput(node, input);
    const first = node.bindings[0]!.settings;
    const isGroup = input.type === 'checkbox' && Array.isArray(value);
    first.defaultValue = isGroup ? [...toList(first.defaultValue), ...toList(value)] : value;
  }
}

/** Connects the named inputs of a `<form>` that are not connected in another way. */
export function scanForm(store: Store, form: unknown, isSubmit?: boolean): void {
  // Through the prototype, as an input named "elements" hides the property.
  const elements: unknown =
    isObject(form) && Reflect.get(Object.getPrototypeOf(form), 'elements', form);
  if (!elements) return;
  const inputs = elements as ArrayLike<InputLike>;
  batch(store, () => {
    dropRemovedInputs(store);
    const found: [InputLike, PlainBinding][] = [];
    // Several times quicker than the collection's iterator.
    for (let index = 0, { length } = inputs; index < length; index++) {
      const input = inputs[index]!;
      const owner = owners.get(input);
      if (owner && isSubmit) owner.adoptSilentInput(input);
      if (owner || NO_VALUE.test(input.type ?? '')) continue;
      const keys = input.getAttribute!('aria-hidden')
        ? undefined
        : splitPath(input.name || input.id!);
      if (!keys?.length || keys.includes('__proto__')) continue;
      // Most ids are only there for a label, so one counts only if the form knows it as a path.
      const isKnown = readValueAt(store.root, keys) !== undefined || schemaAt(store.schema, keys);
      const node = (input.name || isKnown) && nodeAt(store.root, keys);
      if (node && !isInField(node)) found.push([input, connect(input, node)]);
    }
    for (const [input, binding] of found) adopt(input, binding);
  });
}

/** The node that a plain input's event is about, with the input's rules in force. */
function nodeForEvent(store: Store, input: InputLike | undefined): FieldNode {
  const name = input?.name || input?.id;
  if (!name) {
    mistake(
      'The input has no name.',
      process.env.NODE_ENV !== 'production' &&
        'changeHandler and blurHandler need an event from an input with a "name" or an "id". For a widget, use hook(path) or setValue(path, value).',
    );
  }
  const node = nodeAt(store.root, parsePath(name));
  batch(store, () => {
    dropRemovedInputs(store);
    if (input.getAttribute && !isInField(node)) connect(input, node).isDriven = true;
  });
  return node;
}

export function handleChange(store: Store, event: EventLike): void {
  const input = isObject(event) ? inputOf(event) : undefined;
  // A handler on the `<form>` also hears the inputs that have handlers of their own.
  if (input && owners.get(input) && event.currentTarget !== input) return;
  takeInput(revive(nodeForEvent(store, input)), input!);
  bindingsByStore
    .get(store)
    ?.get(input!)
    ?.node.bindings.forEach((binding) => {
      // Choosing one radio button changes the others too.
      if (binding.kind === 'plain') {
        (binding as PlainBinding).seen = contentOf(binding.inputs()[0]!);
      }
    });
}

export function handleBlur(store: Store, eventOrPath: EventLike | string): void {
  const isPath = typeof eventOrPath === 'string';
  const input = isPath ? undefined : (eventOrPath?.target as InputLike | undefined);
  // A handler on the `<form>` also hears its buttons.
  const isBystander = !isPath && eventOrPath?.currentTarget && eventOrPath.currentTarget !== input;
  if (isBystander && (!(input?.name || input?.id) || /submit|button|reset/.test(input.type!))) {
    return;
  }
  if (isBystander && owners.get(input!)) return;
  const node = isPath ? nodeAt(store.root, parsePath(eventOrPath)) : nodeForEvent(store, input);
  // Between no text and text that the browser cannot read, React reports no change.
  if (input?.validity && (input.validity.badInput || node.typed?.problem)) takeInput(node, input);
  batch(store, () => leave(revive(node)));
}
