import type { Loose, LooseValues, Split } from '../../values/path-types.js';
import type { StandardSchema } from '../schemas/standard-schema.js';
import type { Computed } from './computed.js';

interface NamedTypes {
  string: string;
  number: number;
  boolean: boolean;
  date: Date;
  array: unknown[];
  object: Record<string, unknown>;
  file: File;
}

type Constructed<Type> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : Type extends BooleanConstructor
      ? boolean
      : Type extends ArrayConstructor
        ? unknown[]
        : Type extends ObjectConstructor
          ? Record<string, unknown>
          : Type extends { prototype: infer Instance }
            ? Instance
            : unknown;

/** A rule's argument, which may have been written `{ value, message }`. */
type Argument<Rule> = Rule extends { value: infer Value } ? Value : Rule;

type Callable = abstract new (...args: never[]) => unknown;

type OfType<Type> = Type extends keyof NamedTypes
  ? NamedTypes[Type]
  : Type extends string
    ? unknown
    : Type extends Callable
      ? Constructed<Type>
      : Type extends readonly (infer Item)[]
        ? (Item extends keyof NamedTypes ? NamedTypes[Item] : OfField<Item>)[]
        : Type extends { value: infer Inner extends Callable | keyof NamedTypes; message: string }
          ? OfType<Inner>
          : OfFields<Type>;

type TextRule =
  | 'email'
  | 'url'
  | 'pattern'
  | 'numeric'
  | `alpha${string}`
  | `${'starts' | 'ends'}With`
  | `${'min' | 'max'}Length`;

/** A field that declares no type holds text if its rules are about text. */
type OfRuleNames<Name> = [Extract<Name, TextRule | `${TextRule}:${string}`>] extends [never]
  ? 'accepted' extends Name
    ? boolean
    : unknown
  : string;

type OfField<Field> =
  Field extends Computed<infer Value>
    ? Value
    : Field extends StandardSchema<unknown, infer Output>
      ? Output
      : Field extends Callable
        ? Constructed<Field>
        : Field extends readonly (infer Item)[]
          ? [Item] extends [string]
            ? string extends Item
              ? unknown
              : OfRuleNames<Item>
            : OfField<Item>[]
          : Field extends {
                oneOf: readonly (infer Choice)[] | { value: readonly (infer Choice)[] };
              }
            ? Field extends { type: ArrayConstructor | 'array' | readonly unknown[] }
              ? Choice[]
              : Choice
            : Field extends { type: infer Type }
              ? OfType<Type>
              : OfRuleNames<keyof Field>;

/** Without `as const`, `required: true` is typed `boolean`, so that counts as required too. */
type IsRequired<Field> =
  Field extends Computed<infer Value>
    ? undefined extends Value
      ? false
      : true
    : Field extends { when: unknown }
      ? false
      : Field extends StandardSchema<unknown, infer Output>
        ? undefined extends Output
          ? false
          : true
        : Field extends { required: infer Flag } | { accepted: infer Flag }
          ? [Argument<Flag>] extends [false | ((...args: never[]) => unknown)]
            ? false
            : true
          : Field extends readonly (infer Item)[]
            ? 'required' extends Item
              ? string extends Item
                ? false
                : true
              : false
            : Field extends { type: infer Type extends Record<string, unknown> }
              ? true extends IsRequired<Type[keyof Type]>
                ? true
                : false
              : false;

type Keyed<Key, Value, Required> = true extends Required
  ? { [Name in Key & string]: Value }
  : { [Name in Key & string]?: Value };

/** One schema entry, as the nested object that its path describes. */
type Nested<Keys, Field> = Keys extends [infer Key, ...infer Rest]
  ? Key extends '*' | `${number}`
    ? Nested<Rest, Field>[]
    : Keyed<Key, Nested<Rest, Field>, '*' extends Rest[number] ? false : IsRequired<Field>>
  : OfField<Field>;

type Entries<Fields> = {
  [Key in keyof Fields]-?: (entry: Nested<Split<Key & string>, Fields[Key]>) => void;
}[keyof Fields];

/**
 * Turns an intersection into one object, and an intersection of lists into one list. An undeclared
 * type is `unknown` until here, so that it gives way to another entry for the same path.
 */
type Flat<Value> = unknown extends Value
  ? Loose
  : Value extends unknown[]
    ? number extends Value['length']
      ? Flat<Value[number]>[]
      : Value
    : Value extends Record<string, unknown>
      ? { [Key in keyof Value]: Flat<Value[Key]> }
      : Value;

type OfFields<Fields> = string extends keyof Fields
  ? LooseValues
  : Entries<Fields> extends (entry: infer All) => void
    ? All
    : never;

/**
 * The type of a schema's valid output, for a rules schema, a Standard Schema or a `Validator`.
 *
 * @example
 * const schema = { age: { type: Number, required: true }, tags: [String] } as const;
 * type Person = Infer<typeof schema>; // { age: number; tags?: string[] }
 */
export type Infer<Schema> =
  Schema extends StandardSchema<unknown, infer Output>
    ? Output
    : Schema extends { readonly schema: infer Inner; validateSync: (input: never) => unknown }
      ? Infer<Inner>
      : Flat<OfFields<Schema>>;
