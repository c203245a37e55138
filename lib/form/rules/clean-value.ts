/** A node's value as the rules see it, and as it is handed over. */
import { rebuild } from '../../values/rebuild.js';
import { ABSENT, isStructure } from '../../values/structure.js';
import { cleanLeaf, traitsOf } from '../../validation/index.js';
import type { Rule } from '../../validation/index.js';
import { NONE, closest, hasInput, isMounted, queue, readValue } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { readingOf } from '../entry/index.js';
import { blankAnswer, isEmptiedAgain } from './blanks.js';

export function isSwitchedOff(node: FieldNode | undefined): boolean {
  return !!closest(node, (at) => at.condition?.isOn === false);
}

/** What a node adds to the value of its group, which may be `ABSENT`. */
export function valueInGroup(node: FieldNode, valueOf: (node: FieldNode) => unknown): unknown {
  return node.condition?.isOn === false || isEmptiedAgain(node) ? ABSENT : valueOf(node);
}

function withChildren(node: FieldNode, valueOf: (child: FieldNode) => unknown): unknown {
  const changes: [string, unknown][] = [];
  node.children?.forEach((child, key) => {
    const value = valueInGroup(child, valueOf);
    if (value !== child.value) changes.push([key, value]);
  });
  return rebuild(readValue(node), changes);
}

/** The value typed, trimmed, and without the fields that are switched off. */
export function cleanValue(node: FieldNode): unknown {
  if (node.children && isStructure(node.value)) {
    return (node.clean ??= withChildren(node, checkedValue));
  }
  return cleanLeaf(readValue(node), node.schema, readingOf(node));
}

/**
 * The clean value, but with an empty group where fields are mounted in one that has no value yet.
 * A Standard Schema then faults those fields, rather than a group that nothing shows. It is also
 * given the blank that an untouched input holds.
 */
export function checkedValue(node: FieldNode): unknown {
  const isOpenGroup = node.value === undefined && node.children && !hasInput(node) && !node.list;
  if (isOpenGroup && isMounted(node)) return withChildren(node, checkedValue) ?? {};
  const mayBeBlank = node.value == null && node.store.rules.tellsFields;
  return (mayBeBlank ? blankAnswer(node) : undefined) ?? cleanValue(node);
}

/** The clean value as the Standard Schemas have transformed it. The outermost one has the say. */
export function outputValue(node: FieldNode): unknown {
  const output = node.checks?.find((check) => check.result?.output)?.result?.output;
  if (output) return output.value;
  // A leaf was cleaned when it was last judged.
  if (typeof node.value === 'string' && node.ruleResult?.schema) return node.ruleResult.value;
  return node.children || isStructure(node.value)
    ? withChildren(node, outputValue)
    : cleanValue(node);
}

function readsContent({ name, test }: Rule): boolean {
  return !!test || !traitsOf(name).ignoresContent;
}

/** What a group knew of its content no longer holds. */
export function invalidate(node: FieldNode): void {
  node.clean = undefined;
  if (node.schema?.rules.some(readsContent)) queue('validate', node);
}

/** Tells the checks at and above `node` where their value has changed. */
export function noteChangeAt(node: FieldNode): void {
  for (let at: FieldNode | undefined = node; at; at = at.parent) {
    for (const check of at.checks ?? NONE) {
      check.changed = (check.changed ?? node) === node ? node : at;
    }
  }
}

export function invalidateAncestors(node: FieldNode): void {
  noteChangeAt(node);
  for (let at = node.parent; at; at = at.parent) invalidate(at);
}
