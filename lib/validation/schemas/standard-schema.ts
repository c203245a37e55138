import type { Keys } from '../../values/path.js';
import { isObject } from '../../values/structure.js';

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export interface StandardResult {
  readonly value?: unknown;
  readonly issues?: readonly StandardIssue[] | undefined;
}

/** A schema from any library that implements Standard Schema: Zod, Yup, Valibot, ArkType… */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export function isStandardSchema(value: unknown): value is StandardSchema {
  // ArkType's schemas are functions.
  return (isObject(value) || typeof value === 'function') && '~standard' in value;
}

export function keysOfIssue({ path }: StandardIssue): Keys {
  // Not `map`: ArkType's path is a subclass of Array with its own constructor.
  return Array.from(path ?? [], (step) => String(typeof step === 'object' ? step.key : step));
}
