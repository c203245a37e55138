/**
 * A value whose type we cannot know, such as a field of an untyped form. `unknown` would make
 * users cast at every use.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Loose = any;

/** The values of a form that was given no type. */
export type LooseValues = Record<string, Loose>;

/** Objects that a path never leads into. */
export type Leaf =
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly size: number; arrayBuffer(): unknown }
  | ((...args: never[]) => unknown);

/** Stands for a key that is not there, as `never` would vanish from a union. */
interface Missing {
  readonly 'no such field': true;
}

type SplitPlain<Text extends string> = Text extends `${infer Key}.${infer Rest}`
  ? [Key, ...SplitPlain<Rest>]
  : [Text];

type Unquote<Key extends string> = Key extends `"${infer Inner}"` | `'${infer Inner}'`
  ? Inner
  : Key;

type SplitAfterBracket<Rest extends string> = Rest extends ''
  ? []
  : Split<Rest extends `.${infer Next}` ? Next : Rest>;

export type Split<Text extends string> = Text extends `${infer Head}[${infer Key}]${infer Rest}`
  ? [...(Head extends '' ? [] : SplitPlain<Head>), Unquote<Key>, ...SplitAfterBracket<Rest>]
  : SplitPlain<Text>;

type Child<Parent, Key> = unknown extends Parent
  ? Loose
  : Parent extends Leaf | Missing
    ? Missing
    : Parent extends readonly unknown[]
      ? Key extends `${number}`
        ? Key extends keyof Parent
          ? Parent[Key]
          : Parent[number]
        : Missing
      : Parent extends object
        ? Key extends keyof Parent
          ? Parent[Key]
          : Key extends `${infer Id extends keyof Parent & number}`
            ? Parent[Id]
            : Missing
        : Missing;

type Walk<Value, Keys> = Keys extends [infer Key, ...infer Rest]
  ? Walk<Child<Value, Key>, Rest>
  : Value;

type Found<Values, Name extends string | number> = string extends Name
  ? Loose
  : Walk<Values, Split<`${Name}`>>;

type OrUndefined<Value> = Value extends Missing ? undefined : Value;

type IsFound<Value> = unknown extends Value ? true : [Value] extends [Missing] ? false : true;

/** The type of the value at a path. */
export type ValueAt<Values, Name extends string | number> =
  Found<Values, Name> extends infer Value
    ? unknown extends Value
      ? Value
      : OrUndefined<Value>
    : never;

type KeysOf<Parent> = Parent extends Leaf
  ? never
  : Parent extends readonly unknown[]
    ? '0'
    : Parent extends object
      ? `${keyof Parent & (string | number)}`
      : never;

/** The names one step past the longest part of `Text` that is right. */
type Suggestions<Parent, Text, Done extends string = ''> = Text extends `${infer Key}.${infer Rest}`
  ? [KeysOf<Exclude<Child<Parent, Key>, Missing>>] extends [never]
    ? `${Done}${KeysOf<Parent>}`
    : Suggestions<Exclude<Child<Parent, Key>, Missing>, Rest, `${Done}${Key}.`>
  : `${Done}${KeysOf<Parent>}`;

/**
 * `Name` if it is a path into `Values`, else the names that an editor should offer instead. Only
 * the given path is walked, so large and recursive types cost no more than small ones.
 */
export type Path<Values, Name extends string | number> = Name extends unknown
  ? IsFound<Found<Values, Name>> extends true
    ? Name
    : Suggestions<Values, Name>
  : never;

/** `Values` with any part left out or blank, as starting values may be. */
export type Incomplete<Values> = unknown extends Values
  ? Values
  : Values extends Leaf
    ? Values
    : Values extends readonly (infer Item)[]
      ? readonly (Incomplete<Item> | Blank<Item>)[]
      : Values extends object
        ? { [Key in keyof Values]?: Incomplete<Values[Key]> | Blank<Values[Key]> }
        : Values;

type Blank<Value> =
  null | undefined | (Value extends string | number | boolean | Date ? '' : never);

/** The type that starting values imply: `null`, `undefined` and `[]` leave the type open. */
export type Widened<Value> = [Value] extends [null | undefined]
  ? Loose
  : Value extends Leaf
    ? Value
    : Value extends readonly (infer Item)[]
      ? Widened<Item>[]
      : Value extends Record<string, unknown>
        ? { -readonly [Key in keyof Value]: Widened<Value[Key]> }
        : Value extends boolean
          ? boolean
          : Value;

/** The changed part of `Values`: lists come whole, and `null` is a value that was removed. */
export type Changes<Values> = unknown extends Values
  ? Values
  : Values extends undefined
    ? null
    : Values extends Leaf | readonly unknown[]
      ? Values
      : Values extends object
        ? { [Key in keyof Values]?: Changes<Values[Key]> }
        : Values;
