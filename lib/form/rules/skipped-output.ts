import { pathOf } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';

/**
 * In development, for a form that has passed: names the fields that a Standard Schema faults all
 * the same. `when` has switched them off, but a schema that fails gives no output.
 */
export function warnOfSkippedOutput(store: Store): void {
  const faulted = [...store.rules.checks].flatMap(({ rule, targets }) =>
    rule.isWarning ? [] : (targets ?? []).map((node) => `"${pathOf(node)}"`),
  );
  if (!faulted.length) return;
  console.warn(
    `Formkeel: the schema requires ${[...new Set(faulted)].join(', ')}, which "when" has switched off, ` +
      'so its transforms and refinements were skipped. Make that optional in the schema.',
  );
}
