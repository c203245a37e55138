/** Works out the computed fields of plain values, for a `Validator` and for a form's first render. */
import { formatPath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import type { LooseValues } from '../../values/path-types.js';
import { getOwn, isStructure, shallowCopy } from '../../values/structure.js';
import type { Structure } from '../../values/structure.js';
import { labelText } from '../messages/describe.js';
import type { Locale } from '../messages/types.js';
import { engineIn } from './computed.js';
import type { ComputedValues } from './computed.js';
import { isPromise } from './run-rule.js';
import { childSchema, declaredKeys } from './schema-node.js';
import type { SchemaNode } from './schema-node.js';
import type { RuleContext } from './types.js';

/** The fields that are being worked out, outermost first. Each has read the next. */
export class ComputeStack {
  readonly #paths: string[] = [];
  /** The cycles that have been found, which must fail their fields even if a function catches them. */
  readonly #cycles = new Map<string, Error>();

  has(path: string): boolean {
    return this.#paths.includes(path);
  }

  /** Call it when `path` is read while it is being worked out. */
  closeCycle(path: string): never {
    const cycle = this.#paths.slice(this.#paths.indexOf(path));
    const error = new Error(
      `Computed values make a cycle: ${[...cycle, path].map((step) => `"${step}"`).join(' → ')}. ` +
        'Work one of them out from other fields.',
    );
    for (const step of cycle) this.#cycles.set(step, error);
    throw error;
  }

  /** The value of `compute`. Throws an error that names the field if there is none. */
  run(path: string, compute: () => unknown): unknown {
    const fail = (problem: string, fix: string, cause?: unknown): never => {
      throw (
        this.#cycles.get(path) ??
        new Error(`The computed value "${path}" ${problem}. ${fix}`, { cause })
      );
    };
    let value: unknown;
    this.#cycles.delete(path);
    this.#paths.push(path);
    try {
      value = compute();
    } catch (cause) {
      fail('threw', 'It has to allow for fields that are still empty or not valid.', cause);
    } finally {
      this.#paths.pop();
    }
    if (isPromise(value) || this.#cycles.has(path)) {
      fail('is async', 'Load the data first, into "meta".');
    }
    // Arithmetic on a field that is still empty.
    return Number.isNaN(value) ? undefined : value;
  }
}

export function computeAll(
  root: SchemaNode,
  given: unknown,
  meta: LooseValues,
  locale?: Locale,
): ComputedValues {
  const stack = new ComputeStack();
  const errors = new Map<string, unknown>();
  const reads: (() => unknown)[] = [];

  /** Each computed field is a getter until it is first read, so that they run in the right order. */
  function defer(parent: Structure, keys: Keys, schema: SchemaNode): void {
    const [key, path] = [keys.at(-1)!, formatPath(keys)];
    const context = (): RuleContext => ({
      values: values as LooseValues,
      parent,
      meta,
      initial: undefined,
      path,
      label: labelText(schema.label, keys, locale),
      arg: undefined,
      signal: new AbortController().signal,
    });
    const get = (): unknown => {
      if (stack.has(path)) stack.closeCycle(path);
      let value: unknown;
      try {
        value = stack.run(path, () => schema.computed!['~compute'](context()));
      } catch (error) {
        errors.set(path, error);
      }
      delete parent[key];
      if (value !== undefined) parent[key] = value;
      return value;
    };
    Object.defineProperty(parent, key, { get, enumerable: true, configurable: true });
    reads.push(() => parent[key]);
  }

  function prepare(schema: SchemaNode, value: unknown, keys: Keys): unknown {
    if (!engineIn(schema) || (value != null && !isStructure(value))) return value;
    const named = declaredKeys(schema, () => value).filter((key) =>
      engineIn(childSchema(schema, key)),
    );
    if (!named.length) return value;
    const group = shallowCopy(value);
    for (const key of named) {
      const child = childSchema(schema, key)!;
      const prepared = child.computed
        ? undefined
        : prepare(child, getOwn(value, key), [...keys, key]);
      if (child.computed) defer(group, [...keys, key], child);
      else if (prepared !== undefined) group[key] = prepared;
    }
    return group;
  }

  const values = prepare(root, given, []);
  for (const read of reads) read();
  return { values, errors };
}
