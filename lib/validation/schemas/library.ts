/** What Formkeel has to know of a schema library, beyond what Standard Schema tells. */
import type { TypeName } from '../../values/convert.js';
import type { LooseValues } from '../../values/path-types.js';
import type { StandardResult } from './standard-schema.js';

export type PartType = TypeName | 'bigint' | 'any' | 'unreadable';

/** One step of a schema, in terms that all libraries share. What is below it stays unread. */
export interface Part {
  type?: PartType | undefined;
  /** The fixed values that it takes, which may include `null` and `undefined`. */
  choices?: readonly unknown[] | undefined;
  /** The schemas that it wraps, or the members of a union or an intersection. */
  inner?: readonly object[];
  isIntersection?: boolean;
  /** The schemas of an object's keys, or of a tuple's items. */
  fields?: object | undefined;
  /** The schema of every other key or item. */
  rest?: object | undefined;
  /** Its key may be left out. `false` overrules the schemas that it wraps. */
  isOptional?: boolean | undefined;
  /** It takes anything, and gives another value for what fails. */
  hasFallback?: boolean;
  getDefault?: (() => unknown) | undefined;
  /** The default goes past the schema's steps, so after a transform it is no input. */
  defaultIsOutput?: boolean;
  /** The library reads text as the type by itself. */
  coerces?: boolean | undefined;
  /** The author's code is given the input before any type is checked. */
  preprocesses?: boolean;
  /** The author's code has a say, so only a real run tells whether a value passes. */
  hasCode?: boolean | undefined;
  /** Zod 4: that code is a transform. */
  hasTransform?: boolean;
  /** The author has worded the failure for a value of the wrong type. */
  hasOwnMessage?: boolean;
  /** Yup: it has a message of its own for no value, which a blank would push into second place. */
  wordsMissing?: boolean;
  hasMinLengthOfOne?: boolean | undefined;
  /** An object or a list whose own checks, if any, only count its items. */
  checksFieldsApart?: boolean | undefined;
  /** Asks the library's own checks. The author's are left out, as they may call a server. */
  refuses?: ((value: unknown) => unknown) | undefined;
}

export interface LibraryOptions {
  getMeta(): LooseValues;
  /** The caller would await even an answer that is there at once. */
  canWait: boolean | undefined;
}

export type LibraryResult = StandardResult & {
  /** The output, from a library that has one even for a value that fails. */
  partialOutput?: unknown;
  isApproximate?: boolean;
};

/** Each method is given only its own library's schemas, so it may declare them as such. */
export interface Library {
  describe(schema: object): Part;
  /** Stands in for `~standard.validate`, where that falls short. */
  run?(
    schema: object,
    value: unknown,
    options: LibraryOptions,
    holds: (trait: keyof Part) => boolean,
  ): LibraryResult | Promise<LibraryResult>;
  /** Makes `schema` answer a {@link Decided} with its value, and no issue. Tells if it could. */
  pass?(schema: object): boolean;
  /** An object's schema with `fields` in place of its own. */
  withFields?(schema: object, fields: Record<string, object>): object;
}

/** Stands in the input for a field that is not to be checked: it is switched off, or has been. */
export class Decided {
  readonly output: unknown;

  constructor(output?: unknown) {
    this.output = output;
  }
}

export const UNREADABLE: Part = { type: 'unreadable', hasCode: true, hasTransform: true };

export function leafType(name: unknown): PartType | undefined {
  const type = String(name).toLowerCase();
  if (type === 'unknown') return 'any';
  return /^(string|number|bigint|boolean|date|file|any)$/.test(type)
    ? (type as PartType)
    : undefined;
}

const intercepted = new WeakSet<object>();

/**
 * Puts `answer` in front of the method by which a library runs a schema. A copy would lose what
 * Valibot and Zod 4 keep in closures, such as `v.message`, so the schema itself is changed. That
 * shows only for a {@link Decided}, which nobody else holds.
 */
export function intercept<Input>(
  owner: object,
  method: string,
  answer: (input: Input) => unknown,
): boolean {
  if (intercepted.has(owner)) return true;
  const run = Reflect.get(owner, method) as (...args: unknown[]) => unknown;
  function runUnlessDecided(this: unknown, input: Input, ...rest: unknown[]): unknown {
    return answer(input) || run.call(this, input, ...rest);
  }
  return Reflect.set(owner, method, runUnlessDecided) && !!intercepted.add(owner);
}
