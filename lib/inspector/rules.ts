/** A field's rules, and what each of them read when it last ran. */
import { customTest, traitsOf } from '../validation/index.js';
import type { Rule } from '../validation/index.js';
import { FACT, SHAPE, isWithin, pathOf } from '../kernel/index.js';
import type { FieldNode, Tracker } from '../kernel/index.js';
import { initialOf } from '../form/baseline/index.js';

export interface RuleReport {
  name: string;
  /** Where a check stands that has not answered. */
  phase: string | undefined;
  reads: string[];
}

const PHASES = { dormant: 'not run yet', waiting: 'waiting', running: 'running', done: undefined };

function sourceName(source: FieldNode): string {
  const path = pathOf(source);
  if (!isWithin(source, source.store.meta)) return path || 'values';
  return path ? `meta.${path}` : 'meta';
}

function factName(read: unknown): string {
  if (read === initialOf) return 'its initial value';
  return read === pathOf ? 'its path' : 'its label';
}

function readsOf(tracker: Tracker | undefined): string[] {
  const aspectsOf = (source: FieldNode): number => source.trackers!.get(tracker!)!;
  const sources = [...(tracker?.sources ?? [])].filter((source) => aspectsOf(source) !== FACT);
  const parents = new Set(sources.map((source) => source.parent));
  // A group that was only passed through on the way to one of its fields goes without saying.
  const isMeant = (source: FieldNode): boolean =>
    !parents.has(source) || !!(aspectsOf(source) & SHAPE);
  const facts = [...(tracker?.facts?.keys() ?? [])];
  return [...sources.filter(isMeant).map(sourceName), ...facts.map(factName)];
}

function reportRule(node: FieldNode, rule: Rule): RuleReport {
  const { name, arg } = rule;
  const check = node.checks?.find((one) => one.rule === rule);
  if (check) return { name, phase: PHASES[check.phase], reads: readsOf(check.run) };
  const isCustom = customTest(rule, node.store.wording.customRules);
  const { comparesField } = traitsOf(name);
  const canRead =
    name === 'required' ? typeof arg === 'function' || isCustom : comparesField || rule.computeArg;
  // These share one tracker, in which `match` notes the path only to find its sibling.
  const reads = canRead ? readsOf(node.ruleResult?.tracker) : [];
  const isMeant = (read: string): boolean => !comparesField || read !== factName(pathOf);
  return { name, phase: undefined, reads: reads.filter(isMeant) };
}

export function rulesOf(node: FieldNode): RuleReport[] {
  const rules = (node.schema?.rules ?? []).map((rule) => reportRule(node, rule));
  if (!node.condition) return rules;
  return [{ name: 'when', phase: undefined, reads: readsOf(node.condition.tracker) }, ...rules];
}
