import { isObject } from '../../values/structure.js';
import { UNREADABLE, leafType } from './library.js';
import type { Library, LibraryOptions, LibraryResult, Part } from './library.js';
import type { StandardSchema } from './standard-schema.js';

/** @external */
interface Test {
  OPTIONS?: { name?: string; message?: unknown; params?: { min?: unknown } };
}

/** @external */
interface RunOptions {
  context?: unknown;
  disableStackTrace?: boolean;
}

/** @external */
interface YupError {
  value?: unknown;
}

/** @external A `ref` has none of these, and a `lazy` only `builder`. */
interface YupSchema extends StandardSchema {
  type: string;
  spec: {
    optional: boolean;
    nullable: boolean;
    strict: boolean;
    default?: unknown;
    types?: YupSchema[];
  };
  tests?: Test[];
  internalTests: { typeError?: Test; optionality?: Test };
  transforms: unknown[];
  conditions: unknown[];
  _whitelist: Set<unknown>;
  fields?: object;
  innerType?: YupSchema;
  builder?(): YupSchema;
  clone(): YupSchema;
  isValidSync(value: unknown): boolean;
  validate(value: unknown, options: RunOptions): Promise<unknown>;
}

const STOCK_TEST = /^(required|min|max|length|matches|email|url|uuid|datetime|integer)$/;

function refuses(schema: YupSchema, tests: Test[], value: unknown): boolean {
  const bare: Partial<YupSchema> = { tests, transforms: [], conditions: [] };
  return !Object.assign(schema.clone(), bare).isValidSync(value);
}

/**
 * Yup makes everything optional unless told otherwise, even where nobody means it to be: a box that
 * must be ticked, a repeated password, and a group, which it makes up if it is missing.
 */
function mayBeLeftOut({ type, spec, _whitelist }: YupSchema): boolean {
  const allowed = [..._whitelist];
  if (allowed.some(isObject) || (type === 'boolean' && allowed.length === 1)) return false;
  return type === 'object' ? spec.optional && 'default' in spec : spec.optional || !!spec.default;
}

function wordsMissing({ tests = [], internalTests }: YupSchema): boolean {
  const message = internalTests.optionality?.OPTIONS?.message;
  const isStock =
    !message || /^\${path} (is a required field|must be defined)$/.test(String(message));
  return !isStock || tests.some(({ OPTIONS }) => OPTIONS?.name === 'required');
}

function describe(schema: YupSchema): Part {
  const { type, spec, tests, builder, transforms } = schema;
  if (!tests) return builder?.length === 0 ? { inner: [builder()] } : UNREADABLE;
  const stockTests = tests.filter(({ OPTIONS }) => STOCK_TEST.test(OPTIONS?.name ?? ''));
  const leaf = leafType(type);
  // Each type that Yup casts to has one transform of its own.
  const preprocesses = transforms.length > (leaf ? 1 : 0);
  const listed = type === 'mixed' ? [...schema._whitelist] : [];
  const unlisted = listed.length ? undefined : 'unreadable';
  return {
    type: leaf ?? (type === 'object' ? type : /array|tuple/.test(type) ? 'array' : unlisted),
    choices: spec.nullable ? [...listed, null] : listed,
    fields: type === 'tuple' ? spec.types : schema.fields,
    rest: schema.innerType,
    isOptional: mayBeLeftOut(schema),
    getDefault:
      spec.default == null || typeof spec.default === 'function' ? undefined : () => spec.default,
    coerces: !!leaf && leaf !== 'string' && !spec.strict,
    preprocesses,
    hasCode: preprocesses || stockTests.length < tests.length,
    hasOwnMessage: typeof schema.internalTests.typeError?.OPTIONS?.message === 'string',
    wordsMissing: wordsMissing(schema),
    hasMinLengthOfOne:
      /string|array/.test(type) && tests.some(({ OPTIONS }) => OPTIONS?.params?.min === 1),
    refuses: (value) => refuses(schema, stockTests, value),
  };
}

/** Yup's `~standard.validate` takes no context, so it is called on a stand-in that adds one. */
async function run(
  schema: YupSchema,
  value: unknown,
  { getMeta }: LibraryOptions,
): Promise<LibraryResult> {
  let partialOutput: unknown;
  const standIn = Object.create(schema) as YupSchema;
  standIn.validate = (input, options) =>
    schema
      .validate(input, { ...options, context: getMeta(), disableStackTrace: true })
      .catch((error: YupError) => {
        partialOutput = error?.value;
        throw error;
      });
  return { ...(await standIn['~standard'].validate(value)), partialOutput };
}

export const yup: Library = { describe, run };
