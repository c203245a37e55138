/** The life of a custom rule or Standard Schema on a node: debounce, run, abort, answer. */
import { isEqual } from '../values/equality.js';
import { customTest, runRule, uncheckedFailure } from '../validation/index.js';
import type { CheckResult, Rule } from '../validation/index.js';
import { batch, report } from './batch.js';
import { AWAKE, EDITED, has, setFlag } from './flags.js';
import { initialOf } from './marks.js';
import type { Check, FieldNode, Reader, Store } from './model.js';
import { JUDGE, PRUNE, SHOW, queue } from './queues.js';
import { readValue } from './read.js';
import { closeReader, contextFor, isStale } from './reader.js';
import { nodeAt } from './tree.js';

/**
 * How many turns of the microtask queue a promise gets before it shows as pending. A schema that
 * only wraps its answer in promises needs far fewer, and all of them pass before the next paint.
 */
const PATIENCE = 200;

export function isPending({ phase }: Check): boolean {
  return phase === 'waiting' || phase === 'running';
}

function setAnswer(check: Check, answer: CheckResult | undefined): void {
  for (const target of check.targets ?? []) {
    target.placed?.delete(check);
    queue(SHOW, target);
    queue(PRUNE, target);
  }
  check.answer = answer;
  check.targets = answer?.failures.flatMap((failure) => {
    if (!failure.below?.length) return [];
    const target = nodeAt(check.node, failure.below);
    const placed = (target.placed ??= new Map());
    placed.set(check, [...(placed.get(check) ?? []), failure]);
    queue(SHOW, target);
    return target;
  });
  queue(SHOW, check.node);
}

function abandonRun(check: Check): void {
  const { reader } = check;
  clearTimeout(check.timer);
  closeReader(reader);
  check.reader = undefined;
  if (reader && check.phase === 'running') {
    reader.isAborted = true;
    reader.controller?.abort();
  }
}

function showAsPending(check: Check): void {
  check.isSlow = true;
  queue(SHOW, check.node);
  // A group's schema speaks for many fields, whose messages should not blink at each keystroke.
  if (!check.targets?.length) setAnswer(check, undefined);
}

async function noticeSlowness(check: Check, reader: Reader): Promise<void> {
  const isCurrent = (): boolean => check.reader === reader && check.phase === 'running';
  for (let turn = 0; turn < PATIENCE && isCurrent(); turn++) await Promise.resolve();
  if (!isCurrent()) return;
  check.isAsync = check.tookLong = true;
  batch(check.node.store, () => showAsPending(check));
}

function start(check: Check): void {
  const { node, rule, value } = check;
  const { store } = node;
  const wasSlow = check.tookLong;
  abandonRun(check);
  const reader: Reader = (check.reader = { node });
  const settle = (answer: CheckResult): void => {
    check.phase = 'done';
    check.isSlow = false;
    setAnswer(check, answer);
  };
  const fail = (error: unknown): void => {
    check.isOutdated = true;
    settle({ failures: [uncheckedFailure(rule, value)] });
    report(store, error);
  };
  const ifCurrent =
    <Result>(handle: (result: Result) => void) =>
    (result: Result): void => {
      if (check.reader === reader) batch(store, () => handle(result));
    };

  check.phase = 'running';
  check.isOutdated = check.isAsync = check.tookLong = false;
  queue(SHOW, node);
  try {
    const test = customTest(rule, store.wording.customRules);
    const answer = runRule(rule, test, value, node.schema!, contextFor(reader, rule.arg));
    if (!(answer instanceof Promise)) return settle(answer);
    // Yup gives a promise whether or not it has to wait, so for a schema only slowness tells.
    check.isAsync = !rule.standard || wasSlow;
    if (wasSlow) showAsPending(check);
    answer.then(ifCurrent(settle), ifCurrent(fail));
    void noticeSlowness(check, reader);
  } catch (error) {
    fail(error);
  }
}

/** Stops a check and forgets its answer, until a change, a blur or a submit starts it again. */
export function putToSleep(check: Check): void {
  abandonRun(check);
  check.phase = 'dormant';
  check.isSlow = false;
  setAnswer(check, undefined);
}

function schedule(check: Check): void {
  const { node, rule } = check;
  const delay = node.schema!.debounce;
  if (!delay) return start(check);
  const isUntouched =
    !(node.flags & AWAKE) && !has(node, EDITED) && isEqual(readValue(node), initialOf(node));
  // A schema also says what is required, which has to be known from the start.
  if (isUntouched && rule.standard) return start(check);
  if (isUntouched) return putToSleep(check);
  abandonRun(check);
  check.phase = 'waiting';
  showAsPending(check);
  check.timer = setTimeout(() => batch(node.store, () => start(check)), delay);
}

function drop(check: Check): void {
  putToSleep(check);
  check.node.store.checks.delete(check);
}

export function dropChecks(node: FieldNode, which: (check: Check) => boolean = () => true): void {
  if (!node.checks) return;
  const dropped = node.checks.filter(which);
  node.checks = node.checks.filter((check) => !dropped.includes(check));
  dropped.forEach(drop);
  queue(JUDGE, node);
}

function update(check: Check, rule: Rule, test: unknown, value: unknown): void {
  const hasNewInput =
    !isEqual(value, check.value) ||
    isStale(check.reader, true) ||
    !isEqual(rule.arg, check.rule.arg, true);
  const isReplaced =
    test !== check.test || check.reader?.hasNewCode || !isEqual(rule.arg, check.rule.arg);
  // Rows can be replaced by equal ones, which then have the same faults.
  if (check.targets?.some((target) => target.status === 'removed')) setAnswer(check, check.answer);
  for (const failure of check.answer?.failures ?? []) failure.rule = rule;
  Object.assign(check, { rule, test, value });
  if (hasNewInput) schedule(check);
  else if (isReplaced && check.reader) {
    if (check.isAsync || check.isOutdated) check.isOutdated = true;
    else start(check);
  }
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
    store.checks.add(check);
    if (known) update(check, rule, test, value);
    else schedule(check);
    return check;
  });
  node.checks = checks.length ? checks : undefined;
  spare.forEach(drop);
}

/** Starts the checks that are waiting out a debounce, and with `retry` the outdated ones too. */
export function hurry(checks: Iterable<Check>, retry?: boolean): void {
  for (const check of checks) {
    if (check.node.schema?.debounce) setFlag(check.node, AWAKE, true);
    if (!check.reader || (retry && check.isOutdated)) start(check);
  }
}

/** Hurries the checks that `covers` picks, and tells whether any that could block is still out. */
export function isStillChecking(
  store: Store,
  covers: (check: Check) => boolean,
  retry?: boolean,
): boolean {
  store.flush();
  const covered = [...store.checks].filter(covers);
  batch(store, () => hurry(covered, retry));
  return [...store.checks].some((one) => isPending(one) && !one.rule.isWarning && covers(one));
}
