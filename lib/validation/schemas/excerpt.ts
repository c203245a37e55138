/** Cuts a schema down to one field, so that a keystroke need not check the rest of the form. */
import { memoised, memoisedByText } from '../../values/memoised.js';
import { formatPath, parsePath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import { getOwn, isPlainObject } from '../../values/structure.js';
import { Decided } from './library.js';
import { libraryOf, shapeOf } from './shape.js';
import type { Shape } from './shape.js';
import type { StandardSchema } from './standard-schema.js';

/** A schema that finds at `keys` what the whole would find there, and looks at nothing else. */
export interface Excerpt {
  schema: StandardSchema;
  /** The field, or else its row, or the outermost group whose fields depend on each other. */
  keys: Keys;
  /** What to give `schema`, for the `value` at `keys`. */
  inputFor(value: unknown, isPresent: boolean): unknown;
}

/** A refinement, a union or an optional group has a say that depends on all the fields in it. */
function checksFieldsApart({ parts, sources }: Shape): boolean {
  const [part, other] = parts;
  return sources.length === 1 && !other && !!part!.checksFieldsApart && !part!.hasCode;
}

/** The start of `keys` that leads through such objects, and then perhaps into one list. */
function separateKeys(root: StandardSchema, keys: Keys, value: unknown): Keys {
  let shape = shapeOf(root);
  let group = value;
  for (const [depth, key] of keys.entries()) {
    const field = checksFieldsApart(shape) && shape.child(key);
    const isRow = field && shape.type === 'array' && Array.isArray(group);
    if (isRow && libraryOf(root).pass!(field.sources[0]!)) return keys.slice(0, depth + 1);
    if (!field || !shape.names(key) || !isPlainObject(group)) return keys.slice(0, depth);
    shape = field;
    group = getOwn(group, key);
  }
  return keys;
}

function narrowed(root: StandardSchema, shape: Shape, [key, ...rest]: Keys): object {
  const source = shape.sources[0]!;
  if (key === undefined || shape.type === 'array') return source;
  return libraryOf(root).withFields!(source, { [key]: narrowed(root, shape.child(key)!, rest) });
}

const narrowedByPath = /* @__PURE__ */ memoised((root: StandardSchema) =>
  memoisedByText((path) => narrowed(root, shapeOf(root), parsePath(path)) as StandardSchema),
);

const OTHER_ROW = /* @__PURE__ */ new Decided();

/** A list keeps its length, and the row its index, which a message may name. */
function surround(group: unknown, keys: Keys, value: unknown, isPresent: boolean): unknown {
  const [key, ...rest] = keys as [string, ...Keys];
  if (Array.isArray(group)) return group.map((_, index) => (index === +key ? value : OTHER_ROW));
  if (rest.length) return { [key]: surround(getOwn(group, key), rest, value, isPresent) };
  return isPresent ? { [key]: value } : {};
}

/** The least of `root` that checks the field at `keys`, in a value that is built as `last` is. */
export function excerptOf(root: StandardSchema, field: Keys, last: unknown): Excerpt | undefined {
  const keys = separateKeys(root, field, last);
  if (!keys.length) return undefined;
  return {
    schema: narrowedByPath(root)(formatPath(keys)),
    keys,
    inputFor: (value, isPresent) => surround(last, keys, value, isPresent),
  };
}
