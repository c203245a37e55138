/** Compiles the rules that are given on a component. Equal rules give the very same result. */
import type { TypeName } from '../values/convert.js';
import { isEqual } from '../values/equality.js';
import { childSchema, compileField } from '../validation/index.js';
import type { SchemaNode } from '../validation/index.js';
import { RULE_ATTRIBUTES, compileAttributes } from '../store/attributes.js';
import type { FieldNode } from '../store/model.js';
import { pathOf } from '../store/tree.js';
import type { Props } from './merge-props.js';
import { screenOf } from './screen.js';
import type { CompiledRules } from './screen.js';
import type { Place } from './watcher.js';

/** Enough for the fields of one row, which is what repeats in a large form. */
const RECENT_RULES = 12;
const MAX_ATTRIBUTE_SETS = 500;

const byAttributes = new Map<string, SchemaNode>();

export const GROUP_SCHEMA: SchemaNode = { rules: [], isGroup: true };
export const LIST_SCHEMA: SchemaNode = { rules: [], type: 'array' };

export function compileRules(
  spec: unknown,
  node: FieldNode,
  previous: CompiledRules | undefined,
): CompiledRules | undefined {
  if (!spec) return undefined;
  const screen = screenOf(node.store);
  const {
    options: { customRules },
    recentRules,
  } = screen;
  const ruleNames = customRules ? Object.keys(customRules).join() : '';
  const fits = (known: CompiledRules): boolean =>
    known.ruleNames === ruleNames && isEqual(known.spec, spec);
  let compiled = previous && fits(previous) ? previous : recentRules.find(fits);
  if (!compiled) {
    compiled = { spec, ruleNames, schema: compileField(spec, { path: pathOf(node), customRules }) };
    screen.recentRules = [compiled, ...recentRules.slice(0, RECENT_RULES)];
  }
  return compiled;
}

export function attributeRules(
  attributes: Props,
  type: TypeName | undefined,
): SchemaNode | undefined {
  let key = '';
  for (const name of RULE_ATTRIBUTES) {
    if (attributes[name] !== undefined) key += `\0${name}=${String(attributes[name])}`;
  }
  if (!key && !attributes.isCheckbox) return undefined;
  key += `\0${type}${attributes.isCheckbox as string}`;
  if (byAttributes.size > MAX_ATTRIBUTE_SETS) byAttributes.clear();
  if (!byAttributes.has(key)) byAttributes.set(key, compileAttributes(attributes, type));
  return byAttributes.get(key);
}

/** What the form's schema says of `node`. Unlike `node.schema`, this is known before it mounts. */
function formSchemaOf({ parent, key, store }: FieldNode): SchemaNode | undefined {
  return parent ? childSchema(parent.schema ?? formSchemaOf(parent), key) : store.schema;
}

/** The first answer of `ask`, from the component's own rules or else from the form's schema. */
export function declared<Answer>(
  { node, rules }: Pick<Place, 'node'> & { rules: CompiledRules | undefined },
  ask: (schema: SchemaNode) => Answer,
): Answer | undefined {
  const own = rules && ask(rules.schema);
  const inherited = own ? undefined : formSchemaOf(node);
  return inherited ? ask(inherited) : own;
}
