import { onClock } from '../../values/dates.js';
import { LimitError, enforceLimits } from '../../values/limits.js';
import { mistake } from '../../values/mistake.js';
import { isPostedData } from '../../values/parse-form-data.js';
import { parsePath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import type { LooseValues } from '../../values/path-types.js';
import { getIn, isObject, toList } from '../../values/structure.js';
import { describeFailure, localeTag } from '../messages/describe.js';
import { toResult } from '../messages/result.js';
import type { ValidationResult } from '../messages/result.js';
import type { ErrorMessages, Issue, Locale } from '../messages/types.js';
import { compileSchema, compileTypes } from '../rules/compile.js';
import { engineIn } from '../rules/computed.js';
import type { ValueEngine } from '../rules/computed.js';
import type { Infer } from '../rules/infer.js';
import { isBlocking } from '../rules/judge.js';
import type { Failure } from '../rules/run-rule.js';
import { mergeSchemas, schemaAt } from '../rules/schema-node.js';
import type { SchemaNode } from '../rules/schema-node.js';
import { typeFailure } from '../rules/type-failure.js';
import type { CustomRules, Rules, Schema } from '../rules/types.js';
import { isStandardSchema } from '../schemas/standard-schema.js';
import { cleanValues } from './clean-values.js';
import { readPosted, withoutFiles } from './posted.js';
import { UNPACK } from './unpack.js';
import { ValidationRun } from './validation-run.js';

/** The options of a {@link Validator}. */
export interface ValidatorOptions {
  errorMessages?: ErrorMessages;
  customRules?: CustomRules;
  /** The language of the messages, and how numbers are written. English by default. */
  locale?: Locale;
  /** Path → the type that text is read as, where a Standard Schema cannot be read. */
  types?: Record<string, Rules['type']>;
  /** `'local'` or an IANA name: the zone of a date or time that names none. UTC by default. */
  timeZone?: string;
  /** Told of an exception from a rule. `console.error` by default. */
  onError?: (error: unknown) => void;
}

/** The options of one call of `validate`. */
export interface ValidateOptions {
  /** Checks only these paths and their children. */
  fields?: string | readonly string[];
  /** Data for the rules. */
  meta?: LooseValues;
  /** Passed on to the rules. Aborting it rejects the call. */
  signal?: AbortSignal;
}

/** A validation whose async rules may still be running. */
interface Started<Output> {
  settled(): Promise<void>;
  finish(): ValidationResult<Output>;
}

function abortReason({ reason }: AbortSignal): unknown {
  return reason ?? Object.assign(new Error('The validation was aborted.'), { name: 'AbortError' });
}

function unlessAborted(work: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortReason(signal));
    if (signal.aborted) return abort();
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/**
 * Checks values against a schema, in a browser or on a server. Throws if the schema has a mistake.
 *
 * @example
 * const validator = new Validator({ age: { type: Number, required: true, min: 18 } });
 * const { valid, values, errors } = await validator.validate(formData);
 */
export class Validator<const Definition extends Schema = Schema> {
  /** The schema and the options that it was made with. */
  readonly schema: Definition;
  readonly options: ValidatorOptions;
  readonly #compiled: SchemaNode;
  /** The schema with the `types` option, by which posted data is read. */
  readonly #posted: SchemaNode;
  readonly #engine: ValueEngine | undefined;

  constructor(schema: Definition, options: ValidatorOptions = {}) {
    this.schema = schema;
    this.options = options;
    this.#compiled = compileSchema(schema, options.customRules);
    this.#engine = engineIn(this.#compiled);
    // Throws now, rather than at the first date, if there is no such zone.
    onClock(new Date(), options.timeZone);
    this.#posted = mergeSchemas(compileTypes(options.types), this.#compiled);
  }

  /** Checks an object, `FormData` or `URLSearchParams`, and waits for the async rules. */
  async validate(
    input: unknown,
    options: ValidateOptions = {},
  ): Promise<ValidationResult<Infer<Definition>>> {
    // React Native's signal has no `throwIfAborted`.
    if (options.signal?.aborted) throw abortReason(options.signal);
    const { settled, finish } = this.#start(input, options, false);
    await unlessAborted(settled(), options.signal);
    return finish();
  }

  /** As `validate`, but throws if a rule is async. */
  validateSync(
    input: unknown,
    options: Omit<ValidateOptions, 'signal'> = {},
  ): ValidationResult<Infer<Definition>> {
    return this.#start(input, options, true).finish();
  }

  [UNPACK]<Options extends ValidatorOptions>(given: Options): Options {
    const own = this.options;
    return {
      ...given,
      schema: this.schema,
      errorMessages: { ...own.errorMessages, ...given.errorMessages },
      customRules: { ...own.customRules, ...given.customRules },
      locale: given.locale ?? own.locale,
      timeZone: given.timeZone ?? own.timeZone,
      types: own.types ? { ...own.types, ...given.types } : given.types,
      onError: given.onError ?? own.onError,
    };
  }

  #start(input: unknown, options: ValidateOptions, isSync: boolean): Started<Infer<Definition>> {
    if (input instanceof Promise) mistake('validate was given a promise.', 'Await it first.');
    const isPosted = isPostedData(input);
    const { locale, timeZone } = this.options;
    const reading = { locale: localeTag(locale), timeZone, isPosted };
    const sent = this.#read(input);
    if (sent instanceof LimitError) {
      return this.#refuse({ rule: { name: 'limit', arg: { limit: sent.limit, unit: sent.unit } } });
    }
    if (!isStandardSchema(this.schema) && (!isObject(sent) || Array.isArray(sent))) {
      return this.#refuse(typeFailure('object', sent, reading));
    }

    const declared = isPosted ? this.#posted : this.#compiled;
    const clean = cleanValues(sent, declared, reading, !Array.isArray(sent));
    const computed = this.#engine?.computeAll(this.#compiled, clean, options.meta ?? {}, locale);
    const run = new ValidationRun(this.#compiled, computed?.values ?? clean, {
      ...this.options,
      reading,
      isSync,
      declared,
      computeErrors: computed?.errors,
      fields: options.fields === undefined ? undefined : toList(options.fields).map(parsePath),
      meta: options.meta ?? {},
      signal: options.signal,
      onError: this.options.onError ?? console.error,
    });
    const finish = (): ValidationResult<Infer<Definition>> => {
      const issues: Issue[] = [];
      const warnings: Issue[] = [];
      for (const [keys, failure] of run.failures()) {
        const about = failure.below ? { ...failure, value: getIn(sent, keys) } : failure;
        (isBlocking(failure) ? issues : warnings).push(this.#describeFailure(about, keys));
      }
      return toResult(issues, warnings, (isValid) => {
        if (isValid) return run.output();
        return isPosted ? withoutFiles(sent) : sent;
      });
    };
    return { settled: () => run.settled(), finish };
  }

  /** What was sent, as nested values. */
  #read(input: unknown): unknown {
    try {
      if (isPostedData(input)) {
        return readPosted(input, this.#posted, !isStandardSchema(this.schema));
      }
      // The values may be an instance of a class, which anywhere else is a leaf.
      const values = isObject(input) && !Array.isArray(input) ? { ...input } : (input ?? {});
      enforceLimits(values);
      return values;
    } catch (error) {
      if (error instanceof LimitError) return error;
      throw error;
    }
  }

  #describeFailure(failure: Failure, keys: Keys): Issue {
    const schema = schemaAt(this.#compiled, keys);
    const labelAt = (at: Keys): unknown =>
      (at === keys ? schema : schemaAt(this.#compiled, at))?.label;
    return describeFailure(failure, { keys, schema, labelAt }, this.options);
  }

  #refuse(failure: Failure): Started<Infer<Definition>> {
    return {
      settled: () => Promise.resolve(),
      finish: () => toResult([this.#describeFailure(failure, [])], [], () => ({})),
    };
  }
}
