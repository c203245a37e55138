/** For development: finds a computed value that the server could not work out again. */
import { differs } from '../../values/equality.js';
import { getIn } from '../../values/structure.js';
import { engineIn } from '../../validation/index.js';
import { keysTo, readValue } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { cleanValue, isSwitchedOff } from '../rules/index.js';

/** A computed field, and the switched-off field without which it has another value. */
export function findUnsentInput(store: Store): [FieldNode, FieldNode] | undefined {
  const { root, rules, reactions, meta, options } = store;
  const engine = rules.switchedOff.size ? engineIn(rules.schema) : undefined;
  let sent: unknown;
  for (const [node, { tracker }] of engine ? reactions.computations : []) {
    const source = [...(tracker.sources ?? [])].find(isSwitchedOff);
    if (!source || isSwitchedOff(node)) continue;
    const context = readValue(meta) as Record<string, unknown>;
    sent ??= engine!.computeAll(rules.schema!, cleanValue(root), context, options.locale).values;
    if (differs(getIn(sent, keysTo(node)), readValue(node))) return [node, source];
  }
  return undefined;
}
