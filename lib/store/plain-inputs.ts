/** Inputs that no component of ours renders: known by their `name`, and read off the element. */
import { isEmpty, isEqual } from '../values/equality.js';
import { memoised } from '../values/memoised.js';
import { splitPath } from '../values/path.js';
import { isObject, toList } from '../values/structure.js';
import { schemaAt } from '../validation/index.js';
import { RULE_ATTRIBUTES, compileAttributes } from './attributes.js';
import type { Attributes } from './attributes.js';
import { batch } from './batch.js';
import { bind, changeSettings, unbind } from './bindings.js';
import { isCheckable, selectedValues, wasFilledIn } from './events.js';
import type { InputLike } from './events.js';
import { isGroupedCheckbox, isSameChoice, readInput, takeInput } from './input.js';
import { toInputText } from './input-text.js';
import type { Binding, FieldNode, Store } from './model.js';
import { readValue, readValueAt } from './read.js';
import { closest, nodeAt } from './tree.js';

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
  seen?: unknown;
  /** The values of a select's options at the last scan. */
  offered?: string[] | undefined;
  /** It has used our handlers, or been written to, so its text may be the value reformatted. */
  isDriven?: boolean;
}

const NO_VALUE = /^(|hidden|submit|button|reset|fieldset|output)$/;

const bindingsOf = memoised((_: Store) => new Map<InputLike, PlainBinding>());

export function belongsTo(store: Store, input: object): boolean {
  return owners.get(input)?.store === store || bindingsOf(store).has(input);
}

function contentOf(input: InputLike): unknown {
  if (isCheckable(input)) return input.checked;
  return input.options ? selectedValues(input) : [input.value, input.validity?.badInput];
}

function isChosen(value: unknown, option: unknown): boolean {
  return toList(value).some((chosen) => isSameChoice(chosen, option));
}

function isLoneCheckbox(input: InputLike, node: FieldNode): boolean {
  return input.type === 'checkbox' && !isGroupedCheckbox(node, input);
}

/** Notes what an input holds, and again once React has had its say about a controlled one. */
function noteContent(input: InputLike, binding: PlainBinding): void {
  const note = (): unknown => (binding.seen = contentOf(input));
  note();
  binding.node.store.host?.afterCommit(note);
}

/** Keeps an uncontrolled input in step with a value that was set from code. */
function writeTo(input: InputLike, binding: PlainBinding): void {
  const { node } = binding;
  const value = readValue(node);
  if (isCheckable(input)) {
    input.checked = isLoneCheckbox(input, node) ? !!value : isChosen(value, input.value);
  } else if (input.options) {
    for (const option of Array.from(input.options)) option.selected = isChosen(value, option.value);
  } else {
    const text = toInputText(value, input.type, node.store.reading.locale);
    input.value = input.type === 'file' ? '' : text;
  }
  noteContent(input, binding);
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
  attributes.isCheckbox = isLoneCheckbox(input, node);
  return attributes;
}

function isInField(node: FieldNode): boolean {
  return !!closest(node, (at) => at.bindings.some((binding) => binding.kind === 'field'));
}

/** Binds an element to `node`, or brings its binding up to date. */
function connect(input: InputLike, node: FieldNode): PlainBinding {
  const bindings = bindingsOf(node.store);
  const known = bindings.get(input);
  const binding: PlainBinding = known ?? {
    kind: 'plain',
    node,
    settings: {},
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
  bindingsOf(store).forEach((binding, input, bindings) => {
    // A field that hydrates late may have been taken for a plain input.
    if (input.isConnected !== false && !owners.has(input)) return;
    bindings.delete(input);
    unbind(binding.node, binding);
    store.host?.requestFlush();
  });
}

/** Whether an input that was just found lacks its value, rather than shows it in a way of its own. */
function awaitsValue(input: InputLike, node: FieldNode): boolean {
  const { options } = input;
  const value = readValue(node);
  if (options) return Array.from(options).some((option) => isChosen(value, option.value));
  if (!isCheckable(input)) return input.value === '' && !isEmpty(value);
  return isLoneCheckbox(input, node) ? value === true : isChosen(value, input.value);
}

/** Takes what an input holds that no event has told us of: text from before hydration, say. */
function adopt(input: InputLike, binding: PlainBinding): void {
  const { node, isDriven } = binding;
  // A select chooses by itself when its options change, so it is then as good as new.
  const offered = input.options && Array.from(input.options, ({ value }) => value);
  const seen = isEqual(offered, binding.offered) ? binding.seen : undefined;
  binding.offered = offered;
  const content = (binding.seen = contentOf(input));
  if (binding.settings.disabled || input.readOnly || isEqual(seen, content)) return;
  const isText = !isCheckable(input) && !offered;
  const mayBeFormatted = isDriven && isText && input.value && !node.typed?.problem;
  if ((seen !== undefined && !mayBeFormatted) || wasFilledIn(input)) return takeInput(node, input);
  if (seen !== undefined) return;

  if (node.value !== undefined) {
    if (awaitsValue(input, node)) writeTo(input, binding);
  } else if (isCheckable(input) ? input.checked : input.value) {
    // The boxes of a group each add to the default that the ones before them began.
    const { value } = readInput(node, input);
    const first = node.bindings[0]!.settings;
    const isGroup = input.type === 'checkbox' && Array.isArray(value);
    first.defaultValue = isGroup ? [...toList(first.defaultValue), ...toList(value)] : value;
  }
}

/** Connects the named inputs of the `<form>` that have no owner, and takes what no event has told of. */
export function scanForm(store: Store): void {
  const form = store.formElement;
  // Through the prototype, as an input named "elements" hides the property.
  const elements: unknown =
    isObject(form) &&
    form.isConnected !== false &&
    Reflect.get(Object.getPrototypeOf(form), 'elements', form);
  dropRemovedInputs(store);
  if (!elements) return;
  const inputs = elements as ArrayLike<InputLike>;
  batch(store, () => {
    const found: [InputLike, PlainBinding][] = [];
    // Several times quicker than the collection's iterator.
    for (let index = 0, { length } = inputs; index < length; index++) {
      const input = inputs[index]!;
      const owner = owners.get(input);
      owner?.adoptSilentInput(input);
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

/** Connects an input that has called one of our handlers. */
export function drive(input: InputLike, node: FieldNode): void {
  batch(node.store, () => {
    dropRemovedInputs(node.store);
    if (input.getAttribute && !isInField(node)) connect(input, node).isDriven = true;
  });
}

/** Notes what all the plain inputs of `node` hold: choosing one radio button changes the others. */
export function noteInputs(node: FieldNode): void {
  for (const binding of node.bindings) {
    if (binding.kind === 'plain') noteContent(binding.inputs()[0]!, binding as PlainBinding);
  }
}
