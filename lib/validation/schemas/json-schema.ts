/** Learns from a Standard Schema's JSON Schema which types its posted text should be read as. */
import { convert } from '../../values/convert.js';
import type { TypeName } from '../../values/convert.js';
import { NATIVE } from '../../values/numbers.js';
import { getIn, getOwn, hasOwn, isObject, isPlainObject, toList } from '../../values/structure.js';
import type { Structure } from '../../values/structure.js';
import { ANY_ITEM, mergeSchemas } from '../rules/schema-node.js';
import type { SchemaNode } from '../rules/schema-node.js';
import type { StandardSchema } from './standard-schema.js';

/** A schema node that only tells how to read a post. It may be cyclic. */
export interface PostedShape extends SchemaNode {
  isNullable?: boolean;
  /** The children that may be left out, and so are not made up when nothing was posted for them. */
  optional?: Set<string>;
  /** What a post makes of no answer, which is `''`, `[]` or `false`, would fail. */
  refusesBlank?: boolean;
  /** For a union of objects: the members whose fixed values agree with those that `read` gives. */
  narrow?(shape: PostedShape, read: (key: string) => unknown): PostedShape;
}

const TYPES: Record<string, TypeName | undefined> = {
  string: 'string',
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  array: 'array',
  object: 'object',
  date: 'date',
};

/** @external */
interface ZodPart {
  zodSchema: { type?: string };
  jsonSchema: Structure;
}

/** JSON Schema has no dates. These ask Zod and ArkType to mark one instead of giving up. */
const LENIENT: Record<string, object | undefined> = {
  zod: {
    unrepresentable: 'any',
    override(found: ZodPart): void {
      if (found.zodSchema.type === 'date') found.jsonSchema.type = 'date';
    },
  },
  arktype: {
    fallback: { date: () => ({ type: 'date' }), default: (found: Structure) => found.base },
  },
};

/** @external */
interface Convertible {
  jsonSchema?: { input(options: object): unknown };
}

function jsonSchemaOf(schema: StandardSchema): unknown {
  const standard: StandardSchema['~standard'] & Convertible = schema['~standard'];
  try {
    const libraryOptions = LENIENT[standard.vendor];
    return standard.jsonSchema?.input({ target: 'draft-2020-12', libraryOptions });
  } catch {
    // Converting is optional, and the `types` option stands in for it.
    return undefined;
  }
}

/** The plain schemas that `json` stands for, through references, unions and intersections. */
function alternatives(json: unknown, root: unknown, seen = new Set<unknown>()): Structure[] {
  if (!isPlainObject(json) || seen.has(json)) return [];
  seen.add(json);
  const referred = typeof json.$ref === 'string' && getIn(root, json.$ref.split('/').slice(1));
  const parts = [referred, json.anyOf, json.oneOf, json.allOf].flat();
  return [json, ...parts.flatMap((part) => alternatives(part, root, seen))];
}

function choicesOf(json: unknown): readonly unknown[] {
  return hasOwn(json, 'const') ? [json.const] : toList(getOwn(json, 'enum'));
}

function takesBlank(json: Structure): boolean {
  const choices = choicesOf(json);
  if (choices.length) return choices.includes('') || choices.includes(false);
  const isDemanding = json.format ?? json.pattern ?? json.minLength ?? json.minItems;
  return !isDemanding && typesOf(json).some((type) => /string|array|boolean/.test(String(type)));
}

function agrees(group: Structure, read: (key: string) => unknown): boolean {
  return Object.entries(group.properties as Structure).every(([key, child]) => {
    const [[fixed, ...others], posted] = [choicesOf(child), read(key)];
    if (fixed === undefined || others.length) return true;
    if (typeof fixed === 'boolean') return fixed === (convert(posted, 'boolean', NATIVE) ?? false);
    return !posted || String(fixed) === String(posted);
  });
}

function typesOf(json: Structure): unknown[] {
  if (json.type) return [...toList(json.type)];
  return choicesOf(json).map((choice) => (choice === null ? 'null' : typeof choice));
}

function childrenOf(json: Structure): [string, unknown][] {
  const named = [json.properties, json.prefixItems].filter(isObject).flatMap(Object.entries);
  const rest = [json.items, json.additionalProperties].find(isPlainObject);
  return rest && !named.length ? [[ANY_ITEM, rest]] : named;
}

export function shapeOf(schema: StandardSchema): PostedShape {
  const root = jsonSchemaOf(schema);
  const ids = new Map<unknown, number>();
  const shapes = new Map<string, PostedShape>();

  const build = (sources: unknown[]): PostedShape => {
    const options = sources.flatMap((source) => alternatives(source, root));
    for (const option of options) if (!ids.has(option)) ids.set(option, ids.size);
    const id = [...new Set(options.map((option) => ids.get(option)))].sort().join();
    const known = shapes.get(id);
    if (known) return known;

    const names = options.flatMap(typesOf);
    const types = new Set(names.flatMap((name) => TYPES[String(name)] ?? []));
    const shape: PostedShape = { rules: [], isNullable: names.includes('null') };
    shape.refusesBlank = names.length > 0 && !options.some(takesBlank);
    // Text that may stay text is left alone, unless only as a fixed word such as ''.
    const isText = options.some(
      (option) => option.type === 'string' && !('const' in option) && !option.enum,
    );
    if (types.size > 1 && !isText) types.delete('string');
    if (types.size === 1) [shape.type] = types;
    shapes.set(id, shape);

    const children = new Map<string, unknown[]>();
    for (const [key, child] of options.flatMap(childrenOf)) {
      children.set(key, [...(children.get(key) ?? []), child]);
    }
    const groups = options.filter((option) => option.properties);
    const isOptional = (key: string): boolean =>
      groups.some((group) => !toList(group.required).includes(key));
    shape.optional = new Set([...children.keys()].filter(isOptional));
    if (children.size) {
      shape.children = new Map([...children].map(([key, sources]) => [key, build(sources)]));
    }
    if (groups.length > 1) {
      shape.narrow = (merged, read) => {
        const members = groups.filter((group) => agrees(group, read));
        // Types that were declared over this shape are not in its members.
        return members.length && merged.children === shape.children ? build(members) : merged;
      };
    }
    return shape;
  };
  return build([root]);
}

/** `schema` with the types that its fields' own Standard Schemas expect. */
export function withFieldShapes(schema: SchemaNode): SchemaNode {
  const children = schema.children && [...schema.children];
  const own = children
    ? {
        ...schema,
        children: new Map(children.map(([key, child]) => [key, withFieldShapes(child)])),
      }
    : schema;
  const standard = schema.rules.find((rule) => rule.standard && !rule.isWarning)?.standard;
  return standard ? mergeSchemas(shapeOf(standard), own) : own;
}
