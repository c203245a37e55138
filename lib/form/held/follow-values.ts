import { isEqual } from '../../values/equality.js';
import { isPlainObject } from '../../values/structure.js';
import { closest, mountedValues, write } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { ownDefaultOf, takeDefaults } from '../baseline/index.js';
import type { FormOptions } from '../types.js';

/** The caller's values know nothing of the fields' own defaults, which therefore stay. */
function writeOverDefaults(root: FieldNode, values: object): void {
  const before = mountedValues(root);
  write(root, values, 'options');
  before.forEach((was, node) => {
    const holder = closest(node, (at) => at.isPresent)!;
    const isLost = was !== undefined && holder !== node && isPlainObject(holder.value);
    const value = isLost ? ownDefaultOf(node) : undefined;
    if (value !== undefined) write(node, value, 'default');
  });
}

/**
 * The store shows an edit at once, and the caller's copy follows. So a `values` that is merely one
 * of our own edits coming back, however late, must not undo the edits made since.
 */
export function followValues(store: Store, before: FormOptions): void {
  const { held, baseline, root } = store;
  const { values } = store.options;
  if (!values || values === before.values) return;
  if (isEqual(values, before.values)) {
    // The caller has rendered again without our edit: refused it, or not got to it yet.
    if (held.isCallerLate || !held.unconfirmed.length) return;
    held.refused = held.unconfirmed.at(-1);
  } else {
    const echo = held.unconfirmed.findIndex((given) => isEqual(given, values));
    if (echo >= 0) return void held.unconfirmed.splice(0, echo + 1);
    held.isCallerLate ||= isEqual(values, held.refused);
  }
  held.unconfirmed = [];
  if (baseline.hasDefaults || before.values) writeOverDefaults(root, { ...values });
  else takeDefaults(store, values);
}
