/**
 * A form's type comes from a type argument or its `form` prop, else from a Standard Schema or a
 * `Validator`, else from its starting values. `Definition` and `Defaults` are looked at first: with
 * type arguments both are `unknown`, so the answer is known even where `Values` is generic.
 */
import type { Incomplete, LooseValues, Widened } from '../values/path-types.js';
import type { Infer, RulesFor, StandardSchema } from '../validation/index.js';
import type { FormOptions, ValidatorLike } from './types.js';

type Otherwise<Given, Inferred> = string extends keyof Given ? Inferred : Given;

/** The schemas that give a form its type. A map of rules may cover only some of the fields. */
type Typed = StandardSchema | ValidatorLike;

type Unwrapped<Definition> = Definition extends ValidatorLike<infer Inner> ? Inner : Definition;

/** Yup says that the whole input may be `undefined`, which a form's values never are. */
type Known<Type> = unknown extends Type ? LooseValues : Exclude<Type, undefined | null>;

type InputOf<Definition> =
  Unwrapped<Definition> extends StandardSchema<infer Input, unknown> ? Input : Infer<Definition>;

export type ValuesOf<Values, Definition, Defaults> = [Definition] extends [Typed]
  ? Otherwise<Values, Known<InputOf<Definition>>>
  : unknown extends Defaults
    ? Values
    : Otherwise<Values, Widened<NonNullable<Defaults>>>;

export type OutputOf<Values, Output, Definition, Defaults> = [Definition] extends [Typed]
  ? Known<Infer<Definition>>
  : unknown extends Defaults
    ? Output
    : Otherwise<Output, ValuesOf<Values, Definition, Defaults>>;

type GivesType<Values, Definition, Defaults> = unknown extends Defaults
  ? false
  : [Definition] extends [Typed]
    ? false
    : string extends keyof Values
      ? true
      : false;

/** The starting values either give the form its type, or are checked against the one it has. */
type Starting<Values, Definition, Defaults> =
  GivesType<Values, Definition, Defaults> extends true
    ? Defaults
    : NoInfer<Incomplete<ValuesOf<Values, Definition, Defaults>>>;

type Untyped<Values, Defaults> = RulesFor<ValuesOf<Values, unknown, Defaults>> | undefined;

/** `Definition` is inferred as whatever was given, even a union of schemas, and is checked here. */
type CheckedSchema<Values, Definition, Defaults> = [Definition] extends [Typed]
  ? unknown
  : { schema?: Typed | Untyped<Values, Defaults> };

/** `FormOptions`, arranged so that the compiler infers the form's type from them. */
export type InferredOptions<Values, Output, Definition, Defaults> = NoInfer<
  Omit<
    FormOptions<
      ValuesOf<Values, Definition, Defaults>,
      OutputOf<Values, Output, Definition, Defaults>
    >,
    'schema' | 'defaultValues' | 'values'
  >
> & {
  /** A map from path to rules, a Standard Schema, or a `Validator`. */
  schema?: Definition | NoInfer<Untyped<Values, Defaults>>;
  /** The starting values. Read once, or when they first stop being `undefined`. */
  defaultValues?: Starting<Values, Definition, Defaults> | null | undefined;
  /** Values that the caller holds. Use with `onChange`. */
  values?: Starting<Values, Definition, Defaults> | undefined;
} & NoInfer<CheckedSchema<Values, Definition, Defaults>>;
