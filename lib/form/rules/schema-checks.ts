/** What the check of a Standard Schema depends on, beside its value. */
import { isEqual } from '../../values/equality.js';
import type { Reading } from '../../values/numbers.js';
import type { Keys } from '../../values/path.js';
import { prepare, shapeOf } from '../../validation/index.js';
import type { SchemaOptions } from '../../validation/index.js';
import { isWithin, keysTo, queue } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { startsWithKeys } from '../../values/path.js';
import type { Check } from './state.js';

function switchedOffIn(group: FieldNode): Keys[] {
  const nodes = group.children ? [...group.store.rules.switchedOff] : [];
  return nodes.filter((node) => isWithin(node, group)).map((node) => keysTo(node, group));
}

/** `scope` leads to the only part that is to be checked. */
export function schemaOptions(check: Check, isWhole?: boolean, scope: Keys = []): SchemaOptions {
  const { node } = check;
  check.switchedOff = switchedOffIn(node);
  return {
    reading: node.store.reading,
    switchedOff: check.switchedOff.filter((keys) => startsWithKeys(keys, scope)),
    types: node.schema,
    parts: isWhole ? undefined : (check.parts ??= new Map()),
  };
}

/** A field with no value is switched off or on without any change in the value of its group. */
export function hasNewSurroundings({ node, run, isMisread, switchedOff }: Check): boolean {
  return !!run && (!!isMisread || !isEqual(switchedOff, switchedOffIn(node)));
}

/** Has a schema run again if a new locale reads its text as other values. */
export function followReading(check: Check, before: Reading): void {
  const { node, rule, value } = check;
  if (!rule.standard) return;
  const read = (reading: Reading): unknown => prepare(value, shapeOf(rule.standard!), reading);
  check.isMisread ||= !!check.isPatched || !isEqual(read(before), read(node.store.reading));
  if (check.isMisread) queue('validate', node);
}
