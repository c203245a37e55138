/** Finds the plain inputs of a `<form>`, and takes what no event has told of. */
import { isEqual } from '../values/equality.js';
import { splitPath } from '../values/path.js';
import { isObject, toList } from '../values/structure.js';
import { schemaAt } from '../validation/index.js';
import { batch, changeSettings, nodeAt, readValueAt } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { currentDocument, isButton, isDomElement } from './elements.js';
import type { InputLike } from './elements.js';
import { restoreEarlyInput } from './hydration.js';
import { isCheckable, kindOf } from './kinds/table.js';
import { belongsTo, ownerOf } from './owners.js';
import {
  connectPlainInput,
  contentOf,
  dropRemovedInputs,
  isInField,
  writeTo,
} from './plain-inputs.js';
import type { PlainBinding } from './state.js';
import { takeInput } from './take-input.js';

function holdsValue(input: InputLike): boolean {
  const { type } = input;
  return (
    !!type && type !== 'hidden' && type !== 'fieldset' && type !== 'output' && !isButton(input)
  );
}

/** An input that starts with a value of its own gives its field that default. */
function takeAsDefault(input: InputLike, node: FieldNode): void {
  const { value } = kindOf(input.type).read(input, node, {});
  const first = node.bindings[0]!;
  // The boxes of a group each add to the default that the ones before them began.
  const isGroup = input.type === 'checkbox' && Array.isArray(value);
  const defaultValue = isGroup ? [...toList(first.settings.defaultValue), ...toList(value)] : value;
  changeSettings(node, first, { ...first.settings, defaultValue });
}

/** Brings an input and its value into agreement, whichever of the two is the newer. */
function reconcile(input: InputLike, binding: PlainBinding): void {
  const { node, isDriven } = binding;
  const kind = kindOf(input.type);
  // A select chooses by itself when its options change, so it is then as good as new.
  const offered = input.options && Array.from(input.options, ({ value }) => value);
  const seen = isEqual(offered, binding.offered) ? binding.seen : undefined;
  const isNew = seen === undefined;
  binding.offered = offered;
  binding.seen = contentOf(input);
  if (binding.settings.disabled || input.readOnly || isEqual(seen, binding.seen)) return;

  const isText = !isCheckable(input) && !offered;
  const mayBeFormatted = isDriven && isText && input.value && !node.typed?.problem;
  if ((!isNew && !mayBeFormatted) || kind.wasFilledIn(input)) return takeInput(node, input);
  if (!isNew) return;
  if (node.value !== undefined) {
    if (kind.lacksValue(input, node)) writeTo(input, binding);
  } else if (isCheckable(input) ? input.checked : input.value) takeAsDefault(input, node);
}

function nodeForInput({ root, rules }: Store, input: InputLike): FieldNode | undefined {
  if (!holdsValue(input) || input.getAttribute!('aria-hidden')) return undefined;
  const keys = splitPath(input.name || input.id!);
  if (!keys?.length || keys.includes('__proto__')) return undefined;
  // Most ids are only there for a label, so one counts only if the form knows it as a path.
  const isKnown = readValueAt(root, keys) !== undefined || !!schemaAt(rules.schema, keys);
  return input.name || isKnown ? nodeAt(root, keys) : undefined;
}

export function scanForm(store: Store): void {
  const { form } = store.page;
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
      const owner = ownerOf(input);
      owner?.collectInput(input);
      const node = owner ? undefined : nodeForInput(store, input);
      if (node && !isInField(node)) found.push([input, connectPlainInput(input, node)]);
    }
    for (const [input, binding] of found) reconcile(input, binding);
  });
}

/** Connects plain inputs and options that are added to `form`, for as long as it exists. */
function watchForInputs(store: Store, form: HTMLElement): void {
  const isNew = (added: Node): boolean =>
    isDomElement(added) &&
    ((added.matches('[name],option') && !belongsTo(store, added)) ||
      [...added.children].some(isNew));
  const Observer = currentDocument()?.defaultView?.MutationObserver;
  if (!Observer) return;
  new Observer((records) => {
    if (records.some(({ addedNodes }) => [...addedNodes].some(isNew))) scanForm(store);
  }).observe(form, { childList: true, subtree: true });
}

/** Takes the `<form>`, or whatever stands for it, as it mounts. */
export function attachForm(store: Store, element: unknown): void {
  if (!element || element === store.page.form) return;
  store.page.form = element;
  if (!isDomElement(element)) return;
  element.querySelectorAll('textarea').forEach(restoreEarlyInput);
  scanForm(store);
  watchForInputs(store, element);
}
