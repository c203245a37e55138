import { isEdit } from '../../kernel/index.js';
import type { Part } from '../../kernel/index.js';
import { advance, refuse, setOutcome } from './machine.js';

export const submitPart: Part = {
  initStore(store) {
    store.submit = {
      phase: 'idle',
      outcome: 'none',
      current: undefined,
      lastSent: undefined,
      caller: undefined,
      count: 0,
      edits: 0,
      error: undefined,
      isKeptBusy: false,
      areErrorsInline: false,
      spareReplies: 0,
    };
  },
  onWrite({ store }, cause) {
    const { submit } = store;
    if (submit.caller) return;
    const isChange = isEdit(cause) || cause === 'reset';
    if (isChange && submit.phase === 'handedOver') submit.current!.hasLateEdit = true;
    if (!isEdit(cause)) return;
    submit.edits++;
    advance(store, 'moveOn');
  },
  onExternalError({ store }) {
    const { caller, phase, lastSent } = store.submit;
    const isAnswerDue = phase === 'handedOver' || phase === 'ended';
    const refused = caller ?? (isAnswerDue ? lastSent : undefined);
    if (refused) refuse(store, refused);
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
