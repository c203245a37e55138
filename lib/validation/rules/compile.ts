import { TYPE_NAMES } from '../../values/convert.js';
import type { TypeName } from '../../values/convert.js';
import { mistake } from '../../values/mistake.js';
import { joinPath, parsePath } from '../../values/path.js';
import { isPlainObject, mapValues } from '../../values/structure.js';
import type { Structure } from '../../values/structure.js';
import type { Message } from '../messages/types.js';
import { isStandardSchema } from '../schemas/standard-schema.js';
import { SETTINGS, isValidArgument, readArgument } from './arguments.js';
import { BUILT_IN_RULES } from './built-in-rules.js';
import type { ArgKind } from './built-in-rules.js';
import { resolveCopies } from './copy.js';
import { adviceOnArgument, adviceOnRule, adviceOnType } from './schema-advice.js';
import { ANY_ITEM, mergeSchemas, registeredRule } from './schema-node.js';
import type { Rule, SchemaNode } from './schema-node.js';
import type { CustomRule, CustomRules } from './types.js';

/** The field being compiled. */
interface CompileContext {
  path: string;
  customRules: CustomRules | undefined;
}

function wrongArgument(name: string, kind: ArgKind | 'condition', { path }: CompileContext): never {
  mistake(
    `Wrong argument for "${name}" on "${path}".`,
    process.env.NODE_ENV !== 'production' && adviceOnArgument(kind),
  );
}

/** Constructors are known by name, as `File` is not a global everywhere. */
function constructedType(spec: unknown): TypeName | undefined {
  if (typeof spec !== 'function' || !spec.prototype || !/^[A-Z]/.test(spec.name)) return undefined;
  // Fake timers put a class of another name in the place of `Date`.
  return 'UTC' in spec ? 'date' : namedType(spec.name.toLowerCase());
}

function namedType(spec: unknown): TypeName | undefined {
  return TYPE_NAMES.find((name) => name === spec);
}

/** Whether `spec` is written `{ value, message }`. */
function hasMessage(spec: unknown): spec is { value?: unknown; message?: Message } {
  const keys = isPlainObject(spec) ? Object.keys(spec) : [];
  return keys.length > 0 && keys.every((key) => key === 'value' || key === 'message');
}

function compileRule(name: string, spec: unknown, context: CompileContext): Rule | undefined {
  const { value: arg, message } = hasMessage(spec) ? { value: true, ...spec } : { value: spec };
  if (isStandardSchema(arg) && !isStandardSchema(spec)) return { name, message, standard: arg };
  const isFunction = typeof arg === 'function' && !constructedType(arg) && !isStandardSchema(arg);
  if (isFunction && name !== 'required') return { name, message, test: arg as CustomRule };
  if (arg === undefined || (name !== 'equals' && (arg === false || arg === null))) return undefined;
  if (name === 'required') {
    return isFunction || arg === true
      ? { name, message, arg }
      : wrongArgument(name, 'condition', context);
  }
  if (registeredRule(context.customRules, name)?.test) return { name, message, arg };

  const builtIn = BUILT_IN_RULES.get(name);
  if (!builtIn) {
    mistake(
      `Unknown rule "${name}" on "${context.path}".`,
      process.env.NODE_ENV !== 'production' && adviceOnRule(name, spec, context.customRules),
    );
  }
  if (!isValidArgument(builtIn.takes, arg)) wrongArgument(name, builtIn.takes, context);
  return { name, message, arg, builtIn };
}

function compileType(spec: unknown, context: CompileContext): SchemaNode {
  const simple = (type: unknown): TypeName | undefined => constructedType(type) ?? namedType(type);
  const type = simple(spec);
  if (type) return { rules: [], type };
  if (Array.isArray(spec) && spec.length < 2) {
    const inItem = { ...context, path: joinPath(context.path, ANY_ITEM) };
    const item = (namedType(spec[0]) ? compileType : compileField)(spec[0], inItem);
    return { rules: [], type: 'array', children: new Map([[ANY_ITEM, item]]) };
  }
  // A group may have fields named "value" and "message", but a field's rules are not prose.
  if (hasMessage(spec) && simple(spec.value) && spec.message && !isFieldSchema(spec.message)) {
    return { ...compileType(spec.value, context), typeMessage: spec.message };
  }
  if (isStandardSchema(spec)) return compileField(spec, context);
  if (isPlainObject(spec)) return { ...compileFields(spec, context), type: 'object' };
  mistake(
    `Unknown type "${String(typeof spec === 'function' ? spec.name : spec)}" on "${context.path}".`,
    process.env.NODE_ENV !== 'production' && adviceOnType(spec),
  );
}

function isFieldSchema(spec: unknown): boolean {
  const isRules = isPlainObject(spec) && !spec.byLocale;
  return isRules || Array.isArray(spec) || isStandardSchema(spec) || !!constructedType(spec);
}

/** These names came after the first release, so a program may have a rule of its own under one. */
function isOwnRule(name: string, spec: unknown, { customRules }: CompileContext): boolean {
  if (name !== 'defaultValue' && name !== 'multipleOf') return false;
  const arg = hasMessage(spec) ? spec.value : spec;
  return typeof arg === 'function' || !!registeredRule(customRules, name)?.test;
}

function compileRules(spec: Structure, context: CompileContext): SchemaNode {
  const node: SchemaNode = spec.type == null ? { rules: [] } : compileType(spec.type, context);
  for (const [name, arg] of Object.entries(spec)) {
    const setting = isOwnRule(name, arg, context) ? undefined : SETTINGS.get(name);
    if (name === 'type' || arg === undefined) continue;
    if (setting) {
      if (!isValidArgument(setting, arg)) wrongArgument(name, setting, context);
      Object.assign(node, { [name]: arg });
    } else if (name === 'when') {
      if (typeof arg === 'function') node.when = arg as SchemaNode['when'];
      else if (arg === false) node.when = () => false;
      else if (arg !== true) wrongArgument(name, 'condition', context);
    } else if (name === 'warn') {
      const { rules, message } = compileField(arg, context);
      node.rules.push(
        ...rules.map((r) => ({ ...r, message: r.message ?? message, isWarning: true })),
      );
    } else {
      const rule = compileRule(name, arg, context);
      if (rule) node.rules.push(rule);
      else (node.declined ??= []).push(name);
    }
  }
  return node;
}

/** `'minLength:8'` as `{ minLength: 8 }`. */
function readRuleString(text: string, context: CompileContext): Structure {
  const [name = '', ...rest] = text.split(':');
  const kind = SETTINGS.get(name) ?? BUILT_IN_RULES.get(name)?.takes;
  if (!rest.length) return { [name]: true };
  if (isOwnRule(name, text, context)) return { [name]: rest.join(':') };
  return { [name]: readArgument(name === 'required' ? 'flag' : kind, rest.join(':')) };
}

/** Compiles what is declared for one field, in any of its forms. */
export function compileField(spec: unknown, context: CompileContext): SchemaNode {
  if (isStandardSchema(spec)) return { rules: [{ name: 'schema', standard: spec }] };
  if (spec == null || spec === false) return { rules: [] };
  if (typeof spec === 'string') return compileRules(readRuleString(spec, context), context);
  if (isPlainObject(spec)) return compileRules(spec, context);
  if (constructedType(spec)) return compileType(spec, context);
  if (Array.isArray(spec)) {
    if (spec.length === 1 && spec[0] && typeof spec[0] !== 'string') {
      return compileType(spec, context);
    }
    return spec.reduce<SchemaNode>((all, part) => mergeSchemas(all, compileField(part, context)), {
      rules: [],
    });
  }
  mistake(
    `Invalid rules for "${context.path}".`,
    process.env.NODE_ENV !== 'production' &&
      'Give a type, a rules object, a list of rule strings or a Standard Schema. A function needs a name: { myRule: (value) => … }.',
  );
}

function compileFields(fields: Structure, context: CompileContext): SchemaNode {
  const group: SchemaNode = { rules: [] };
  for (const [path, spec] of Object.entries(fields)) {
    const keys = parsePath(path);
    const field = compileField(spec, { ...context, path: keys.reduce(joinPath, context.path) });
    let node = group;
    for (const key of keys) {
      const children = (node.children ??= new Map<string, SchemaNode>());
      node = children.get(key) ?? { rules: [] };
      children.set(key, node);
    }
    Object.assign(node, mergeSchemas(node, field));
  }
  return group;
}

/** Compiles a whole schema. Throws on any mistake in it. */
export function compileSchema(schema: unknown, customRules: CustomRules | undefined): SchemaNode {
  const context = { path: '', customRules };
  if (isStandardSchema(schema)) return compileField(schema, context);
  if (!isPlainObject(schema)) {
    mistake(
      'Invalid schema.',
      process.env.NODE_ENV !== 'production' &&
        'Give a Standard Schema, or a map from each path to its rules: { email: { required: true } }.',
    );
  }
  const root = compileFields(schema, context);
  resolveCopies(root);
  return root;
}

function asTextTypes({ type, children }: SchemaNode): SchemaNode {
  const node: SchemaNode = { rules: [] };
  if (type) node.readAs = type;
  children?.forEach((child, key) => (node.children ??= new Map()).set(key, asTextTypes(child)));
  return node;
}

/** The `types` option for a form. As in a `Validator`, it converts, and leaves refusing to the schema. */
export function compileTextTypes(types: Record<string, unknown>): SchemaNode {
  return asTextTypes(compileTypes(types));
}

/** Compiles the `types` option: path → the type that text is read as. */
export function compileTypes(types: Record<string, unknown> = {}): SchemaNode {
  return compileSchema(
    mapValues(types, (type) => ({ type })),
    undefined,
  );
}
