/** One quiet submit, and what came of it. */
import { isBlocking } from '../validation/index.js';
import type { Store } from '../kernel/index.js';
import { submit } from '../form/submit/index.js';
import type { SubmitRequest } from '../form/submit/index.js';

/** The milliseconds before each retry of a save that failed. */
export const RETRY_DELAYS = [1000, 2000, 4000, 8000];

/** A check that threw has refused nothing, and may well pass when it is run again. */
function hasUncheckedField({ rules }: Store): boolean {
  return [...rules.checks].some(({ result }) =>
    result?.failures.some((failure) => failure.wording === 'unchecked' && isBlocking(failure)),
  );
}

/** Resolves to whether the save is worth trying again with the same values. */
export async function attemptSave(store: Store, request: SubmitRequest): Promise<boolean> {
  const before = store.submit.lastSent;
  if (await submit(store, { ...request, isQuiet: true })) return false;
  const sent = store.submit.lastSent;
  if (sent === before) return hasUncheckedField(store);
  return !!sent && !sent.isRefused && sent.save!.status === 'refused';
}
