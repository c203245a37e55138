/** Validity always follows the values. This decides which of the failures are on screen. */
import { reuse } from '../../values/equality.js';
import { isBlocking } from '../../validation/index.js';
import type { Failure, Issue } from '../../validation/index.js';
import {
  NONE,
  batch,
  fieldOf,
  hasInput,
  hasOwnFlag,
  markChanged,
  queue,
  revive,
  setFlag,
  settingOf,
  walk,
  walkFlagged,
} from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { hasEdits } from '../baseline/index.js';
import type { FormerOptions } from '../options.js';
import { failuresOf, isSwitchedOff, walkWarned } from '../rules/index.js';
import { describeAt } from './describe.js';
import { release } from './holds.js';
import { NOTHING_SHOWN, REVEALED } from './state.js';
import type { Shown } from './state.js';
import { isTouched } from './touches.js';

function isRevealed(node: FieldNode): boolean {
  const field = fieldOf(node);
  if (hasOwnFlag(node, REVEALED) || hasOwnFlag(field, REVEALED)) return true;
  const policy = settingOf(field, 'showErrorsOn') ?? node.store.options.showErrorsOn;
  if (policy === 'mount') return true;
  if (policy === 'submit') return false;
  return isTouched(field) || (policy === 'change' && hasEdits(field));
}

function visibleFailures(node: FieldNode): readonly Failure[] {
  const failures = failuresOf(node);
  if (!failures.length || !isRevealed(node)) return NONE;
  const { store, shown } = node;
  if (!store.errors.holds.size) return failures;
  store.errors.heldBack.add(node);
  const onScreen = [...shown.issues, ...shown.warnings].map((issue) => issue.rule);
  return failures.filter((failure) => onScreen.includes(failure.rule.name));
}

export function externalFailures(node: FieldNode): readonly Failure[] {
  if (!node.external || isSwitchedOff(node)) return NONE;
  return node.external.map((message) => ({ rule: { name: 'external' }, message }));
}

function messagesFor(node: FieldNode): Shown {
  const visible = visibleFailures(node);
  const external = externalFailures(node);
  if (!visible.length && !external.length) return NOTHING_SHOWN;
  const errors = [...external, ...visible.filter(isBlocking)];
  const warnings = visible.filter((failure) => !isBlocking(failure));
  const describe = (failure: Failure): Issue => describeAt(node, failure);
  return reuse(node.shown, { issues: errors.map(describe), warnings: warnings.map(describe) });
}

export function setShown(node: FieldNode, shown: Shown): void {
  if (shown === node.shown) return;
  const { errors } = node.store;
  node.shown = shown;
  if (shown === NOTHING_SHOWN) errors.showing.delete(node);
  else errors.showing.add(node);
  errors.hasNewMessages = true;
}

export function show(node: FieldNode): void {
  const { holds, heldBack } = node.store.errors;
  // A message that goes moves the page as much as one that comes.
  const isFrozen = holds.has('pressing') && node.shown !== NOTHING_SHOWN;
  if (isFrozen) heldBack.add(node);
  else setShown(node, messagesFor(node));
  // The parts of a field's value are shown when the field is.
  if (node.children && hasInput(node)) node.children.forEach((part) => walk(part, show));
  markChanged(node);
}

export function setRevealed(node: FieldNode, isOn: boolean): void {
  setFlag(node, REVEALED, isOn);
}

/** Shows the errors of the fields that there are now. One that comes later starts quiet. */
export function showErrors(store: Store, scopes: readonly FieldNode[]): void {
  const reveal = (node: FieldNode): void => {
    const isField = node.schema || node.bindings.length || node.failuresFromAbove?.size;
    if (isField) setRevealed(node, true);
  };
  batch(store, () => {
    release(store);
    for (const scope of scopes) walk(revive(scope), reveal);
  });
}

/** Valid fields go quiet again, so that the next step of a wizard opens with no errors showing. */
export function showOnlyWarnings({ root }: Store): void {
  walkFlagged(root, REVEALED, (node) => setRevealed(node, false));
  walkWarned(root, (node) => setRevealed(node, true));
}

/** Follows a change of the messages, or of when they are shown. */
export function followWording(store: Store, before: FormerOptions): void {
  const hasNewPolicy = store.options.showErrorsOn !== before.options.showErrorsOn;
  if (hasNewPolicy || store.wording !== before.wording) {
    walk(store.root, (node) => queue('show', node));
  }
}
