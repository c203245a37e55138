import type { Keys } from '../../values/path.js';
import { describeFailure, schemaAt } from '../../validation/index.js';
import type { Failure, Issue } from '../../validation/index.js';
import { findNode, keysTo, readValue, settingOf } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { report } from '../options.js';
import { labelOf } from '../rules/index.js';

/** Puts a failure of this node into words. */
export function describeAt(node: FieldNode, failure: Failure): Issue {
  const { store } = node;
  const field = {
    keys: keysTo(node),
    schema: node.schema,
    errorMessages: settingOf(node, 'errorMessages'),
    labelAt(keys: Keys) {
      const other = findNode(store.root, keys);
      return other ? labelOf(other) : schemaAt(store.rules.schema, keys)?.label;
    },
  };
  const about = 'value' in failure ? failure : { ...failure, value: readValue(node) };
  try {
    return describeFailure(about, field, store.wording);
  } catch (error) {
    // A message function threw, so fall back on the default sentence.
    report(store, error);
    const plain = { ...about, message: undefined, rule: { ...about.rule, message: undefined } };
    return describeFailure(plain, { ...field, schema: undefined, errorMessages: undefined }, {});
  }
}
