import type { LooseValues } from '../../values/path-types.js';
import { isEdit, readValue } from '../../kernel/index.js';
import type { Part } from '../../kernel/index.js';
import { guard } from '../options.js';

/** How many unanswered calls of `onChange` are remembered, to know a late answer when it comes. */
const MAX_UNCONFIRMED = 100;

export const heldPart: Part = {
  initStore(store) {
    store.held = { isOnChangeDue: false, unconfirmed: [], isCallerLate: false };
  },
  onWrite({ store }, cause) {
    if (isEdit(cause) || cause === 'reset') store.held.isOnChangeDue = true;
  },
  afterFlush(store) {
    const { held, options, root } = store;
    const onChange = held.isOnChangeDue && options.onChange;
    held.isOnChangeDue = false;
    if (!onChange) return;
    const values = readValue(root) as LooseValues;
    if (options.values) held.unconfirmed = [...held.unconfirmed.slice(-MAX_UNCONFIRMED), values];
    guard(store, () => onChange(values));
  },
};
