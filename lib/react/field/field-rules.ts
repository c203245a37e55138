/** Compiles the rules that are given on a component. Equal rules give the very same result. */
import type { TypeName } from '../../values/convert.js';
import { isEqual } from '../../values/equality.js';
import { memoised } from '../../values/memoised.js';
import { childSchema, compileField } from '../../validation/index.js';
import type { SchemaNode } from '../../validation/index.js';
import { pathOf } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { RULE_ATTRIBUTES, compileAttributes } from '../../dom/index.js';
import { hostOf } from '../host/index.js';
import type { Props } from '../merge-props.js';
import type { Position } from '../subscription/index.js';
import type { Rendered } from './node-binding.js';

/** Rules from a `rules` prop, and what they were compiled from. */
export interface CompiledRules {
  spec: unknown;
  ruleNames: string;
  schema: SchemaNode;
}

/** Enough for the fields of one row, which is what repeats in a large form. */
const RECENT_RULES = 13;
const MAX_ATTRIBUTE_SETS = 500;
const ATTRIBUTE_NAMES = new Set<string>(RULE_ATTRIBUTES);

/** Fields of one form with the same rules share one compiled copy. */
const recentRulesOf = memoised((_: Store): CompiledRules[] => []);
const byAttributes = new Map<string, SchemaNode>();

export const GROUP_SCHEMA: SchemaNode = { rules: [], isGroup: true };
export const LIST_SCHEMA: SchemaNode = { rules: [], type: 'array' };

export function compileRules(
  spec: unknown,
  node: FieldNode,
  previous: CompiledRules | undefined,
): CompiledRules | undefined {
  if (!spec) return undefined;
  const { customRules } = hostOf(node.store).options;
  const recentRules = recentRulesOf(node.store);
  const ruleNames = customRules ? Object.keys(customRules).join() : '';
  const fits = (known: CompiledRules): boolean =>
    known.ruleNames === ruleNames && isEqual(known.spec, spec);
  let compiled = previous && fits(previous) ? previous : recentRules.find(fits);
  if (!compiled) {
    compiled = { spec, ruleNames, schema: compileField(spec, { path: pathOf(node), customRules }) };
    recentRules.unshift(compiled);
    recentRules.splice(RECENT_RULES);
  }
  return compiled;
}

export function attributeRules(
  attributes: Props,
  type: TypeName | undefined,
  isCheckbox: boolean,
): SchemaNode | undefined {
  let key = '';
  // A field has fewer props than there are such attributes, and a missing one is slow to look up.
  for (const name in attributes) {
    const value = ATTRIBUTE_NAMES.has(name) ? attributes[name] : undefined;
    if (value !== undefined) key += `\0${name}=${String(value)}`;
  }
  if (!key && !isCheckbox) return undefined;
  key += `\0${type}${isCheckbox}`;
  const known = byAttributes.get(key);
  if (known) return known;
  if (byAttributes.size > MAX_ATTRIBUTE_SETS) byAttributes.clear();
  return byAttributes.set(key, compileAttributes(attributes, type, isCheckbox)).get(key);
}

/** What the form's schema says of `node`. Unlike `node.schema`, this is known before it mounts. */
function formSchemaOf({ parent, key, store }: FieldNode): SchemaNode | undefined {
  return parent ? childSchema(parent.schema ?? formSchemaOf(parent), key) : store.rules.schema;
}

/** The first answer of `ask`, from the component's own rules or else from the form's schema. */
export function declared<Answer>(
  { node, rules }: Pick<Position, 'node'> & { rules: CompiledRules | undefined },
  ask: (schema: SchemaNode) => Answer,
): Answer | undefined {
  const own = rules && ask(rules.schema);
  const inherited = own ? undefined : formSchemaOf(node);
  return inherited ? ask(inherited) : own;
}

export function declaredType(rendered: Rendered<unknown>): TypeName | undefined {
  return declared(rendered, ({ type }) => type);
}
