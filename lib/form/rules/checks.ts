/** The life of a custom rule or Standard Schema on a node: debounce, run, abort, answer. */
import { isEqual } from '../../values/equality.js';
import { customTest, runRule, uncheckedFailure } from '../../validation/index.js';
import type { CheckResult, Rule } from '../../validation/index.js';
import {
  batch,
  closeTracker,
  flush,
  hasOwnFlag,
  isStale,
  isWithin,
  keysTo,
  nodeAt,
  queue,
  readValue,
  setFlag,
} from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { startsWithKeys } from '../../values/path.js';
import { hasEdits, initialOf } from '../baseline/index.js';
import { report } from '../options.js';
import { checkedValue } from './clean-value.js';
import { contextFor } from './context.js';
import { patchFor, patched } from './patches.js';
import type { Patch } from './patches.js';
import { hasNewSurroundings, schemaOptions } from './schema-checks.js';
import { CHECK_REQUESTED } from './state.js';
import type { Check, RuleRun } from './state.js';

/**
 * How many turns of the microtask queue a promise gets before it shows as pending. A schema that
 * only wraps its answer in promises needs far fewer, and all of them pass before the next paint.
 */
const TURNS_UNTIL_SLOW = 200;

export function isPending({ phase }: Check): boolean {
  return phase === 'waiting' || phase === 'running';
}

/** With `scope`, the failures outside that are the same as before. */
function setResult(check: Check, result: CheckResult | undefined, scope = check.node): void {
  const { node } = check;
  const scopeKeys = keysTo(scope, node);
  const targets: FieldNode[] = [];
  for (const target of check.targets ?? []) {
    if (scope !== node && !isWithin(target, scope)) targets.push(target);
    else {
      target.failuresFromAbove?.delete(check);
      queue('show', target);
      queue('prune', target);
    }
  }
  for (const failure of result?.failures ?? []) {
    if (!failure.below?.length || !startsWithKeys(failure.below, scopeKeys)) continue;
    const target = nodeAt(node, failure.below);
    const found = (target.failuresFromAbove ??= new Map());
    found.set(check, [...(found.get(check) ?? []), failure]);
    queue('show', target);
    targets.push(target);
  }
  check.result = result;
  check.targets = targets;
  queue('show', node);
}

function abandonRun(check: Check): void {
  const { run } = check;
  clearTimeout(check.timer);
  closeTracker(run);
  check.run = undefined;
  if (run && check.phase === 'running') {
    run.isAborted = true;
    run.controller?.abort();
  }
}

function showAsPending(check: Check): void {
  check.isSlow = true;
  queue('show', check.node);
  // A group's schema speaks for many fields, whose messages should not blink at each keystroke.
  if (!check.targets?.length) setResult(check, undefined);
}

async function noticeSlowness(check: Check, run: RuleRun): Promise<void> {
  const isCurrent = (): boolean => check.run === run && check.phase === 'running';
  for (let turn = 0; turn < TURNS_UNTIL_SLOW && isCurrent(); turn++) await Promise.resolve();
  if (!isCurrent()) return;
  check.isAsync = check.tookLong = true;
  batch(check.node.store, () => showAsPending(check));
}

/** With `isWhole`, a Standard Schema is run in one piece, whatever its parts have answered. */
function start(check: Check, isWhole?: boolean, patch?: Patch): void {
  if (check.isPatched && !patch) check.value = checkedValue(check.node);
  check.isPatched = !!patch;
  const { node, rule, value } = check;
  const { store } = node;
  const wasSlow = check.tookLong;
  abandonRun(check);
  const run: RuleRun = (check.run = { node, step: 'validate' });
  const settle = (found: CheckResult): void => {
    const result = patch ? patched(check, patch, found) : found;
    if (!result) return start(check);
    check.phase = 'done';
    check.isSlow = false;
    setResult(check, result, patch?.node);
  };
  const fail = (error: unknown): void => {
    // Only a run of the whole tells what else fails.
    if (patch) return start(check);
    check.isOutdated = true;
    settle({ failures: [uncheckedFailure(rule, value)] });
    report(store, error);
  };
  const ifCurrent =
    <Result>(handle: (result: Result) => void) =>
    (result: Result): void => {
      if (check.run === run) batch(store, () => handle(result));
    };

  check.phase = 'running';
  check.isOutdated = check.isMisread = check.isAsync = check.tookLong = false;
  queue('show', node);
  try {
    const test = customTest(rule, store.wording.customRules);
    const options = rule.standard && schemaOptions(check, isWhole, patch?.keys);
    const input = patch ? patch.input : value;
    const context = contextFor(run, rule.arg);
    const result = runRule(patch?.rule ?? rule, test, input, node.schema!, context, options);
    check.answeredAtOnce = !(result instanceof Promise);
    if (!(result instanceof Promise)) return settle(result);
    // Yup gives a promise whether or not it has to wait, so for a schema only slowness tells.
    check.isAsync = !rule.standard || wasSlow;
    if (wasSlow) showAsPending(check);
    result.then(ifCurrent(settle), ifCurrent(fail));
    void noticeSlowness(check, run);
  } catch (error) {
    fail(error);
  }
}

/** Stops a check and forgets its result, until a change, a blur or a submit starts it again. */
export function suspend(check: Check): void {
  abandonRun(check);
  check.phase = 'dormant';
  check.isSlow = false;
  setResult(check, undefined);
}

function schedule(check: Check): void {
  const { node, rule } = check;
  const delay = node.schema!.debounce;
  if (!delay) return start(check);
  const isUntouched =
    !hasOwnFlag(node, CHECK_REQUESTED) &&
    !hasEdits(node) &&
    isEqual(readValue(node), initialOf(node));
  // A schema also says what is required, which has to be known from the start.
  if (isUntouched && rule.standard) return start(check);
  if (isUntouched || delay === Infinity) return suspend(check);
  abandonRun(check);
  check.phase = 'waiting';
  showAsPending(check);
  check.timer = setTimeout(() => batch(node.store, () => start(check)), delay);
}

function drop(check: Check): void {
  suspend(check);
  check.node.store.rules.checks.delete(check);
}

export function dropChecks(node: FieldNode, which: (check: Check) => boolean = () => true): void {
  if (!node.checks) return;
  const dropped = node.checks.filter(which);
  node.checks = node.checks.filter((check) => !dropped.includes(check));
  dropped.forEach(drop);
  queue('validate', node);
}

function update(check: Check, rule: Rule, test: unknown, value: unknown): void {
  const hasNewInput =
    !!check.isPatched ||
    !isEqual(value, check.value) ||
    isStale(check.run, true) ||
    (!!rule.standard && hasNewSurroundings(check)) ||
    !isEqual(rule.arg, check.rule.arg, true);
  const isReplaced =
    test !== check.test || check.run?.hasNewCode || !isEqual(rule.arg, check.rule.arg);
  // Rows can be replaced by equal ones, which then have the same faults.
  if (check.targets?.some((target) => target.status === 'removed')) setResult(check, check.result);
  for (const failure of check.result?.failures ?? []) failure.rule = rule;
  check.rule = rule;
  check.test = test;
  check.value = value;
  check.changed = undefined;
  if (hasNewInput) schedule(check);
  else if (isReplaced && check.run) {
    if (check.isAsync || check.isOutdated) check.isOutdated = true;
    else start(check);
  }
}

/** Has a node's only check look at the one field that has changed. Tells whether it could. */
export function checkChangedField({ checks, schema }: FieldNode): boolean {
  const check = schema?.rules.length === 1 && !schema.debounce && checks?.[0];
  const patch = check && patchFor(check);
  if (!patch) return false;
  check.changed = undefined;
  start(check, true, patch);
  return true;
}

/** Makes the node's checks those of `due`, and runs the ones whose input has changed. */
export function syncChecks(node: FieldNode, due: readonly Rule[], value: unknown): void {
  if (!due.length && !node.checks) return;
  const { store } = node;
  const spare = [...(node.checks ?? [])];
  const checks = due.map((rule) => {
    const test = rule.standard ?? customTest(rule, store.wording.customRules);
    const index = spare.findIndex(
      (old) => old.rule.name === rule.name && old.rule.isWarning === rule.isWarning,
    );
    const [known] = index < 0 ? [] : spare.splice(index, 1);
    const check: Check = known ?? { node, rule, test, value, phase: 'dormant' };
    store.rules.checks.add(check);
    if (known) update(check, rule, test, value);
    else schedule(check);
    return check;
  });
  node.checks = checks.length ? checks : undefined;
  spare.forEach(drop);
}

/** Starts the checks that are waiting out a debounce, and with `retry` the outdated ones too. */
export function skipDebounce(checks: Iterable<Check>, retry?: boolean): void {
  for (const check of checks) {
    if (check.node.schema?.debounce) setFlag(check.node, CHECK_REQUESTED, true);
    if (!check.run || (retry && check.isOutdated)) start(check);
  }
}

/** Starts the checks that `covers` picks, and tells whether any that could block is still out. */
export function isStillChecking(
  store: Store,
  covers: (check: Check) => boolean,
  retry?: boolean,
): boolean {
  flush(store);
  const covered = [...store.rules.checks].filter(covers);
  batch(store, () => {
    skipDebounce(covered, retry);
    // Even a check that is not covered has a part in the output.
    for (const check of store.rules.checks) {
      if (check.phase === 'done' && check.isPatched) start(check);
    }
    // What was put together from parts will do while typing, but a verdict is the whole schema's.
    for (const check of covered) {
      if (check.phase === 'done' && check.result?.isApproximate) start(check, true);
    }
  });
  return [...store.rules.checks].some(
    (one) => isPending(one) && !one.rule.isWarning && covers(one),
  );
}
