/** What a rule can read of the form. Each read is tracked. */
import type { Keys } from '../../values/path.js';
import { labelText, siblingOrRoot } from '../../validation/index.js';
import type { RuleContext, RuleEnvironment } from '../../validation/index.js';
import {
  findNode,
  keysTo,
  observe,
  observeAt,
  pathOf,
  readFact,
  settingOf,
} from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { initialOf } from '../baseline/index.js';
import { readingOf } from '../entry/index.js';
import { report } from '../options.js';
import { cleanValue } from './clean-value.js';
import type { RuleRun } from './state.js';

export function labelOf(node: FieldNode): unknown {
  const label = settingOf(node, 'label');
  return typeof label === 'string' ? label : node.schema?.label;
}

function labelInSentence(node: FieldNode): string {
  return labelText(labelOf(node), keysTo(node), node.store.wording.locale);
}

export function contextFor(run: RuleRun, arg?: unknown): RuleContext {
  const { node } = run;
  return {
    arg,
    get values() {
      return observe(run, node.store.root, cleanValue);
    },
    get parent() {
      return node.parent ? observe(run, node.parent, cleanValue) : {};
    },
    get meta() {
      return observe(run, node.store.meta, cleanValue);
    },
    get initial() {
      return readFact(run, initialOf);
    },
    get path() {
      return readFact(run, pathOf);
    },
    get label() {
      return readFact(run, labelInSentence);
    },
    get signal() {
      const controller = (run.controller ??= new AbortController());
      if (run.isAborted) controller.abort();
      return controller.signal;
    },
  };
}

function valueAt(run: RuleRun, keys: Keys): unknown {
  return observeAt(run, keys, cleanValue);
}

function locate(run: RuleRun, name: unknown): Keys {
  const { node } = run;
  // A sibling is another field once the row has moved.
  readFact(run, pathOf);
  return siblingOrRoot(keysTo(node), name, (keys) => {
    const sibling = findNode(node.store.root, keys);
    const isKnown = !!sibling?.schema || !!sibling?.bindings.length;
    // Read as a dependency, as the sibling may yet come into being.
    return isKnown || valueAt(run, keys) !== undefined;
  });
}

export function environmentOf(node: FieldNode): RuleEnvironment<RuleRun> {
  const { store } = node;
  return {
    reading: readingOf(node),
    customRules: store.wording.customRules,
    contextFor,
    valueAt,
    locate,
    report: (error) => report(store, error),
  };
}
