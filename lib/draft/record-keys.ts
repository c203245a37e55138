import type { Store } from '../kernel/index.js';
import { initialOf, recordIdOf } from '../form/baseline/index.js';

/** How often `id` stands in `key` as a word of its own. */
function timesNamed(key: string, id: unknown): number {
  const spaced = (text: string): string => ` ${text.replace(/[^\p{L}\p{N}]/gu, '  ')} `;
  return spaced(key).split(spaced(String(id))).length - 1;
}

/** Whether the key has gone on to another record, while the form still holds the one with `id`. */
export function leavesOutId(store: Store, oldKey: string, newKey: string, id: unknown): boolean {
  const isStillHeld =
    !!id && store.options.reinitialize && recordIdOf(initialOf(store.root)) === id;
  return !!isStillHeld && timesNamed(newKey, id) < timesNamed(oldKey, id);
}
