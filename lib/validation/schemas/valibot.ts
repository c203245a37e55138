import { Decided, UNREADABLE, intercept, leafType } from './library.js';
import type { Library, Part } from './library.js';

/** @external */
interface Dataset {
  value?: unknown;
  typed?: boolean;
  issues?: unknown;
}

/** @external A schema or an action. Each type has only some of these. */
interface Step {
  kind: string;
  type: string;
  async: boolean;
  message?: unknown;
  requirement?: unknown;
  pipe?: [Step, ...Step[]];
  fallback?: unknown;
  default?: unknown;
  literal?: unknown;
  class?: { name: string };
  options: Step[];
  wrapped?: Step;
  entries?: object;
  items?: Step[];
  item?: Step;
  rest?: Step;
  value?: Step;
  getter(): Step;
  /** The function that made it. */
  reference(entries: object): Step;
  '~run'(dataset: Dataset, config: object): Dataset;
}

/** What a loose object takes under any other key. */
const ANYTHING: Partial<Step> = { type: 'any' };

function isStockCheck({ kind, type, async }: Step): boolean {
  return kind === 'validation' && !async && !type.includes('check');
}

function isMinLengthOfOne({ type, requirement }: Step): boolean {
  return type === 'non_empty' || (type === 'min_length' && requirement === 1);
}

function describePipe([first, ...steps]: [Step, ...Step[]]): Part {
  const part = describe(first);
  // After a transformation, the checks are of another value. Trimming leaves a blank as it is.
  const end = steps.findIndex(
    ({ kind, type }) => kind === 'transformation' && !/^(trim|to_.+_case)/.test(type),
  );
  const checks = (end < 0 ? steps : steps.slice(0, end)).filter(isStockCheck);
  return {
    ...part,
    hasCode: part.hasCode || !part.type || checks.length < steps.length,
    checksFieldsApart:
      part.checksFieldsApart && steps.every(({ type }) => /length|non_empty/.test(type)),
    hasMinLengthOfOne: part.hasMinLengthOfOne || checks.some(isMinLengthOfOne),
    refuses: (value) =>
      part.refuses?.(value) ||
      checks.some((check) => check['~run']({ typed: true, value }, {}).issues),
  };
}

function describeWrapper({ type, wrapped, default: given }: Step): Part {
  const inner = [wrapped!];
  if (type.startsWith('non_')) {
    return type === 'non_nullable' ? { inner } : { inner, isOptional: false };
  }
  return {
    inner,
    isOptional: /optional|nullish/.test(type) || undefined,
    choices: type.startsWith('null') ? [null] : type === 'undefinedable' ? [undefined] : [],
    getDefault: given == null || typeof given === 'function' ? undefined : () => given,
  };
}

function describeType(schema: Step): Part {
  const { type, entries, items, item, rest, options } = schema;
  if (schema.wrapped) return describeWrapper(schema);
  if (entries) {
    const others = type === 'loose_object' ? ANYTHING : rest;
    return { type: 'object', fields: entries, rest: others, checksFieldsApart: true };
  }
  if (items ?? item) {
    return { type: 'array', fields: items, rest: item ?? rest, checksFieldsApart: !items };
  }
  switch (type) {
    case 'record':
      return { type: 'object', rest: schema.value };
    case 'literal':
    case 'undefined':
      return { choices: [schema.literal] };
    case 'null':
      return { choices: [null] };
    case 'picklist':
    case 'enum':
      return { choices: options };
    case 'union':
    case 'variant':
      return { inner: options };
    case 'intersect':
      return { inner: options, hasCode: true, isIntersection: true };
    case 'lazy':
      // One that looks at its input, or waits, is another schema each time.
      return schema.getter.length || schema.async ? UNREADABLE : { inner: [schema.getter()] };
  }
  const leaf = leafType(schema.class?.name ?? type);
  return leaf ? { type: leaf, hasOwnMessage: !!schema.message } : UNREADABLE;
}

function describe(schema: Step): Part {
  const part = schema.pipe ? describePipe(schema.pipe) : describeType(schema);
  return 'fallback' in schema ? { ...part, isOptional: true, hasFallback: true } : part;
}

function pass(schema: Step): boolean {
  return intercept(schema, '~run', ({ value }: Dataset): Dataset | false => {
    return value instanceof Decided && { typed: true, value: value.output };
  });
}

/** It runs as the original does, so one that `v.message` has wrapped still checks all its keys. */
function withFields(schema: Step, entries: object): object {
  const { message, rest } = schema;
  return Object.assign(schema.reference(entries), { message, rest, '~run': schema['~run'] });
}

export const valibot: Library = { describe, pass, withFields };
