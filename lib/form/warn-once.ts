import type { Store } from '../kernel/index.js';

const given = /* @__PURE__ */ new WeakMap<Store, Set<string>>();

/** For development. `subject` tells which warnings of one form count as the same. */
export function warnOnce(store: Store, subject: string, message: string): void {
  const subjects = given.get(store) ?? new Set();
  if (subjects.has(subject)) return;
  given.set(store, subjects.add(subject));
  console.warn(`Formkeel: ${message}`);
}
