/** What the name of a plain input says of its place in the values. */
import { isEqual } from '../../values/equality.js';
import { splitPath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import { keysTo, readValueAt } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { isButton } from '../elements.js';
import type { InputLike } from '../elements.js';
import { isCheckable } from '../kinds/table.js';

/** A name that ends in `[]`, as PHP and Rails write a list, is that of the list. */
export function keysOfName(name: string): Keys {
  return splitPath(name.replace(/\[\]$/, '')) ?? [name];
}

/** Each such input posts one entry, where a box or a multiple select posts any number. */
function postsOneItem(input: InputLike): boolean {
  const isMany = isCheckable(input) || (input.multiple && input.type !== 'email');
  return !isMany && input.type !== 'hidden' && !isButton(input);
}

/** The inputs of each name that post one entry each, in the order of the page. */
export function groupByName(inputs: readonly InputLike[]): Map<unknown, InputLike[]> {
  const groups = new Map<unknown, InputLike[]>();
  for (const input of inputs.filter(postsOneItem)) {
    const group = groups.get(input.name) ?? [];
    groups.set(input.name, group);
    group.push(input);
  }
  return groups;
}

/**
 * The row that an input stands for, if the inputs of its name make up a list. Two that edit one
 * value, such as a slider and a number, do not.
 */
export function rowOfInput(
  { root }: Store,
  input: InputLike,
  namesakes: readonly InputLike[] = [],
): string[] {
  const index = input.name ? namesakes.indexOf(input) : -1;
  if (index < 0) return [];
  const isList = input.name!.endsWith('[]');
  if (!isList && (namesakes.length < 2 || namesakes.some(({ type }) => type !== input.type))) {
    return [];
  }
  const value = readValueAt(root, keysOfName(input.name!));
  return value == null || Array.isArray(value) ? [String(index)] : [];
}

/** Whether `node` is a row of the list that the input's name stands for. */
export function isRowOfName({ name }: InputLike, node: FieldNode): boolean {
  return !!name && !!node.parent && isEqual(keysTo(node.parent), keysOfName(name));
}
