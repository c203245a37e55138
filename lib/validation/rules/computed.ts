/** What `computed` makes, as far as a schema has to know it. */
import type { LooseValues } from '../../values/path-types.js';
import { isObject } from '../../values/structure.js';
import type { Locale } from '../messages/types.js';
import type { SchemaNode } from './schema-node.js';
import type { RuleContext } from './types.js';

/** A value or an argument that is worked out from other values. */
export interface Computed<Value = unknown> {
  readonly '~compute': (context: RuleContext) => Value;
  readonly '~rules': unknown;
  /** The code that runs it comes with it, so that an app with no computed value has none. */
  readonly '~engine': unknown;
}

/** Values with every computed field filled in, and what was thrown for those that could not be. */
export interface ComputedValues {
  values: unknown;
  errors: Map<string, unknown>;
}

/** The half of the engine that works on plain values. */
export interface ValueEngine {
  computeAll(
    schema: SchemaNode,
    values: unknown,
    meta: LooseValues,
    locale?: Locale,
  ): ComputedValues;
}

export function isComputed(spec: unknown): spec is Computed {
  return isObject(spec) && '~compute' in spec;
}

/** The engine of the first computed field in `schema`, if it has any. */
export function engineIn(schema: SchemaNode | undefined): ValueEngine | undefined {
  let engine = schema?.computed?.['~engine'] as ValueEngine | undefined;
  schema?.children?.forEach((child) => (engine ??= engineIn(child)));
  return engine;
}
