import type { TypeName } from '../../values/convert.js';
import type { Loose, LooseValues } from '../../values/path-types.js';
import type { Message } from '../messages/types.js';
import type { StandardSchema } from '../schemas/standard-schema.js';
import type { Computed } from './computed.js';

/** What a rule can read. In a form, it runs again when something that it read changes. */
export interface RuleContext<Values = LooseValues> {
  values: Values;
  /** The enclosing group or row. */
  parent: Loose;
  meta: LooseValues;
  /** The field's starting value. */
  initial: Loose;
  path: string;
  label: string;
  /** The argument of a registered rule: `'a-z'` in `slug: 'a-z'`. */
  arg: Loose;
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal;
}

/** `true` or nothing passes. `false` fails. A message, an Error or a list of them fails with it. */
export type RuleReturn = boolean | string | object | null | undefined | void;

/** A rule of your own, sync or async. */
export type CustomRule<Value = Loose, Values = LooseValues> = (
  value: Value,
  context: RuleContext<Values>,
) => RuleReturn | Promise<RuleReturn>;

/** Rules by name. Under a built-in name, `test` or `message` replaces that half of the rule. */
export type CustomRules = Record<string, CustomRule | { test?: CustomRule; message?: Message }>;

export type Condition = (context: RuleContext) => unknown;

type WithMessage<Arg> = Arg | (object & { value?: Arg; message?: Message });
/** Rules skip an empty value, unless `checkEmpty` says otherwise. */
type OwnRule<Value> = CustomRule<NonNullable<Value>>;
type BuiltIn<Arg, Value> = WithMessage<
  Arg | Computed<Arg | false | null | undefined> | false | undefined | OwnRule<Value>
>;

/** Anything, spelled out so that a function in the same union still gets its parameter types. */
type Argument = string | number | bigint | boolean | object | null | undefined;

type FlagRule =
  | 'accepted'
  | 'number'
  | 'integer'
  | 'date'
  | 'alpha'
  | 'alphaDash'
  | 'alphaSpace'
  | 'numeric'
  | 'email'
  | 'url'
  | 'unique';

type CountRule =
  | `${'min' | 'max'}${'Length' | 'LengthWithoutSpace' | 'Uppercase' | 'Digits' | 'Items'}`
  | 'maxSize';

interface RuleArgs extends Record<FlagRule, boolean>, Record<CountRule, number> {
  equals: Argument;
  oneOf: readonly unknown[];
  match: string;
  min: number | string | Date;
  max: number | string | Date;
  multipleOf: number;
  excludes: readonly string[];
  pattern: RegExp | string;
  startsWith: string;
  endsWith: string;
  accept: string;
}

export type BuiltInName = keyof RuleArgs;

/** `String`, `Number`, `Boolean`, `Date`, `Array`, `Object` or `File`. */
export type TypeConstructor = abstract new (...args: never[]) => unknown;

type DeclaredType = TypeConstructor | TypeName | readonly FieldSchema[] | RulesSchema;

interface Settings<Value> {
  /** A type, `[item]` for a list, or a map of fields for a group. */
  type?: DeclaredType | { value: TypeConstructor | TypeName; message: Message };
  required?: WithMessage<boolean | undefined | Condition>;
  /** The field's name in messages. */
  label?: string;
  /** One message for all of the field's rules. */
  message?: Message;
  /** Removes white space around the text, for the rules and in the output. */
  trim?: boolean;
  /** Milliseconds of quiet before the custom rules run, or `'blur'` to wait for that. */
  debounce?: number | 'blur';
  /** Runs the custom rules on an empty value too. */
  checkEmpty?: boolean;
  /** While false, the field and its children are unchecked and left out of the output. */
  when?: Condition | boolean;
  /** Another field whose rules also apply to this one. */
  copy?: string;
  /** The field's starting value in a form whose defaults have none. */
  defaultValue?: WithMessage<OwnRule<Value>> | Argument;
  /** Rules that give a warning and never block. */
  warn?: FieldSchema<Value>;
}

/** Built-in rules, settings, and rules of your own under any other key. */
export type Rules<Value = Loose> = Settings<Value> & {
  [Name in BuiltInName]?: BuiltIn<RuleArgs[Name], Value>;
} & Record<string, WithMessage<OwnRule<Value>> | Argument>;

/** What a schema can say of one field: a type, rules, rule strings or a Standard Schema. */
export type FieldSchema<Value = Loose> =
  Rules<Value> | Computed | TypeConstructor | StandardSchema | string | readonly FieldSchema[];

/** A map from each path to its rules. In a path, `*` is any item. */
export interface RulesSchema {
  readonly [path: string]: FieldSchema | undefined;
}

/** A rules schema whose top-level names are suggested, and whose rules know their value's type. */
export type RulesFor<Values> = RulesSchema & {
  readonly [Name in keyof Values]?: FieldSchema<Values[Name]> | undefined;
};

/** What a `Validator` is made from. */
export type Schema = RulesSchema | StandardSchema;
