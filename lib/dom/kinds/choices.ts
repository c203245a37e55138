/** Checkboxes, radio buttons and selects. */
import { convert, typeNameOf } from '../../values/convert.js';
import { isEqual } from '../../values/equality.js';
import { NATIVE } from '../../values/numbers.js';
import { toList } from '../../values/structure.js';
import { childSchema } from '../../validation/index.js';
import { readValue, settingOf } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { baselineOf, initialOf } from '../../form/baseline/index.js';
import type { InputLike, OptionLike } from '../elements.js';
import type { InputKind } from './input-kind.js';
import { TEXT, emptyValueOf, toOptionText } from './text.js';

function readOption(node: FieldNode, text: unknown, isItem?: boolean): unknown {
  const declared = (isItem ? childSchema(node.schema, '0') : node.schema)?.type;
  const [sample] = [...toList(initialOf(node)), ...toList(readValue(node))];
  const type = declared ?? typeNameOf(sample);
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
  const type = node.schema?.type ?? typeNameOf(node.value);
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

function readChosen(input: InputLike, node: FieldNode, choice: unknown): unknown {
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

export const RADIO: InputKind = {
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
  lacksValue: (input, node) =>
    isLoneCheckbox(input, node) ? node.value === true : isTicked(input, node),
};

export const CHECKBOX: InputKind = {
  ...RADIO,
  read: readingWith(readCheckbox),
  show: ({ formatted, choice }) =>
    choice === undefined ? !!formatted : isChosen(formatted, choice),
  blank: ({ value }) => (value === undefined ? false : []),
};

function optionsOf({ options }: InputLike): OptionLike[] {
  return Array.from(options ?? []);
}

function selectedValues(input: InputLike): string[] {
  return optionsOf(input).flatMap((option) => (option.selected ? option.value : []));
}

export const SELECT: InputKind = {
  prop: 'value',
  ruleAttributes: TEXT.ruleAttributes,
  read: readingWith(readChosen),
  toText: toOptionText,
  show: ({ text }) => text,
  write(input, node) {
    for (const option of optionsOf(input)) {
      option.selected = isChosen(readValue(node), option.value);
    }
  },
  contentOf: selectedValues,
  wasFilledIn(input) {
    const options = optionsOf(input);
    // With nothing preselected, a browser selects the first option itself.
    const isAutomatic = !input.multiple && !options.some((option) => option.defaultSelected);
    return options.slice(isAutomatic ? 1 : 0).some((one) => one.selected !== one.defaultSelected);
  },
  lacksValue: (input, node) =>
    optionsOf(input).some(({ value }) => isChosen(readValue(node), value)),
};

export const MULTIPLE_SELECT: InputKind = {
  ...SELECT,
  read: readingWith((input, node) =>
    selectedValues(input).map((option) => readOption(node, option, true)),
  ),
  show: ({ value }) => toList(value),
  blank: () => [],
};
