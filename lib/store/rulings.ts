/** Runs a node's `when` and its built-in rules, and from their verdict decides on its checks. */
import { isEqual } from '../values/equality.js';
import { isStructure } from '../values/structure.js';
import { isSwitchedOn, judge, siblingOrRoot } from '../validation/index.js';
import type { RuleEnvironment } from '../validation/index.js';
import { report } from './batch.js';
import { syncChecks } from './checks.js';
import type { FieldNode, Reader, Ruling, Store } from './model.js';
import { GATE, JUDGE, SHOW, queue } from './queues.js';
import { checkedValue, cleanValue } from './read.js';
import { closeReader, contextFor, isStale, valueAt } from './reader.js';
import { NONE, findNode, isSwitchedOff, keysTo, pathOf, walk } from './tree.js';
import { invalidateAncestors } from './write.js';

function environmentOf(store: Store): RuleEnvironment<Reader> {
  return {
    reading: store.reading,
    customRules: store.wording.customRules,
    contextFor,
    valueAt,
    report: (error) => report(store, error),
    locate(reader, name) {
      // A sibling is another field once the row has moved.
      (reader.facts ??= new Map()).set(pathOf, pathOf(reader.node));
      return siblingOrRoot(keysTo(reader.node), name, (keys) => {
        const sibling = findNode(store.root, keys);
        const isKnown = sibling?.schema ?? sibling?.bindings.length;
        // Read as a dependency, as the sibling may yet come into being.
        return isKnown || valueAt(reader, keys) !== undefined;
      });
    },
  };
}

export function openGate(node: FieldNode): void {
  const { store, schema, gate } = node;
  const when = isSwitchedOff(node.parent) ? undefined : schema?.when;
  if (when === gate?.when && !isStale(gate?.reader)) return;
  closeReader(gate?.reader);
  const reader = { node };
  node.gate = when && { when, reader, isOn: isSwitchedOn(schema!, reader, environmentOf(store)) };

  if ((node.gate?.isOn ?? true) === (gate?.isOn ?? true)) return;
  walk(node, (below) => {
    if (below !== node && below.schema?.when) queue(GATE, below);
    queue(JUDGE, below);
  });
  invalidateAncestors(node);
  if (node.parent) queue(JUDGE, node.parent);
}

function rulingFor(node: FieldNode): Ruling | undefined {
  const { schema, typed, gate, ruling } = node;
  if (isSwitchedOff(node)) return undefined;
  const hasRules = schema?.type ?? node.bindings.some(({ settings }) => !settings.disabled);
  const obstacle = typeof gate?.isOn === 'object' ? gate.isOn : hasRules && typed?.problem;
  if (obstacle) return { failures: [obstacle], dueChecks: NONE, isRequired: !!ruling?.isRequired };
  if (!schema) return undefined;

  // A group that only has a type need not be copied to be judged.
  const value = schema.rules.length || !isStructure(node.value) ? cleanValue(node) : node.value;
  const stands = ruling?.schema === schema && isEqual(ruling.value, value);
  if (stands && !isStale(ruling.reader)) return ruling;
  const reader: Reader = { node };
  const { failures, dueChecks, isRequired } = judge(
    schema,
    value,
    reader,
    environmentOf(node.store),
  );
  return {
    failures: failures.length ? failures : NONE,
    dueChecks: dueChecks.length ? dueChecks : NONE,
    isRequired,
    schema,
    value,
    reader: (reader.sources ?? reader.facts) && reader,
  };
}

export function judgeNode(node: FieldNode): void {
  const ruling = rulingFor(node);
  if (ruling !== node.ruling) closeReader(node.ruling?.reader);
  node.ruling = ruling;
  const dueChecks = ruling?.dueChecks ?? NONE;
  syncChecks(
    node,
    dueChecks,
    dueChecks.length && node.value === undefined ? checkedValue(node) : ruling?.value,
  );
  queue(SHOW, node);
}
