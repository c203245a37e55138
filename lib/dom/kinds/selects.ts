/** Selects, whose options may come and go while the value stays. */
import { isEmpty } from '../../values/equality.js';
import { isObject, toList } from '../../values/structure.js';
import { pathOf, readValue } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { warnOnce } from '../../form/warn-once.js';
import type { InputLike, OptionLike } from '../elements.js';
import { readChosen, readOption, readingWith } from './choices.js';
import type { InputKind, InputOptions } from './input-kind.js';
import { TEXT, toOptionText } from './text.js';

function optionsOf({ options }: InputLike): OptionLike[] {
  return Array.from(options ?? []);
}

function selectedValues(input: InputLike): string[] {
  return optionsOf(input).flatMap((option) => (option.selected ? option.value : []));
}

function textOf(value: unknown): string {
  return String(toOptionText(value));
}

function offers(input: InputLike, text: string): boolean {
  return input.value === text || optionsOf(input).some(({ value }) => value === text);
}

function hasChoices(input: InputLike): boolean {
  return optionsOf(input).some(({ value }) => value);
}

/** Only a submit cannot wait for the options to come back. */
function mayBeLoading(input: InputLike, { occasion }: InputOptions): boolean {
  return occasion !== 'submit' && !hasChoices(input);
}

/** Which of a node's present values have had an option. The others were loaded without one. */
const onceOffered = /* @__PURE__ */ new WeakMap<FieldNode, string[]>();

function hasLostOption(input: InputLike, node: FieldNode, text: string): boolean {
  return !!onceOffered.get(node)?.includes(text) && !offers(input, text);
}

/** Notes which of `texts` have an option, and tells whether each has, or once had. */
function noteOffered(input: InputLike, node: FieldNode, texts: string[]): boolean {
  const before = onceOffered.get(node);
  const offered = texts.filter((text) => before?.includes(text) || offers(input, text));
  onceOffered.set(node, offered);
  if (process.env.NODE_ENV !== 'production') {
    const missing = texts.find((text) => !offered.includes(text));
    if (missing && hasChoices(input)) {
      warnOnce(
        node.store,
        `option ${pathOf(node)}`,
        `the select for "${pathOf(node)}" has no option for "${missing}", which is kept and sent unseen. Add an <option> for it, or clear the value.`,
      );
    }
  }
  return offered.length === texts.length;
}

/** With nothing preselected, a drop-down list selects its first enabled option itself. */
function startingOptions(input: InputLike): OptionLike[] {
  const options = optionsOf(input);
  const preselected = options.filter((option) => option.defaultSelected);
  if (preselected.length || input.multiple || input.size! > 1) return preselected;
  return options
    .filter((option) => !option.matches?.('[disabled],optgroup[disabled] *'))
    .slice(0, 1);
}

export const SELECT: InputKind = {
  prop: 'value',
  ruleAttributes: TEXT.ruleAttributes,
  read: readingWith(readChosen),
  toText: toOptionText,
  show: ({ text }) => text,
  write(input, node) {
    const texts = toList(readValue(node)).map(textOf);
    for (const option of optionsOf(input)) option.selected = texts.includes(option.value);
  },
  isNeverBlank: true,
  afterShow(input, node, shown) {
    // Whoever keeps an object in a select has their own way of finding its option.
    const hasText = !isEmpty(shown) && !isObject(toOptionText(shown));
    const texts = hasText ? [textOf(shown)] : [];
    // React and the browser both fall back on the first option, which would misstate the value.
    if (!noteOffered(input, node, texts)) input.selectedIndex = -1;
    else if (hasText && input.value !== texts[0] && offers(input, texts[0]!)) {
      input.value = texts[0];
    }
  },
  settle(input, node, shown, options) {
    if (mayBeLoading(input, options)) return undefined;
    const givesWay = isEmpty(shown) ? input.value : hasLostOption(input, node, textOf(shown));
    return givesWay ? this.read(input, node, options) : undefined;
  },
  contentOf: selectedValues,
  wasFilledIn(input) {
    if (!input.multiple && input.selectedIndex === -1) return false;
    const starting = new Set(startingOptions(input));
    return optionsOf(input).some((option) => option.selected !== starting.has(option));
  },
  lacksValue: (input, node) => toList(readValue(node)).some((one) => offers(input, textOf(one))),
};

export const MULTIPLE_SELECT: InputKind = {
  ...SELECT,
  read: readingWith((input, node) =>
    selectedValues(input).map((option) => readOption(node, option, true)),
  ),
  show: ({ value }) => toList(value),
  blank: () => [],
  isNeverBlank: false,
  afterShow(input, node) {
    const values = toList(readValue(node)).map(toOptionText);
    if (values.some(isObject)) return;
    noteOffered(input, node, values.map(String));
    this.write(input, node);
  },
  settle(input, node, _shown, options) {
    if (mayBeLoading(input, options)) return undefined;
    const values = toList(readValue(node));
    const value = values.filter((one) => !hasLostOption(input, node, textOf(one)));
    return value.length < values.length ? { value } : undefined;
  },
};
