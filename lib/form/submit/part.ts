import { isEdit } from '../../kernel/index.js';
import type { Part } from '../../kernel/index.js';
import { advance, setOutcome } from './machine.js';

export const submitPart: Part = {
  initStore(store) {
    store.submit = {
      phase: 'idle',
      outcome: 'none',
      current: undefined,
      count: 0,
      error: undefined,
      isKeptBusy: false,
    };
  },
  onWrite({ store }, cause) {
    if (isEdit(cause)) advance(store, 'moveOn');
  },
  onExternalError({ store: { submit } }) {
    if (submit.phase === 'handedOver') submit.current!.isRefused = true;
  },
  onReset({ store, parent }) {
    advance(store, 'cancel');
    if (parent) return;
    advance(store, 'moveOn');
    setOutcome(store, 'none');
    store.submit.count = 0;
  },
  onStop: (store) => advance(store, 'cancel'),
};
