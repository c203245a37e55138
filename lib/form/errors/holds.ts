/** New errors wait while the user is typing, composing text or pressing a button. */
import { batch, queue } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import type { Hold } from './state.js';

export function holdErrors({ errors }: Store, hold: Hold): void {
  errors.holds.add(hold);
}

export function isComposing({ errors }: Store): boolean {
  return errors.holds.has('composing');
}

/** Ends one hold, or all of them. */
export function release({ errors }: Store, hold?: Hold): void {
  const { holds, heldBack } = errors;
  if (hold) holds.delete(hold);
  else holds.clear();
  if (!holds.has('typing')) clearTimeout(errors.typingTimer);
  heldBack.forEach((node) => queue('show', node));
  heldBack.clear();
}

/** As `release`, from outside a batch. */
export function releaseNow(store: Store, hold: Hold): void {
  if (store.errors.heldBack.size) batch(store, () => release(store, hold));
  else release(store, hold);
}

/** Keeps new errors back until `errorDelay` has passed with no further change. */
export function holdWhileTyping(store: Store): void {
  const { errors, options } = store;
  if (!options.errorDelay) return;
  holdErrors(store, 'typing');
  clearTimeout(errors.typingTimer);
  errors.typingTimer = setTimeout(() => releaseNow(store, 'typing'), options.errorDelay);
}
