import { isEqual } from '../../values/equality.js';
import { mapValues } from '../../values/structure.js';
import {
  compileSchema,
  compileTextTypes,
  mergeSchemas,
  registeredRule,
} from '../../validation/index.js';
import type { Wording } from '../../validation/index.js';
import { queue, setSchema, walk } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import type { FormerOptions } from '../options.js';
import { tellsFields } from './follow-shapes.js';
import { followReading } from './schema-checks.js';

function testsOf({ customRules }: Wording): object {
  return mapValues({ ...customRules }, (_, name) => registeredRule(customRules, name)?.test);
}

/** Text that stands for a number may be another number in a new locale, and a Date another day. */
function dependsOnLocale({ value, ruleResult, schema }: FieldNode): boolean {
  if (value instanceof Date) return true;
  return typeof value === 'string' && (!ruleResult?.tracker || schema?.type === 'number');
}

/** Follows a change of the schema, of the registered rules or of the locale. */
export function followRules(store: Store, before: FormerOptions): void {
  const { root, rules } = store;
  const { schema, customRules, debounce, types } = store.options;
  const hasNewTests = !isEqual(testsOf(before.wording), testsOf(store.wording));
  const hasNewLocale = store.reading !== before.reading;

  if (
    hasNewTests ||
    !isEqual(schema, before.options.schema) ||
    !isEqual(types, before.options.types) ||
    debounce !== before.options.debounce
  ) {
    const compiled = schema ? compileSchema(schema, customRules) : undefined;
    rules.schema = mergeSchemas(types && compileTextTypes(types), compiled);
    rules.tellsFields ||= tellsFields(compiled);
    if (rules.schema && debounce) rules.schema.debounce = debounce;
    queue('configure', root);
  }
  if (hasNewLocale) for (const check of rules.checks) followReading(check, before.reading);
  if (!hasNewTests && !hasNewLocale) return;
  walk(root, (node) => {
    if (hasNewLocale) node.clean = undefined;
    if (node.ruleResult && (hasNewTests || dependsOnLocale(node))) {
      node.ruleResult.schema = undefined;
      queue('validate', node);
    }
  });
}

/** Lets the first render know what is declared, though no flush has been. */
export function declareRoot({ root, rules }: Store): void {
  setSchema(root, rules.schema);
  root.children?.forEach((child) => queue('configure', child));
}
