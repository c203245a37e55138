/** `computed`, and the engine that keeps such a field up to date in a form. */
import { MAX_LEVELS } from '../../values/limits.js';
import { memoised } from '../../values/memoised.js';
import { mistake } from '../../values/mistake.js';
import { isStructure, keysOf } from '../../values/structure.js';
import { ComputeStack, computeAll, uncheckedFailure } from '../../validation/index.js';
import type { Computed, FieldSchema, RuleContext } from '../../validation/index.js';
import {
  closeTracker,
  isInMissingRow,
  isQueued,
  isStale,
  orAbsent,
  pathOf,
  write,
} from '../../kernel/index.js';
import type { Copies, FieldNode, Store, Tracker } from '../../kernel/index.js';
import { adoptAsBaseline, hasEdits, setDerived } from '../baseline/index.js';
import { contextFor, setObstacle } from '../rules/index.js';
import type { Computation, Engine } from './state.js';

const stackOf = /* @__PURE__ */ memoised((_: Store) => new ComputeStack());

/** A function may return what it has read, which is then a stand-in that tracks reads. */
function withoutStandIns(value: unknown, tracker: Tracker): unknown {
  const groups = new Map([...(tracker.proxies ?? [])].map(([node, proxy]) => [proxy, node]));
  const copy = (part: unknown, level: number): unknown => {
    if (!isStructure(part) || level > MAX_LEVELS) return part;
    const isStandIn = groups.has(part);
    const entries = keysOf(part).map((key) => [key, copy(part[key], level + 1)] as const);
    if (!isStandIn && entries.every(([key, child]) => child === part[key])) return part;
    return Array.isArray(part) ? entries.map(([, child]) => child) : Object.fromEntries(entries);
  };
  return groups.size ? copy(value, 0) : value;
}

/** A computed field that another reads is worked out first. */
function beforeRead(node: FieldNode): void {
  if (!node.schema?.computed) return;
  const stack = stackOf(node.store);
  if (stack.has(pathOf(node))) stack.closeCycle(pathOf(node));
  if (isQueued('compute', node)) update(node);
}

function run(tracker: Tracker, computed: Computed): unknown {
  const { node } = tracker;
  const compute = (): unknown =>
    withoutStandIns(computed['~compute'](contextFor(tracker)), tracker);
  return stackOf(node.store).run(pathOf(node), compute);
}

/** With nothing edited, the value is part of the record, and so is no change to send or to draft. */
function put(node: FieldNode, value: unknown, copies: Copies | undefined): void {
  if (isInMissingRow(node)) return;
  write(node, orAbsent(value), 'computed');
  if (!hasEdits(node.store.root)) adoptAsBaseline(node, copies);
}

function update(node: FieldNode, copies?: Copies): void {
  const { computations } = node.store.reactions;
  const computed = node.schema?.computed;
  const last = computations.get(node);
  if (last?.computed['~compute'] === computed?.['~compute'] && !isStale(last?.tracker)) return;
  closeTracker(last?.tracker);
  computations.delete(node);
  setDerived(node, !!computed);
  if (!computed) return setObstacle(node, undefined);

  const computation: Computation = { computed, tracker: { node, step: 'compute', beforeRead } };
  let value: unknown;
  try {
    value = run(computation.tracker, computed);
  } catch (error) {
    computation.error = error;
    // It is told once, and not at each keystroke until it is mended.
    computation.isReported = !!last?.error && last.isReported;
  }
  computations.set(node, computation);
  setObstacle(
    node,
    computation.error ? uncheckedFailure({ name: 'computed' }, undefined) : undefined,
  );
  put(node, value, copies);
}

function preview(node: FieldNode, computed: Computed): unknown {
  try {
    return run({ node, step: 'compute', isClosed: true }, computed);
  } catch {
    // It is reported once the field has mounted.
    return undefined;
  }
}

const ENGINE: Engine = { computeAll, update, preview };

/**
 * A field's value, or the argument of a built-in rule, that follows what `compute` reads. A
 * `Validator` works the value out again, whatever was posted.
 *
 * @example
 * const schema = {
 *   'lines.*.total': computed(({ parent }) => parent.quantity * parent.price),
 *   end: { min: computed(({ values }) => values.start) },
 * };
 */
export function computed<Value>(
  compute: (context: RuleContext) => Value,
  rules?: FieldSchema<NoInfer<Value>>,
): Computed<Value> {
  if (typeof compute !== 'function') mistake('computed takes a function of the rule context.');
  return { '~compute': compute, '~rules': rules, '~engine': ENGINE };
}
