/** Validity always follows the values. This decides which of the failures are on screen. */
import { reuse } from '../values/equality.js';
import { describeFailure, isBlocking, schemaAt } from '../validation/index.js';
import type { Failure, Issue } from '../validation/index.js';
import { batch, report, tell } from './batch.js';
import { isPending } from './checks.js';
import {
  EDITED,
  FAILING,
  REVEALED,
  TOUCHED,
  UNDECIDED,
  UNREADABLE,
  VALIDATING,
  WARNED,
  has,
  setFlag,
} from './flags.js';
import type { FieldNode, Hold, Shown, Store } from './model.js';
import { SHOW, queue } from './queues.js';
import { readValue } from './read.js';
import {
  NONE,
  NOTHING_SHOWN,
  fieldOf,
  findNode,
  hasInput,
  isSwitchedOff,
  keysTo,
  labelOf,
  settingOf,
  walk,
} from './tree.js';

export function failuresOf(node: FieldNode): readonly Failure[] {
  const { ruling, checks, placed } = node;
  const failures = ruling?.failures ?? NONE;
  if (!checks && !placed?.size) return failures;
  if (isSwitchedOff(node)) return NONE;
  // A schema further up saw no value where there is unreadable text, and would only say so.
  if (node.typed?.problem && failures.length) return failures;
  const answers = (checks ?? NONE).flatMap((check) => check.answer?.failures ?? NONE);
  return [
    ...failures,
    ...answers.filter((failure) => !failure.below?.length),
    ...[...(placed?.values() ?? [])].flat(),
  ];
}

export function describeAt(node: FieldNode, failure: Failure): Issue {
  const { store } = node;
  const subject = {
    keys: keysTo(node),
    schema: node.schema,
    errorMessages: settingOf(node, 'errorMessages'),
    labelAt(keys: readonly string[]) {
      const field = findNode(store.root, keys);
      return field ? labelOf(field) : schemaAt(store.schema, keys)?.label;
    },
  };
  const about = 'value' in failure ? failure : { ...failure, value: readValue(node) };
  try {
    return describeFailure(about, subject, store.wording);
  } catch (error) {
    // A message function threw, so fall back on the default sentence.
    report(store, error);
    const plain = { ...about, message: undefined, rule: { ...about.rule, message: undefined } };
    return describeFailure(plain, { ...subject, schema: undefined, errorMessages: undefined }, {});
  }
}

function isRevealed(node: FieldNode): boolean {
  const field = fieldOf(node);
  const policy = settingOf(field, 'showErrorsOn') ?? node.store.options.showErrorsOn;
  if (policy === 'mount' || (node.flags | field.flags) & REVEALED) return true;
  return (
    policy !== 'submit' && (has(field, TOUCHED) || (policy === 'change' && has(field, EDITED)))
  );
}

function visibleFailures(node: FieldNode, failures: readonly Failure[]): readonly Failure[] {
  if (!failures.length || !isRevealed(node)) return NONE;
  const { store, shown } = node;
  if (!store.holds.size) return failures;
  store.held.add(node);
  const onScreen = [...shown.issues, ...shown.warnings].map((issue) => issue.rule);
  return failures.filter((failure) => onScreen.includes(failure.rule.name));
}

function wordFailures(node: FieldNode, visible: readonly Failure[]): Shown {
  const external = node.external && !isSwitchedOff(node) ? node.external : NONE;
  if (!visible.length && !external.length) return NOTHING_SHOWN;
  const errors = [
    ...external.map((message) => ({ rule: { name: 'external' }, message })),
    ...visible.filter(isBlocking),
  ];
  const warnings = visible.filter((failure) => !isBlocking(failure));
  const word = (failure: Failure): Issue => describeAt(node, failure);
  return reuse(node.shown, { issues: errors.map(word), warnings: warnings.map(word) });
}

export function show(node: FieldNode): void {
  const { store } = node;
  const failures = failuresOf(node);
  const pending = node.checks?.filter(isPending) ?? NONE;
  // A check that may yet answer within this task keeps its last answer, so that nothing flickers.
  const isUndecided = pending.some((one) => !one.rule.isWarning && (one.isSlow || !one.answer));
  setFlag(node, FAILING, failures.some(isBlocking));
  setFlag(node, WARNED, !failures.every(isBlocking));
  setFlag(node, UNREADABLE, !!node.typed?.problem && failures.length > 0);
  setFlag(node, UNDECIDED, isUndecided);
  setFlag(
    node,
    VALIDATING,
    pending.some((check) => check.isSlow),
  );

  // A message that goes moves the page as much as one that comes.
  const isFrozen = store.holds.has('pressing') && node.shown !== NOTHING_SHOWN;
  if (isFrozen) store.held.add(node);
  const shown = isFrozen ? node.shown : wordFailures(node, visibleFailures(node, failures));
  if (shown !== node.shown) {
    node.shown = shown;
    if (shown === NOTHING_SHOWN) store.showing.delete(node);
    else store.showing.add(node);
    store.outdated.add('issues');
  }
  // The parts of a field's value are shown when the field is.
  if (node.children && hasInput(node)) node.children.forEach((part) => walk(part, show));
  tell(node);
}

/** Asks for the errors of the fields that there are now. One that comes later starts quiet. */
export function reveal(scope: FieldNode): void {
  walk(scope, (node) => {
    const isField = node.schema ?? (node.bindings.length || node.placed?.size);
    if (isField) setFlag(node, REVEALED, true);
  });
}

/** Ends one hold on new errors, or all of them. */
export function release(store: Store, hold?: Hold): void {
  if (hold) store.holds.delete(hold);
  else store.holds.clear();
  if (!store.holds.has('typing')) clearTimeout(store.typingTimer);
  store.held.forEach((node) => queue(SHOW, node));
  store.held.clear();
}

/** Keeps new errors back until `errorDelay` has passed with no further change. */
export function holdWhileTyping(store: Store): void {
  const { errorDelay } = store.options;
  if (!errorDelay) return;
  store.holds.add('typing');
  clearTimeout(store.typingTimer);
  store.typingTimer = setTimeout(() => batch(store, () => release(store, 'typing')), errorDelay);
}
