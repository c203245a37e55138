import type { TypeName } from '../../values/convert.js';
import { boundForInput } from '../../values/date-bounds.js';
import { BUILT_IN_RULES, isValidArgument, readArgument } from '../../validation/index.js';
import type { BuiltInRule, SchemaNode } from '../../validation/index.js';
import type { InputKind } from './input-kind.js';
import { kindOf } from './table.js';

/** An input's attributes, named as React names them. */
export type Attributes = Record<string, unknown>;

/** The attributes that say anything about rules. */
export const RULE_ATTRIBUTES = [
  'type',
  'required',
  'min',
  'max',
  'minLength',
  'maxLength',
  'pattern',
  'multiple',
  'accept',
  'disabled',
  'readOnly',
] as const;

/** `<input type="email" multiple>` holds a list, and its rules apply to each address. */
function forEachAddress(builtIn: BuiltInRule): BuiltInRule {
  return {
    ...builtIn,
    test: (value, arg, reading) =>
      String(value)
        .split(',')
        .every((address) => builtIn.test(address.trim(), arg, reading)),
  };
}

/** On a time input, `min="22:00" max="06:00"` is the night. */
function overMidnight({ type, min, max }: Attributes): BuiltInRule | undefined {
  if (type !== 'time' || !min || !max || String(min) <= String(max)) return undefined;
  const bounds = Object.entries({ min, max });
  return {
    takes: 'bound',
    readsNumber: true,
    test: (value, _, reading) =>
      bounds.some(([name, bound]) =>
        BUILT_IN_RULES.get(name)!.test(value, bound as never, reading),
      ),
  };
}

/** A bound is compared at the precision of the input: today is not before `new Date()`. */
function atPrecision(builtIn: BuiltInRule, kind: InputKind, type: unknown): BuiltInRule {
  return {
    ...builtIn,
    test(value, bound: string | Date | number, reading) {
      if (typeof bound === 'number') return builtIn.test(value, bound as never, reading);
      const limit = boundForInput(bound, type, reading.timeZone);
      return builtIn.test(kind.toText!(value, type, reading), limit as never, reading);
    },
  };
}

/** The attributes that count on an input of this kind. Text for a number or date has bounds too. */
function heeded({ ruleAttributes }: InputKind, declared: TypeName | undefined): readonly string[] {
  const isText = ruleAttributes.includes('pattern');
  const hasBounds = isText && (declared === 'number' || declared === 'date');
  return hasBounds ? [...ruleAttributes, 'min', 'max'] : ruleAttributes;
}

/** The rules that HTML attributes stand for. As in HTML, one that makes no sense is ignored. */
export function compileAttributes(
  attributes: Attributes,
  declared: TypeName | undefined,
  isCheckbox: boolean,
): SchemaNode {
  const { type, required, multiple, readOnly } = attributes;
  const kind = kindOf(type);
  const node: SchemaNode = { ...kind.declares, rules: [] };
  if (isCheckbox) node.isCheckbox = true;
  if (readOnly) return node;
  if (required) node.rules.push({ name: 'required', arg: true });
  for (const name of heeded(kind, declared)) {
    const rule = BUILT_IN_RULES.get(name)!;
    const given = name === type || attributes[name];
    const arg = typeof given === 'string' ? readArgument(rule.takes, given) : given;
    if (arg === false || !isValidArgument(rule.takes, arg)) continue;
    const isPerAddress = type === 'email' && multiple && rule.takes !== 'count';
    const builtIn = isPerAddress ? forEachAddress(rule) : (overMidnight(attributes) ?? rule);
    node.rules.push({
      name,
      arg,
      builtIn: kind.isDated ? atPrecision(builtIn, kind, type) : builtIn,
    });
  }
  return node;
}

/**
 * The rules of `attributes`, for an input that shows its value through `format`. As in the browser,
 * they judge what is shown.
 */
export function judgingText(
  attributes: SchemaNode,
  type: unknown,
  format: (value: unknown) => unknown,
): SchemaNode {
  const rules = attributes.rules.map((rule) => {
    const { name, builtIn } = rule;
    if (!builtIn || type === 'file' || !kindOf(type).ruleAttributes.includes(name)) return rule;
    const test: BuiltInRule['test'] = (value, arg, reading) =>
      builtIn.test(format(value), arg, reading) ||
      // A pattern may well have been written for the digits, and not for the spaces between them.
      (name === 'pattern' && builtIn.test(value, arg, reading));
    return { ...rule, builtIn: { ...builtIn, test } };
  });
  return { ...attributes, rules };
}
