import { convert } from '../../values/convert.js';
import type { TypeName } from '../../values/convert.js';
import { isEqual } from '../../values/equality.js';
import { NATIVE } from '../../values/numbers.js';
import type { Reading } from '../../values/numbers.js';
import type { Keys } from '../../values/path.js';
import { getOwn, isCollection, keysOf } from '../../values/structure.js';
import { isBlankText, toHalfWidth, trimText } from '../../values/text.js';
import type { Message } from '../messages/types.js';
import { shapeOf } from '../schemas/shape.js';
import type { Shape } from '../schemas/shape.js';
import type { StandardSchema } from '../schemas/standard-schema.js';
import type { BuiltInRule } from './built-in-rules.js';
import type { Computed } from './computed.js';
import type { Condition, CustomRule, CustomRules, RuleContext } from './types.js';

/** One rule on one field. */
export interface Rule {
  name: string;
  arg?: unknown;
  /** Gives the argument of a built-in rule, each time that it runs. */
  computeArg?: (context: RuleContext) => unknown;
  message?: Message | undefined;
  isWarning?: boolean;
  /** A rule has at most one of these three. With none, it is `required` or a registered rule. */
  builtIn?: BuiltInRule | undefined;
  test?: CustomRule;
  standard?: StandardSchema;
}

/** Everything that is declared for one path, in one form however it was written. */
export interface SchemaNode {
  rules: Rule[];
  children?: Map<string, SchemaNode>;
  type?: TypeName;
  /** From a form's `types` option: what text is read as. Unlike `type`, it refuses nothing. */
  readAs?: TypeName;
  typeMessage?: Message;
  label?: string;
  message?: Message;
  trim?: boolean;
  debounce?: number;
  checkEmpty?: boolean;
  computed?: Computed;
  when?: Condition;
  copy?: string;
  /** The starting value, where a form's defaults have none. */
  defaultValue?: unknown;
  /** The field is a lone checkbox, where `required` means ticked. */
  isCheckbox?: boolean;
  /** The field is a native number input, which reads text the same way in every locale. */
  isNumberInput?: boolean;
  /** A `FieldGroup` is mounted here, so the rules run even while there is no value. */
  isGroup?: boolean;
  /** The rules written as `false`, which `copy` therefore does not bring in. */
  declined?: string[];
}

export const ANY_ITEM = '*';

function repeats(a: Rule, b: Rule): boolean {
  return (
    a.name === b.name &&
    a.test === b.test &&
    a.computeArg === b.computeArg &&
    a.standard === b.standard &&
    !a.isWarning === !b.isWarning &&
    isEqual(a.arg, b.arg)
  );
}

/** The rules of both, with the settings of `over` where both have one. */
export function mergeSchemas(base: SchemaNode, over: SchemaNode | undefined): SchemaNode;
export function mergeSchemas(base?: SchemaNode, over?: SchemaNode): SchemaNode | undefined;
export function mergeSchemas(base?: SchemaNode, over?: SchemaNode): SchemaNode | undefined {
  if (!base || !over) return base ?? over;
  const merged = { ...base, ...over, rules: [...base.rules] };
  for (const rule of over.rules) {
    const twin = merged.rules.findIndex((other) => repeats(rule, other));
    if (twin < 0) merged.rules.push(rule);
    else if (rule.message) merged.rules[twin] = rule;
  }
  const [first, second] = [base.when, over.when];
  if (first && second) merged.when = (context) => first(context) && second(context);
  if (base.children && over.children) {
    const children = (merged.children = new Map(base.children));
    over.children.forEach((child, key) =>
      children.set(key, mergeSchemas(children.get(key), child)!),
    );
  }
  return merged;
}

export function childSchema(parent: SchemaNode | undefined, key: string): SchemaNode | undefined {
  const children = parent?.children;
  return children && mergeSchemas(children.get(ANY_ITEM), children.get(key));
}

export function schemaAt(root: SchemaNode | undefined, keys: Keys): SchemaNode | undefined {
  return keys.reduce(childSchema, root);
}

/** The reading of the Standard Schema that is among this node's own rules. */
export function ownShape(schema: SchemaNode | undefined): Shape | undefined {
  const standard = schema?.rules.find((rule) => rule.standard && !rule.isWarning)?.standard;
  return standard && shapeOf(standard);
}

/** The keys below `schema` that have rules: those it names, and for `*` those of `value`. */
export function declaredKeys({ children, type }: SchemaNode, value: () => unknown): string[] {
  if (!children?.has(ANY_ITEM)) return children ? [...children.keys()] : [];
  const hasItems = type !== 'array' || Array.isArray(value());
  const keys = new Set([...(hasItems ? keysOf(value()) : []), ...children.keys()]);
  keys.delete(ANY_ITEM);
  return [...keys];
}

function skipsEmpty({ name, standard, builtIn, isWarning }: Rule, schema: SchemaNode): boolean {
  if (standard || isWarning || name === 'required') return false;
  return !(builtIn ? builtIn.checksEmpty : schema.checkEmpty);
}

/** What a widget gives in place of a list, a file or no number. */
function cleanOther(value: unknown, { type, rules }: SchemaNode): unknown {
  if (Number.isNaN(value)) return type || rules.some((rule) => !rule.standard) ? undefined : value;
  if (!isCollection(value)) return value;
  const items = [...value];
  if (type === 'file' && items.length < 2) return items[0];
  return type === 'array' ? items : value;
}

/** A leaf as rules see it and as it is handed over: in its type, and trimmed if asked. */
export function cleanLeaf(
  value: unknown,
  schema: SchemaNode | undefined,
  reading: Reading,
): unknown {
  if (!schema) return value;
  if (typeof value !== 'string') return cleanOther(value, schema);
  // White space that no rule has looked at must not come out as if it had passed.
  let text =
    isBlankText(value) && schema.rules.some((rule) => skipsEmpty(rule, schema)) ? '' : value;
  let trims = schema.trim;
  for (const { builtIn, isWarning } of schema.rules) {
    if (builtIn?.trims && !isWarning) trims ??= true;
    if (builtIn?.needsHalfWidth) text = toHalfWidth(text);
  }
  return convert(
    trims ? trimText(text) : text,
    schema.type ?? schema.readAs,
    schema.isNumberInput ? NATIVE : reading,
  );
}

export function registeredRule(
  customRules: CustomRules | undefined,
  name: string,
): { test?: CustomRule; message?: Message } | undefined {
  // `getOwn` loses the type of what it finds.
  const entry = getOwn(customRules, name) as CustomRules[string] | undefined;
  return typeof entry === 'function' ? { test: entry } : entry;
}

/** The user's function behind `rule`, if there is one. */
export function customTest(rule: Rule, customRules?: CustomRules): CustomRule | undefined {
  return rule.test ?? (customRules && registeredRule(customRules, rule.name)?.test);
}
