/** Finds the plain inputs of a `<form>`, and the field that each stands for. */
import { splitPath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import { isObject } from '../../values/structure.js';
import { schemaAt } from '../../validation/index.js';
import { NONE, nodeAt, readValueAt, vacatedRow } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { isButton, memberOf } from '../elements.js';
import type { InputLike } from '../elements.js';
import { enclosingOwner, ownerOf, setOwner } from '../owners.js';
import { groupByName, keysOfName, rowOfInput } from '../posting/names.js';
import { isInField } from './bindings.js';
import { findRearrangements, rearrange } from './page-rows.js';

function holdsValue(input: InputLike): boolean {
  const { type } = input;
  return (
    !!type && type !== 'hidden' && type !== 'fieldset' && type !== 'output' && !isButton(input)
  );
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

export function inputsInForm({ page }: Store): InputLike[] {
  const form = page.form as HTMLFormElement | undefined;
  const isOnPage = isObject(form) && memberOf(form, 'isConnected') !== false;
  const inputs = (isOnPage ? (memberOf(form, 'elements') ?? NONE) : NONE) as ArrayLike<InputLike>;
  const plain: InputLike[] = [];
  // Several times quicker than the collection's iterator.
  for (let index = 0, { length } = inputs; index < length; index++) {
    const input = inputs[index]!;
    if (!ownerOf(input)) plain.push(input);
  }
  return plain;
}

/**
 * Calls `visit` with each input's field. Rows that the app has rearranged are moved to match only
 * with `movesRows`, and are otherwise passed over, as the app may yet tell the form itself.
 */
export function visitPlaces(
  store: Store,
  inputs: readonly InputLike[],
  movesRows: boolean,
  visit: (input: InputLike, node: FieldNode) => void,
): void {
  const { page } = store;
  const byName = groupByName(inputs);
  const rowOf = (input: InputLike): Keys => rowOfInput(store, input, byName.get(input.name));
  const current = inputs.filter((input) => !page.plainInputs.get(input)?.isBehind);
  const named = current.filter((input) => input.name && holdsValue(input));
  const places = new Map(named.map((one) => [one, [...keysOfName(one.name!), ...rowOf(one)]]));
  const found = findRearrangements(store, places);
  if (movesRows) found.splice(0).forEach(rearrange);
  page.movedInputs = new Set(found.flatMap((one) => one.inputs));
  if (!found.length) page.departed = [];
  current.forEach((input, order) => {
    const node = !page.movedInputs.has(input) && nodeForInput(store, input, rowOf(input));
    if (!node) return;
    visit(input, node);
    const binding = page.plainInputs.get(input);
    if (binding) binding.order = order;
  });
}
