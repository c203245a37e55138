/** Zod 3, Zod 4 and `zod/mini`, whose definitions differ in little more than their names. */
import { memoised } from '../../values/memoised.js';
import { Decided, UNREADABLE, intercept, leafType } from './library.js';
import type { Library, LibraryOptions, Part } from './library.js';
import type { StandardResult, StandardSchema } from './standard-schema.js';
import { copyOfZod3 } from './zod-3-copy.js';

/** @external */
interface Payload {
  value: unknown;
  issues: unknown[];
}

/** @external A check of Zod 4 has `_zod`; one of Zod 3 has `kind` and `value`. */
interface Check {
  _zod?: Internals;
  kind?: string;
  value?: unknown;
}

/** @external Each kind of schema has only some of these. */
interface Definition {
  typeName?: string;
  /** The kind in Zod 4. In Zod 3, an array's item or what a brand wraps. */
  type: string | ZodSchema;
  check?: string;
  checks?: Check[];
  minimum?: number;
  minLength?: { value: number } | null;
  coerce?: boolean;
  error?: unknown;
  errorMap?: unknown;
  value?: unknown;
  values?: object;
  defaultValue?: unknown;
  shape: object | (() => object);
  options: ZodSchema[];
  items?: ZodSchema[];
  effect: { type: string };
  getter(): ZodSchema;
  catchall?: ZodSchema;
  element?: ZodSchema;
  rest?: ZodSchema | null;
  valueType: ZodSchema;
  innerType: ZodSchema;
  schema: ZodSchema;
  in: ZodSchema;
  out: ZodSchema;
  left: ZodSchema;
  right: ZodSchema;
}

/** @external */
interface Internals {
  def: Definition;
  values?: Set<unknown>;
  bag?: { Class?: { name: string } };
  constr: new (def: Definition) => ZodSchema;
  check(payload: Payload): unknown;
  run(payload: Payload, context: object): Payload | Promise<Payload>;
}

/** @external */
interface Parsed {
  data?: unknown;
  error?: StandardResult;
}

/** @external */
interface ZodSchema extends StandardSchema {
  _zod?: Internals;
  _def: Definition;
  safeParse(value: unknown): Parsed;
  safeParseAsync?(value: unknown): Promise<Parsed>;
}

function definitionOf(schema: ZodSchema): Definition {
  return schema._zod?.def ?? schema._def;
}

function kindOf(schema: ZodSchema): string {
  const { typeName, type } = definitionOf(schema);
  return typeName?.slice('Zod'.length).toLowerCase() ?? String(type);
}

function isAuthors(check: Check): boolean {
  return /custom|overwrite/.test(check._zod?.def.check ?? '');
}

function isOfLength(check: Check): boolean {
  return /length/.test(check._zod?.def.check ?? '');
}

function isMinLengthOfOne({ _zod, kind, value }: Check): boolean {
  return _zod ? _zod.def.minimum === 1 : kind === 'min' && value === 1;
}

function refuses(schema: ZodSchema, value: unknown): unknown {
  // Zod 3 keeps the author's code in schemas of their own, around this one.
  if (!schema._zod) return schema.safeParse(value).error;
  const { check, checks = [] } = schema._zod.def;
  const payload: Payload = { value, issues: [] };
  // A format such as `z.email()` is its own first check.
  for (const step of check ? [schema, ...checks] : checks) {
    if (!isAuthors(step)) step._zod!.check(payload);
  }
  return payload.issues.length;
}

function describePipe({ in: first, out: second }: Definition): Part {
  if (kindOf(first) === 'transform') return { inner: [second], preprocesses: true, hasCode: true };
  const part = { ...describe(first), hasCode: true, hasTransform: true };
  if (kindOf(first) !== 'string' || kindOf(second) !== 'string') return part;
  return { ...part, refuses: (text) => refuses(first, text) || refuses(second, text) };
}

function describeDefault(schema: ZodSchema, def: Definition): Part {
  const getDefault = schema._zod ? () => def.defaultValue : (def.defaultValue as () => unknown);
  return {
    inner: [def.innerType],
    isOptional: true,
    getDefault,
    defaultIsOutput: !!schema._zod && kindOf(schema) === 'default',
  };
}

function describeKind(schema: ZodSchema, def: Definition): Part {
  const kind = kindOf(schema);
  const inner = [def.innerType];
  switch (kind) {
    case 'object': {
      const fields = typeof def.shape === 'function' ? (def.shape() as object) : def.shape;
      return { type: kind, fields, rest: def.catchall, checksFieldsApart: !def.checks?.length };
    }
    case 'record':
      return { type: 'object', rest: def.valueType };
    case 'array': {
      const checksFieldsApart = (def.checks ?? []).every(isOfLength);
      return { type: kind, rest: def.element ?? (def.type as ZodSchema), checksFieldsApart };
    }
    case 'tuple':
      return { type: 'array', fields: def.items, rest: def.rest ?? undefined };
    case 'literal':
    case 'enum':
    case 'nativeenum':
      return { choices: [...(schema._zod?.values ?? Object.values(def.values ?? [def.value]))] };
    case 'null':
      return { choices: [null] };
    case 'undefined':
      return { choices: [undefined] };
    case 'never':
      return {};
    case 'template_literal':
      return { type: 'string', hasCode: true };
    case 'optional':
      return { inner, isOptional: true };
    case 'catch':
      return { inner, isOptional: true, hasFallback: true };
    case 'nonoptional':
      return { inner, isOptional: false };
    case 'nullable':
      return { inner, choices: [null] };
    case 'default':
    case 'prefault':
      return describeDefault(schema, def);
    case 'readonly':
      return { inner };
    case 'branded':
      return { inner: [def.type as ZodSchema] };
    case 'lazy':
      return { inner: [def.getter()] };
    case 'union':
    case 'discriminatedunion':
      return { inner: def.options };
    case 'intersection':
      return { inner: [def.left, def.right], hasCode: true, isIntersection: true };
    case 'pipe':
    case 'pipeline':
      return describePipe(def);
    case 'effects':
      return { inner: [def.schema], hasCode: true, preprocesses: def.effect.type === 'preprocess' };
    case 'transform':
      return { type: 'any', hasCode: true };
  }
  const type = leafType(schema._zod?.bag?.Class?.name ?? kind);
  return type ? { type, coerces: def.coerce } : UNREADABLE;
}

function describe(schema: ZodSchema): Part {
  const def = definitionOf(schema);
  const hasLength = /^(string|array)$/.test(kindOf(schema));
  return {
    hasCode: def.checks?.some(isAuthors),
    hasTransform: /^(pipe|transform)$/.test(kindOf(schema)),
    // Zod 3 gives every coercing schema an error map.
    hasOwnMessage: !def.coerce && !!(def.error ?? def.errorMap),
    hasMinLengthOfOne:
      hasLength && (def.minLength?.value === 1 || def.checks?.some(isMinLengthOfOne)),
    refuses: (value) => refuses(schema, value),
    ...describeKind(schema, def),
  };
}

/** A twin of a Zod 4 schema, whose one job is to put the issues of a finished run into words. */
const twinOf = /* @__PURE__ */ memoised(({ constr, def }: Internals) => new constr(def));

/**
 * Zod's `~standard.validate` tries a sync run, drops it at the first promise, and starts again. So
 * an async refinement runs twice, and nobody handles its first rejection. Told to be neither sync
 * nor async, Zod 4 runs once, and answers with a promise only if a refinement does.
 */
function runOnce(internals: Internals, value: unknown): StandardResult | Promise<StandardResult> {
  const finish = (payload: Payload): StandardResult | Promise<StandardResult> => {
    const twin = twinOf(internals);
    twin._zod!.run = () => payload;
    return twin['~standard'].validate(value);
  };
  const payload = internals.run({ value, issues: [] }, {});
  return payload instanceof Promise ? payload.then(finish) : finish(payload);
}

const knownAsync = new WeakSet<ZodSchema>();

/** Zod binds its methods to the schema, so the copy is given those of the class. */
function runnable(schema: ZodSchema): Pick<ZodSchema, 'safeParse' | 'safeParseAsync'> {
  if (schema._zod) return schema;
  const { safeParse, safeParseAsync } = Object.getPrototypeOf(schema) as Required<ZodSchema>;
  const copy = copyOfZod3(schema);
  return { safeParse: safeParse.bind(copy), safeParseAsync: safeParseAsync.bind(copy) };
}

function run(
  schema: ZodSchema,
  value: unknown,
  options: LibraryOptions,
  holds: (trait: keyof Part) => boolean,
): StandardResult | Promise<StandardResult> {
  // Only the author's code can be async, and Zod's own sync run is its fastest.
  const isPlain = schema._zod && !holds('hasCode');
  if (isPlain || !('safeParseAsync' in schema)) return schema['~standard'].validate(value);
  const toResult = ({ data, error }: Parsed): StandardResult =>
    // The error itself holds a stack trace, and a post may make very many.
    error ? { issues: error.issues } : { value: data };
  const mayStrand = schema._zod && holds('hasTransform');
  if ((options.canWait && mayStrand) || knownAsync.has(schema)) {
    return runnable(schema).safeParseAsync!(value).then(toResult);
  }
  try {
    return schema._zod ? runOnce(schema._zod, value) : toResult(runnable(schema).safeParse(value));
  } catch (error) {
    // An async transform of `zod/mini`, or any async step of Zod 3, shows itself only by throwing.
    if (!/synchronous parse/i.test(String(error))) throw error;
    knownAsync.add(schema);
    return run(schema, value, options, holds);
  }
}

function pass({ _zod: internals }: ZodSchema): boolean {
  // Zod 3 is run as a copy, which passes it anyway.
  if (!internals) return true;
  return intercept(internals, 'run', (payload: Payload): Payload | false => {
    return payload.value instanceof Decided && { ...payload, value: payload.value.output };
  });
}

function withFields(schema: ZodSchema, fields: object): object {
  const Kind = schema._zod?.constr ?? (schema.constructor as Internals['constr']);
  return new Kind({ ...definitionOf(schema), shape: schema._zod ? fields : () => fields });
}

export const zod: Library = { describe, run, pass, withFields };
