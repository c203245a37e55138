import type { LooseValues } from '../../values/path-types.js';
import { firstMessages } from './describe.js';
import type { Errors, Issue } from './types.js';

/** What `validate` answers. */
export type ValidationResult<Output = LooseValues> = {
  /** Path → first message. `''` is the form as a whole. */
  errors: Errors;
  /** Every failure. */
  issues: Issue[];
  /** Path → first message of the rules under `warn`. */
  warnings: Errors;
} & (
  | { valid: true; /** Converted, trimmed and transformed. */ values: Output }
  | { valid: false; /** What was sent, fit to show again. */ values: LooseValues }
);

export function toResult<Output>(
  issues: Issue[],
  warnings: Issue[],
  values: (isValid: boolean) => unknown,
): ValidationResult<Output> {
  const valid = !issues.length;
  const errors = firstMessages(issues);
  const result = {
    valid,
    values: values(valid),
    errors,
    issues,
    warnings: firstMessages(warnings),
  };
  // Passing the rules is what gives the values their type.
  return result as ValidationResult<Output>;
}
