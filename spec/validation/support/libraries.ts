/** The same vocabulary of schemas, in each library. A library leaves out what it cannot say. */
import { type } from 'arktype';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { z as zod3 } from 'zod-3';
import { z as earlyZod } from 'zod-4-early';
import * as mini from 'zod/mini';

const isCode = (text) => /^[A-Z]\d$/.test(text);
const lengthOf = (text) => text.length;

const classic = (z) => ({
  text: () => z.string(),
  word: () => z.string().min(2),
  email: () => z.string().email(),
  code: () => z.string().refine(isCode),
  length: () => z.string().min(2).transform(lengthOf),
  number: () => z.number().min(1),
  coerced: () => z.coerce.number().min(1),
  bigint: () => z.bigint(),
  date: () => z.date(),
  boolean: () => z.boolean(),
  tick: () => z.literal(true),
  size: () => z.enum(['s', 'm']),
  level: () => z.union([z.literal(1), z.literal(2)]),
  auto: () => z.union([z.literal('auto'), z.number()]),
  file: () => z.instanceof(File),
  optional: (inner) => inner.optional(),
  nullable: (inner) => inner.nullable(),
  defaulted: (inner, value) => inner.default(value),
  fallback: (inner, value) => inner.catch(value),
  object: (fields) => z.object(fields),
  list: (item) => z.array(item),
  tuple: (first, rest) => z.tuple([first]).rest(rest),
  record: (value) => z.record(z.string(), value),
  variant: (members) =>
    z.discriminatedUnion(
      'kind',
      Object.entries(members).map(([kind, value]) => z.object({ kind: z.literal(kind), value })),
    ),
  tree: (value) => {
    const tree = z.object({ value, next: z.lazy(() => tree).optional() });
    return tree;
  },
});

const zodMini = {
  ...classic(mini),
  word: () => mini.string().check(mini.minLength(2)),
  email: () => mini.email(),
  code: () => mini.string().check(mini.refine(isCode)),
  length: () => mini.pipe(zodMini.word(), mini.transform(lengthOf)),
  number: () => mini.number().check(mini.gte(1)),
  coerced: () => mini.coerce.number().check(mini.gte(1)),
  optional: mini.optional,
  nullable: mini.nullable,
  defaulted: mini._default,
  fallback: mini.catch,
  tuple: (first, rest) => mini.tuple([first], rest),
  tree: (value) => {
    const tree = mini.object({ value, next: mini.optional(mini.lazy(() => tree)) });
    return tree;
  },
};

const valibot = {
  text: () => v.string(),
  word: () => v.pipe(v.string(), v.minLength(2)),
  email: () => v.pipe(v.string(), v.email()),
  code: () => v.pipe(v.string(), v.check(isCode)),
  length: () => v.pipe(valibot.word(), v.transform(lengthOf)),
  number: () => v.pipe(v.number(), v.minValue(1)),
  bigint: () => v.bigint(),
  date: () => v.date(),
  boolean: () => v.boolean(),
  tick: () => v.literal(true),
  size: () => v.picklist(['s', 'm']),
  level: () => v.picklist([1, 2]),
  auto: () => v.union([v.literal('auto'), v.number()]),
  file: () => v.file(),
  optional: (inner) => v.optional(inner),
  nullable: (inner) => v.nullable(inner),
  defaulted: v.optional,
  fallback: v.fallback,
  object: (fields) => v.object(fields),
  list: (item) => v.array(item),
  tuple: (first, rest) => v.tupleWithRest([first], rest),
  record: (value) => v.record(v.string(), value),
  variant: (members) =>
    v.variant(
      'kind',
      Object.entries(members).map(([kind, value]) => v.object({ kind: v.literal(kind), value })),
    ),
  tree: (value) => {
    const tree = v.object({ value, next: v.optional(v.lazy(() => tree)) });
    return tree;
  },
};

const yupWords = {
  text: () => yup.string().defined(),
  word: () => yup.string().defined().min(2),
  email: () =>
    yup
      .string()
      .defined()
      .matches(/^\w+@\w+\.\w+$/),
  code: () =>
    yup
      .string()
      .defined()
      .test('code', 'No code', (text) => text == null || isCode(text)),
  number: () => yup.number().required().min(1),
  boolean: () => yup.boolean().defined(),
  size: () => yup.string().defined().oneOf(['s', 'm']),
  level: () => yup.mixed().defined().oneOf([1, 2]),
  optional: (inner) => (inner.type === 'object' ? inner.default(undefined) : inner).optional(),
  nullable: (inner) => inner.nullable(),
  defaulted: (inner, value) => inner.default(value),
  object: (fields) => yup.object(fields),
  list: (item) => yup.array(item).defined(),
};

// Being optional belongs to the key, so only `object` takes what `optional` and `defaulted` give.
const arktype = {
  text: () => type('string'),
  word: () => type('string >= 2'),
  email: () => type('string.email'),
  code: () => type('string').narrow(isCode),
  length: () => type('string >= 2').pipe(lengthOf),
  number: () => type('number >= 1'),
  bigint: () => type('bigint'),
  date: () => type('Date'),
  boolean: () => type('boolean'),
  tick: () => type('true'),
  size: () => type("'s' | 'm'"),
  level: () => type('1 | 2'),
  auto: () => type("'auto' | number"),
  file: () => type('File'),
  optional: (inner) => inner.optional(),
  defaulted: (inner, value) => inner.default(typeof value === 'object' ? () => value : value),
  nullable: (inner) => inner.or('null'),
  object: (fields) => type(fields),
  list: (item) => item.array(),
  tuple: (first, rest) => type([first, '...', rest.array()]),
  record: (value) => type({ '[string]': value }),
  variant: (members) =>
    Object.entries(members)
      .map(([kind, value]) => type({ kind: type.unit(kind), value }))
      .reduce((all, member) => all.or(member)),
};

export const libraries = {
  'Zod 3': classic(zod3),
  'Zod 4.0': classic(earlyZod),
  'Zod 4': classic(z),
  'zod/mini': zodMini,
  Valibot: valibot,
  Yup: yupWords,
  ArkType: arktype,
};
