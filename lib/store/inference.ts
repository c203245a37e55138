/** A form's type comes from a type argument, else a Standard Schema, else its starting values. */
import type { Incomplete, Leaf, LooseValues, Widened } from '../values/path-types.js';
import type { Infer } from '../validation/infer.js';
import type { RulesSchema } from '../validation/schema-types.js';
import type { StandardSchema } from '../validation/standard-schema.js';
import type { FormOptions, ValidatorLike } from './form-types.js';

/** Stands for a type argument that was not given. */
export interface Unset {
  readonly 'not given': true;
}

type IsUnset<Type> = 0 extends 1 & Type ? false : [Type] extends [Unset] ? true : false;

type Unwrapped<Definition> = Definition extends ValidatorLike<infer Inner> ? Inner : Definition;

type FromDefaults<Defaults> = unknown extends Defaults
  ? LooseValues
  : [keyof NonNullable<Defaults>] extends [never]
    ? LooseValues
    : Widened<NonNullable<Defaults>>;

/** Yup says that the whole input may be `undefined`, which a form's values never are. */
type Known<Type> = unknown extends Type ? LooseValues : Exclude<Type, undefined | null | Leaf>;

/** The type that is settled without looking at the starting values. */
type Declared<Values, Definition> =
  IsUnset<Values> extends false
    ? Values
    : [Unwrapped<Definition>] extends [StandardSchema<infer Input, unknown>]
      ? Known<Input>
      : [Definition] extends [ValidatorLike]
        ? Infer<Definition>
        : Unset;

export type ValuesOf<Values, Definition, Defaults> =
  IsUnset<Declared<Values, Definition>> extends true
    ? FromDefaults<Defaults>
    : Declared<Values, Definition>;

export type OutputOf<Values, Output, Definition, Defaults> =
  IsUnset<Output> extends false
    ? Output
    : [Unwrapped<Definition>] extends [StandardSchema<unknown, infer Transformed>]
      ? Known<Transformed>
      : ValuesOf<Values, Definition, Defaults>;

type Allowed<Values, Definition> =
  IsUnset<Declared<Values, Definition>> extends true
    ? object
    : Incomplete<Declared<Values, Definition>>;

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
  schema?: (Definition & (StandardSchema | ValidatorLike)) | RulesSchema;
  /** The starting values. Read once, or when they first stop being `undefined`. */
  defaultValues?: (Defaults & NoInfer<Allowed<Values, Definition>>) | null;
  /** Values that the caller holds. Use with `onChange`. */
  values?: Defaults & NoInfer<Allowed<Values, Definition>>;
};
