/** A server's reply to a submit may come back through the options. */
import { isEqual } from '../../values/equality.js';
import type { Store } from '../../kernel/index.js';
import { applyErrorsOption } from '../errors/index.js';
import type { FormOptions } from '../types.js';
import { advance, setOutcome } from './machine.js';

function hasMessages(errors: FormOptions['errors']): boolean {
  return Object.values(errors ?? {}).some((message) => message);
}

/**
 * A server sends rejected input back as `defaultValues`, for a page with no scripts. Here it is on
 * screen already, and as defaults it would count as saved.
 */
export function areDefaultsRejectedInput({ submit: { phase }, options }: Store): boolean {
  const isReply = phase === 'handedOver' || phase === 'ended';
  return isReply && !options.reinitialize && hasMessages(options.errors);
}

export function followErrors(store: Store, before: FormOptions): void {
  const { errors } = store.options;
  const isReply = store.submit.phase === 'ended';
  if (errors === before.errors || (!isReply && isEqual(errors, before.errors))) return;
  applyErrorsOption(store);
  if (!hasMessages(errors)) return;
  advance(store, 'moveOn');
  setOutcome(store, 'failed');
  if (isReply) store.host?.focusFirstError();
}
