import type { Reading } from '../../values/numbers.js';
import type { SchemaNode } from '../../validation/index.js';
import type { FieldNode } from '../../kernel/index.js';
import type { Entry } from '../../form/entry/index.js';
import type { Occasion } from '../../form/host.js';
import type { InputLike } from '../elements.js';
import type { Attributes } from './attributes.js';

/** What the field adds to the reading of its input. */
export interface InputOptions {
  parse?: ((input: never) => unknown) | undefined;
  /** The value that a radio button or a checkbox in a group stands for, with its type. */
  choice?: unknown;
  /** How the text is written, where that is not the field's own way. */
  reading?: Reading | undefined;
  occasion?: Occasion;
}

/** A field's value in the forms that an input may want. Only what is read causes renders. */
export interface Display {
  readonly value: unknown;
  /** After the field's `format`. */
  readonly formatted: unknown;
  /** The text as it was typed, else `formatted` through the kind's `toText`. */
  readonly text: unknown;
  readonly choice: unknown;
}

/** One row of the table of input kinds. `Field`, `hook` and plain inputs all go by it. */
export interface InputKind {
  /** The prop that shows the value. A file input has none. */
  prop: 'value' | 'checked' | undefined;
  /** The attributes that are rules, beside `required`. `email` and `url` stand for that type. */
  ruleAttributes: readonly string[];
  /** What such an input says of its field, unless a schema says otherwise. */
  declares?: Partial<SchemaNode>;
  /** The value of a field that nobody has given one. */
  blank?(props: Attributes): unknown;

  /** From what the input holds to a value. */
  read(input: InputLike, node: FieldNode, options: InputOptions): Entry;
  /** From a value to the text that stands for it. */
  toText?(value: unknown, type: unknown, reading: Reading): unknown;
  /** What React is to give `prop`. */
  show?(display: Display): unknown;
  /** Puts the node's value into a plain input, or empties it. */
  write(input: InputLike, node: FieldNode): void;

  /** Called once the input has been given `shown`, which is the value after the field's `format`. */
  afterShow?(input: InputLike, node: FieldNode, shown: unknown): void;
  /** Before the value is judged: what the field is to take, if the input does not show `shown`. */
  settle?(
    input: InputLike,
    node: FieldNode,
    shown: unknown,
    options: InputOptions,
  ): Entry | undefined;
  /** Its text depends on the time zone, even for a value that is itself text. */
  isDated?: boolean;
  /** Given no value, it makes one up. */
  isNeverBlank?: boolean;

  /** What the input holds, to be compared with what it holds later. */
  contentOf(input: InputLike): unknown;
  /** Whether it holds something other than what its HTML gave it. */
  wasFilledIn(input: InputLike): boolean;
  /** Whether a plain input that was just found lacks its value, rather than shows it its own way. */
  lacksValue(input: InputLike, node: FieldNode): boolean;
  /** Password managers fill it in. */
  isAutofilled?: boolean;
  /** The handler that hears of text which the browser cannot read, as no change event does. */
  badInputHandler?: 'onInput' | 'onKeyUp';
}
