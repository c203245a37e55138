/** Checkboxes and radio buttons, and what they share with selects. */
import { convert, typeNameOf } from '../../values/convert.js';
import { isEmpty, isEqual } from '../../values/equality.js';
import { NATIVE } from '../../values/numbers.js';
import { toList } from '../../values/structure.js';
import { childSchema } from '../../validation/index.js';
import { readValue, settingOf } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { baselineOf, initialOf } from '../../form/baseline/index.js';
import { typeForCheckbox, wantedType } from '../../form/field-shapes.js';
import type { InputLike } from '../elements.js';
import type { InputKind } from './input-kind.js';
import { emptyValueOf } from './text.js';

export function readOption(node: FieldNode, text: unknown, isItem?: boolean): unknown {
  const declared = (isItem ? childSchema(node.schema, '0') : node.schema)?.type;
  const [sample] = [...toList(initialOf(node)), ...toList(readValue(node))];
  const type = declared ?? wantedType(node, isItem) ?? typeNameOf(sample);
  if (type !== 'number' && type !== 'boolean' && type !== 'date') {
    return text === '' && settingOf(node, 'emptyValue') !== undefined ? emptyValueOf(node) : text;
  }
  return convert(text, type, NATIVE) ?? emptyValueOf(node);
}

function isSameChoice(a: unknown, b: unknown): boolean {
  // A choice that came back from a server, or from an element, may have become text.
  const isText = typeof a === 'string' || typeof b === 'string';
  const isSimple = typeof a !== 'object' && typeof b !== 'object';
  return isEqual(a, b) || (isText && isSimple && String(a) === String(b));
}

/** A checkbox with a value of its own is one of a group, unless its field is a yes or no. */
function isGroupedCheckbox(node: FieldNode, { value }: InputLike): boolean {
  const type = node.schema?.type ?? typeForCheckbox(node) ?? typeNameOf(node.value);
  return (
    type === 'array' || (type !== 'boolean' && value != null && value !== '' && value !== 'on')
  );
}

function readCheckbox(input: InputLike, node: FieldNode, choice: unknown): unknown {
  if (choice === undefined && !isGroupedCheckbox(node, input)) return !!input.checked;
  const item = choice ?? readOption(node, input.value, true);
  const others = toList(readValue(node) || undefined).filter((one) => !isSameChoice(one, item));
  const ticked = input.checked ? [...others, item] : others;
  // Ticking a box off and on again is no change, whatever its place in the list was.
  const start = toList(baselineOf(node));
  const isAsAtStart =
    start.length === ticked.length && start.every((a) => ticked.some((b) => isEqual(a, b)));
  return isAsAtStart ? start : ticked;
}

export function readChosen(input: InputLike, node: FieldNode, choice: unknown): unknown {
  return choice === undefined ? readOption(node, input.value) : choice;
}

/** A reader of whole values, which never leaves any text to keep. */
export function readingWith(
  read: (input: InputLike, node: FieldNode, choice: unknown) => unknown,
): InputKind['read'] {
  return (input, node, { parse, choice }) => {
    const value = read(input, node, choice);
    return { value: parse ? parse(value as never) : value };
  };
}

function isChosen(value: unknown, option: unknown): boolean {
  return toList(value).some((chosen) => isSameChoice(chosen, option));
}

export function isLoneCheckbox(input: InputLike, node: FieldNode): boolean {
  return input.type === 'checkbox' && !isGroupedCheckbox(node, input);
}

function isTicked(input: InputLike, node: FieldNode): boolean {
  const value = readValue(node);
  return isLoneCheckbox(input, node) ? !!value : isChosen(value, input.value);
}

const CHECKABLE: InputKind = {
  prop: 'checked',
  ruleAttributes: [],
  read: readingWith(readChosen),
  show({ formatted, choice }) {
    if (choice === undefined) return !!formatted;
    return formatted !== undefined && isSameChoice(formatted, choice);
  },
  write: (input, node) => void (input.checked = isTicked(input, node)),
  contentOf: (input) => input.checked,
  wasFilledIn: (input) => input.checked !== input.defaultChecked,
  lacksValue(input, node) {
    const isKnown = !isLoneCheckbox(input, node) || typeof node.value === 'boolean';
    return isKnown && input.checked !== isTicked(input, node);
  },
};

/** The value that a node's radio buttons last showed as chosen. */
const lastChosen = /* @__PURE__ */ new WeakMap<FieldNode, unknown>();

function buttonsOf(node: FieldNode): InputLike[] {
  return node.bindings.flatMap((binding) => binding.inputs() as InputLike[]);
}

export const RADIO: InputKind = {
  ...CHECKABLE,
  afterShow(input, node, shown) {
    // After Back, Chromium may untick a button for the sake of one that is no longer there.
    const isMissed = !input.checked && isSameChoice(input.value, shown);
    if (isMissed && !buttonsOf(node).some(({ checked }) => checked)) input.checked = true;
    if (input.checked) lastChosen.set(node, shown);
  },
  settle(input, node, shown) {
    if (input.checked || !lastChosen.has(node) || lastChosen.get(node) !== shown) return undefined;
    const isOffered = buttonsOf(node).some(
      ({ checked, value }) => checked || isSameChoice(value, shown),
    );
    return isOffered || isEmpty(shown) ? undefined : { value: emptyValueOf(node) };
  },
};

/** A ticked value outlasts its box, as a long list of boxes is often filtered or paged. */
export const CHECKBOX: InputKind = {
  ...CHECKABLE,
  read: readingWith(readCheckbox),
  show: ({ formatted, choice }) =>
    choice === undefined ? !!formatted : isChosen(formatted, choice),
  blank: ({ value }) => (value === undefined ? false : []),
};
