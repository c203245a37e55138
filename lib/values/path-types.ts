/**
 * A value whose type we cannot know, such as a field of an untyped form. `unknown` would make
 * users cast at every use.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Loose = any;

/** The values of a form that was given no type. */
export type LooseValues = Record<string, Loose>;

/** What a path never leads into. Primitives are listed because a branded one counts as an object. */
export type Leaf =
  | string
  | number
  | bigint
  | boolean
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly size: number; arrayBuffer(): unknown }
  | Method;

type Method = (...args: never[]) => unknown;

/** Types do not tell an instance of a class from a plain object, but its methods are a good sign. */
type IsInstance<Value> = true extends {
  [Key in keyof Value]: unknown extends Value[Key]
    ? false
    : Value[Key] extends Method
      ? true
      : false;
}[keyof Value]
  ? true
  : false;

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

type Row<List extends readonly unknown[], Key> = Key extends keyof List & `${number}`
  ? List[Key]
  : number extends List['length']
    ? Key extends `${number}`
      ? List[number]
      : Missing
    : `${number}` extends Key
      ? List[number]
      : Missing;

type Property<Parent, Key> = Key extends keyof Parent
  ? Parent[Key]
  : Key extends `${infer Id extends number}`
    ? [Id & keyof Parent] extends [never]
      ? Missing
      : Parent[Id & keyof Parent]
    : Missing;

/** A key typed `string` is known only at run time, and is taken on trust. */
type Child<Parent, Key> = unknown extends Parent
  ? Loose
  : Parent extends Leaf | Missing | null | undefined
    ? Missing
    : string extends Key
      ? string extends keyof Parent
        ? Parent[keyof Parent]
        : Loose
      : Parent extends readonly unknown[]
        ? Row<Parent, Key>
        : Property<Parent, Key>;

type Walk<Value, Keys> = Keys extends [infer Key, ...infer Rest]
  ? Walk<Child<Value, Key>, Rest>
  : Value;

type Found<Values, Name extends string | number> = string extends Name
  ? Loose
  : Walk<Values, Split<`${Name}`>>;

type OrUndefined<Value> = Value extends Missing ? undefined : Value;

type IsFound<Value> = unknown extends Value ? true : [Value] extends [Missing] ? false : true;

export type IsPath<Values, Name extends string | number> = IsFound<Found<Values, Name>>;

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
  ? IsPath<Values, Name> extends true
    ? Name
    : Suggestions<Values, Name>
  : never;

/** The groups and lists directly inside `Parent`. */
type Branches<Parent> = Parent extends readonly (infer Item)[]
  ? AsBranch<Item>
  : { [Key in keyof Parent]-?: AsBranch<Parent[Key]> }[keyof Parent];

type AsBranch<Value> = unknown extends Value
  ? LooseValues
  : Value extends Leaf | null | undefined
    ? never
    : Value extends readonly unknown[]
      ? Value
      : IsInstance<Value> extends true
        ? never
        : Value;

/** Looks one level deeper at a time. Six are enough to end the search in a recursive type. */
type IsPathBelow<Level, Name extends string | number, Depth extends 0[] = []> = [Level] extends [
  never,
]
  ? false
  : IsPath<Level, Name> extends true
    ? true
    : Depth['length'] extends 6
      ? false
      : IsPathBelow<Branches<Level>, Name, [...Depth, 0]>;

/** As `Path`, for a name that may be relative to any group or list inside `Values`. */
export type RelativePath<Values, Name extends string | number> = Name extends unknown
  ? IsPathBelow<Values, Name> extends true
    ? Name
    : Suggestions<Values, Name>
  : never;

/** Appears in the compiler's message when a key is not a path of the form. */
export interface NoSuchField<Name> {
  readonly 'no such field': Name;
}

type NamesOf<Values> = keyof {
  [
    Key in keyof Values & (string | number) as [AsBranch<Values[Key]>] extends [never]
      ? Key
      : Key | `${Key}${'.' | '['}${string}`
  ]: unknown;
};

/**
 * A map by path, to be read from. A key cannot be walked as an argument can, so only its first
 * step is checked.
 */
export type PathMap<Values, Entry> = string extends keyof Values
  ? Record<string, Entry | undefined>
  : { [Name in '' | `[${string}` | (Values extends unknown ? NamesOf<Values> : never)]?: Entry };

/** `Values` with any part left out or blank, as starting values may be. */
export type Incomplete<Values> = unknown extends Values
  ? Values
  : Values extends Leaf | null | undefined
    ? Values
    : Values extends readonly (infer Item)[]
      ? readonly (Incomplete<Item> | Blank<Item>)[]
      : Values | { [Key in keyof Values]?: Incomplete<Values[Key]> | Blank<Values[Key]> };

type Blank<Value> =
  | null
  | undefined
  | (Value extends string | number | boolean | Date ? '' : never)
  | (Value extends true ? false : never);

/** The type that starting values imply: `null`, `undefined`, `[]` and `{}` leave the type open. */
export type Widened<Value> = [Value] extends [null | undefined]
  ? Loose
  : Value extends boolean
    ? boolean
    : Value extends readonly (infer Item)[]
      ? Widened<Item>[]
      : Value extends Record<string, unknown>
        ? [keyof Value] extends [never]
          ? LooseValues
          : { -readonly [Key in keyof Value]: Widened<Value[Key]> }
        : Value;

/** The changed part of `Values`: lists come whole, and `null` is a value that was removed. */
export type Changes<Values> = { [Key in keyof Values]?: Change<Values[Key]> };

type Change<Value> = unknown extends Value
  ? Value
  : Value extends null | undefined
    ? null
    : Value extends Leaf | readonly unknown[]
      ? Value
      : IsInstance<Value> extends true
        ? Value
        : Changes<Value>;
