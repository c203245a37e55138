/** Finds the plain inputs of a `<form>`, and takes what no event has told of. */
import { isEqual } from '../values/equality.js';
import { splitPath } from '../values/path.js';
import type { Keys } from '../values/path.js';
import { isObject, toList } from '../values/structure.js';
import { schemaAt } from '../validation/index.js';
import {
  NONE,
  batch,
  changeSettings,
  nodeAt,
  readValue,
  readValueAt,
  vacatedRow,
} from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import type { Occasion } from '../form/host.js';
import { isButton, memberOf, reactPropsOf, setText } from './elements.js';
import type { InputLike } from './elements.js';
import { isCheckable, kindOf } from './kinds/table.js';
import { collectFields, enclosingOwner, ownerOf, setOwner } from './owners.js';
import { followPageRows } from './page-rows.js';
import {
  connectPlainInput,
  contentOf,
  dropRemovedInputs,
  isControlled,
  isInField,
  noteInputs,
  noteShown,
  writeTo,
} from './plain-inputs.js';
import { groupByName, isRowOfName, keysOfName, rowOfInput } from './posting/names.js';
import type { PlainBinding } from './state.js';
import { settleInput, takeInput } from './take-input.js';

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

/** React leaves such text alone, so it would be shown while the form's own value was sent. */
function hasOwnStart(input: InputLike): boolean {
  const props = reactPropsOf(input);
  return kindOf(input.type).prop === 'value' && props?.defaultValue != null && props.value == null;
}

function showOwnStart(input: InputLike): void {
  if (isCheckable(input)) input.checked = !!input.defaultChecked;
  else if (!input.options) setText(input, input.defaultValue ?? '');
  for (const option of Array.from(input.options ?? [])) option.selected = !!option.defaultSelected;
}

/** Makes an input that React has reused for another field show that field, as a new one would. */
function startOver(input: InputLike, binding: PlainBinding): void {
  binding.isReused = false;
  binding.seen = undefined;
  if (isControlled(input)) return;
  if (binding.node.value === undefined) showOwnStart(input);
  else writeTo(input, binding);
}

/** Brings an input and its value into agreement, whichever of the two is the newer. */
function reconcile(input: InputLike, binding: PlainBinding): void {
  if (binding.isReused) startOver(input, binding);
  const { node, isDriven } = binding;
  const kind = kindOf(input.type);
  // A select chooses by itself when its options change, so it is then as good as new.
  const offered = input.options && Array.from(input.options, ({ value }) => value);
  const seen = isEqual(offered, binding.offered) ? binding.seen : undefined;
  const isNew = seen === undefined;
  // Options that have gone take their ticks with them, which is not the user's doing.
  const left =
    offered && (binding.seen as string[] | undefined)?.filter((one) => offered.includes(one));
  binding.offered = offered;
  binding.seen = contentOf(input);
  if (binding.settings.disabled || input.readOnly || isEqual(seen, binding.seen)) return;

  const isText = !isCheckable(input) && !offered;
  const mayBeFormatted = isDriven && isText && input.value && !node.typed?.problem;
  const isFilledIn = kind.wasFilledIn(input) && !isEqual(left, binding.seen);
  if ((!isNew && !mayBeFormatted) || isFilledIn) return takeInput(node, input);
  if (!isNew) return;
  if (node.value !== undefined) {
    if (kind.lacksValue(input, node) || hasOwnStart(input)) writeTo(input, binding);
  } else if (isCheckable(input) ? input.checked : input.value || isRowOfName(input, node)) {
    takeAsDefault(input, node);
  }
}

function nodeForInput(store: Store, input: InputLike, row: Keys): FieldNode | undefined {
  const { root, rules, page } = store;
  if (!holdsValue(input) || input.getAttribute!('aria-hidden')) return undefined;
  const keys = splitPath((input.name || input.id!).replace(/\[\]$/, ''));
  if (!keys?.length || keys.includes('__proto__')) return undefined;
  const former = page.plainInputs.get(input)?.node;
  if (!former && readValueAt(root, keys) === undefined && !schemaAt(rules.schema, keys)) {
    // Most ids are only there for a label, so one counts only if the form knows it as a path.
    if (!input.name) return undefined;
    // So does a name inside a widget, such as that of a phone number's list of countries.
    const owner = enclosingOwner(input);
    if (owner) return void setOwner(input, owner);
  }
  const node = nodeAt(root, [...keys, ...row]);
  return isInField(node) || (!row.length && vacatedRow(node, former)) ? undefined : node;
}

/** `known` stand in for the inputs of a `<form>` that has not been found. */
function plainInputsOf(store: Store, known: readonly InputLike[]): [InputLike, PlainBinding][] {
  const form = store.page.form as HTMLFormElement | undefined;
  const isOnPage = isObject(form) && memberOf(form, 'isConnected') !== false;
  const elements = isOnPage ? (memberOf(form, 'elements') ?? NONE) : NONE;
  const inputs = (form ? elements : known) as ArrayLike<InputLike>;
  const plain: InputLike[] = [];
  // Several times quicker than the collection's iterator.
  for (let index = 0, { length } = inputs; index < length; index++) {
    const input = inputs[index]!;
    if (!ownerOf(input)) plain.push(input);
  }
  const byName = groupByName(plain);
  const rowOf = (input: InputLike): Keys => rowOfInput(store, input, byName.get(input.name));
  const current = plain.filter((input) => !store.page.plainInputs.get(input)?.isBehind);
  const named = current.filter((input) => input.name && holdsValue(input));
  followPageRows(
    store,
    new Map(named.map((input) => [input, [...keysOfName(input.name!), ...rowOf(input)]])),
  );
  return current.flatMap((input) => {
    const node = nodeForInput(store, input, rowOf(input));
    return node ? [[input, connectPlainInput(input, node)]] : [];
  });
}

/** `first` is done in the same batch, so that no rule sees the page half read. */
export function scanPlainInputs(
  store: Store,
  occasion: Occasion,
  first: () => void,
  known: readonly InputLike[] = NONE,
): void {
  const found = batch(store, () => {
    first();
    const inputs = plainInputsOf(store, known);
    for (const [input, binding] of inputs) reconcile(input, binding);
    return inputs;
  });
  // By now the inputs' own defaults have been filled in.
  batch(store, () => {
    for (const [input, binding] of found) {
      noteShown(input, binding);
      if (occasion !== 'change') {
        settleInput(binding.node, input, readValue(binding.node), { occasion });
      }
    }
  });
}

/** Does for one input what the next scan would, if no handler has told of its change. */
export function takeUnheardEdit(store: Store, input: InputLike): void {
  const binding = store.page.plainInputs.get(input);
  if (!binding || binding.isBehind || isEqual(binding.seen, contentOf(input))) return;
  batch(store, () => reconcile(input, binding));
  noteInputs(binding.node);
}

/** For when the plain inputs may have other names, places or rules than they had. */
export function rescanPlainInputs(store: Store): void {
  if (store.isStopped) return;
  const known = [...store.page.plainInputs.keys()].filter(({ isConnected }) => isConnected);
  scanPlainInputs(store, 'change', () => dropRemovedInputs(store), known);
}

/** Takes in what the page shows. */
export function scanForm(store: Store, occasion: Occasion = 'submit'): void {
  dropRemovedInputs(store);
  // A form that nothing renders has no inputs, and one that has yet to mount must not be started.
  if (!store.page.form && !(store.host && store.isStarted)) return;
  scanPlainInputs(store, occasion, () => collectFields(store.root, occasion));
}
