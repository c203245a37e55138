/** Turns what an input holds into a value. Each kind of input has one reader. */
import { convert, typeNameOf } from '../values/convert.js';
import type { TypeName } from '../values/convert.js';
import { dayOf, isValidDate } from '../values/dates.js';
import { isEqual } from '../values/equality.js';
import { NATIVE } from '../values/numbers.js';
import { toList } from '../values/structure.js';
import { childSchema, typeFailure } from '../validation/index.js';
import { isDateInput, isNumberInput } from './attributes.js';
import { batch, tell } from './batch.js';
import { inputOf, isEvent, selectedValues } from './events.js';
import type { InputLike } from './events.js';
import { setExternal } from './external-errors.js';
import { EDITED, setFlag } from './flags.js';
import { initialOf, markOf } from './marks.js';
import type { FieldNode, Store, Typed } from './model.js';
import { JUDGE, queue } from './queues.js';
import { readValue } from './read.js';
import { holdWhileTyping, release } from './showing.js';
import { settingOf } from './tree.js';
import { edit, forgetText } from './write.js';

/** What the field adds to the reading of its input. */
export interface InputOptions {
  parse?: ((input: never) => unknown) | undefined;
  /** The value that a radio button or a checkbox in a group stands for, with its type. */
  choice?: unknown;
}

export interface Entry {
  value: unknown;
  typed?: Typed | undefined;
}

function emptyValueOf(node: FieldNode): unknown {
  const emptyValue = settingOf(node, 'emptyValue');
  if (emptyValue !== undefined) return emptyValue;
  return initialOf(node) === null ? null : undefined;
}

function readOption(node: FieldNode, text: unknown, isItem?: boolean): unknown {
  const declared = (isItem ? childSchema(node.schema, '0') : node.schema)?.type;
  const [sample] = [...toList(initialOf(node)), ...toList(readValue(node))];
  const type = declared ?? typeNameOf(sample);
  if (!/^(number|boolean|date)$/.test(type)) {
    return text === '' && settingOf(node, 'emptyValue') !== undefined ? emptyValueOf(node) : text;
  }
  return convert(text, type as TypeName, NATIVE) ?? emptyValueOf(node);
}

export function isSameChoice(a: unknown, b: unknown): boolean {
  // A choice that came back from a server, or from an element, may have become text.
  const isText = typeof a === 'string' || typeof b === 'string';
  const isSimple = typeof a !== 'object' && typeof b !== 'object';
  return isEqual(a, b) || (isText && isSimple && String(a) === String(b));
}

/** A checkbox with a value of its own is one of a group, unless its field is a yes or no. */
export function isGroupedCheckbox(node: FieldNode, { value }: InputLike): boolean {
  const type = node.schema?.type ?? typeNameOf(node.value);
  return (
    type === 'array' || (type !== 'boolean' && value != null && value !== '' && value !== 'on')
  );
}

function readCheckbox(node: FieldNode, input: InputLike, choice: unknown): unknown {
  if (choice === undefined && !isGroupedCheckbox(node, input)) return !!input.checked;
  const item = choice ?? readOption(node, input.value, true);
  const others = toList(readValue(node) || undefined).filter((one) => !isSameChoice(one, item));
  const ticked = input.checked ? [...others, item] : others;
  // Ticking a box off and on again is no change, whatever its place in the list was.
  const start = toList(markOf(node, 'baseline'));
  const isAsAtStart =
    start.length === ticked.length && start.every((a) => ticked.some((b) => isEqual(a, b)));
  return isAsAtStart ? start : ticked;
}

function readFiles(node: FieldNode, { files, multiple }: InputLike): unknown {
  // Cancelling the dialog empties the input, which is then as it was at the start.
  if (!files?.length) return markOf(node, 'baseline');
  return multiple ? Array.from(files) : files[0];
}

function impliedType(node: FieldNode, { type }: InputLike): TypeName | undefined {
  if (isNumberInput(type)) return 'number';
  const hasHeldDate = initialOf(node) instanceof Date || node.value instanceof Date;
  return isDateInput(type) && hasHeldDate ? 'date' : undefined;
}

function readText(
  node: FieldNode,
  text: string,
  input: InputLike,
  parse: InputOptions['parse'],
): Entry {
  const { store, schema } = node;
  const type = schema?.type ?? impliedType(node, input);
  const unreadable = (expected: string): Entry => ({
    value: emptyValueOf(node),
    typed: { text, problem: typeFailure(expected, text, store.reading, schema) },
  });
  // A number input reports '' for "1e", and a date input for half a date.
  if (input.validity?.badInput) return unreadable(isDateInput(input.type) ? 'date' : 'number');

  let value: unknown = text;
  if (parse) {
    try {
      value = parse(text as never);
    } catch {
      const problem = { rule: { name: 'type' }, value: text, wording: 'invalid' };
      return { value: emptyValueOf(node), typed: { text, problem } };
    }
    if (Number.isNaN(value)) {
      return text.trim() ? unreadable('number') : { value: emptyValueOf(node) };
    }
  } else if (type === 'number' || type === 'date') {
    const isOnKnownDay = input.type === 'time' && text && isValidDate(node.value);
    const full = isOnKnownDay ? `${dayOf(node.value as Date)}T${text}` : text;
    value = convert(full, type, isNumberInput(input.type) ? NATIVE : store.reading);
    if (typeof value === 'string') return unreadable(type);
    value ??= emptyValueOf(node);
  } else if (!text && settingOf(node, 'emptyValue') !== undefined) {
    return { value: emptyValueOf(node), typed: { text } };
  }
  // Formatting text that is still being composed would end the composition.
  const keepsText = typeof value !== 'string' || store.holds.has('composing');
  return { value, typed: keepsText ? { text } : undefined };
}

function readChoice(node: FieldNode, input: InputLike, choice: unknown): unknown {
  const { type, value } = input;
  if (type === 'checkbox') return readCheckbox(node, input, choice);
  if (type === 'file') return readFiles(node, input);
  if (type === 'select-multiple') {
    return selectedValues(input).map((option) => readOption(node, option, true));
  }
  if (choice !== undefined) return choice;
  return type === 'radio' || type === 'select-one' ? readOption(node, value) : value;
}

export function readInput(node: FieldNode, input: InputLike, options: InputOptions = {}): Entry {
  const { parse, choice } = options;
  const isChoice = /^(checkbox|radio|file|select-)/.test(input.type ?? '');
  if (typeof input.value === 'string' && !isChoice) {
    return readText(node, input.value, input, parse);
  }
  const value = readChoice(node, input, choice);
  return { value: parse ? parse(value as never) : value };
}

/** Takes what the user did to an input. */
export function takeInput(node: FieldNode, input: InputLike, options?: InputOptions): void {
  const { store } = node;
  if (node.status === 'removed' || (input.type === 'radio' && input.checked === false)) return;
  batch(store, () => {
    const { value, typed } = readInput(node, input, options);
    store.editing = store.lastEdited = node;
    try {
      edit(node, value);
    } finally {
      store.editing = undefined;
    }
    if (typed ?? node.typed) {
      if (typed?.text !== node.typed?.text) setExternal(node, undefined);
      node.typed = typed;
      setFlag(node, EDITED, true);
      queue(JUDGE, node);
      tell(node);
    }
    holdWhileTyping(store);
  });
}

/** Takes a change event, or the plain value that a widget gave. */
export function takeChange(node: FieldNode, change: unknown, options?: InputOptions): void {
  const input = isEvent(change)
    ? (inputOf(change) ?? { value: change.nativeEvent?.text })
    : { value: change };
  takeInput(node, input, options);
}

export function endComposition(store: Store): void {
  const node = store.lastEdited;
  if (!store.holds.has('composing')) return;
  batch(store, () => {
    if (typeof node?.value === 'string' && !node.typed?.problem) forgetText(node);
    release(store, 'composing');
  });
}
