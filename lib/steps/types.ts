import type { Loose } from '../values/path-types.js';
import type { FormActions } from '../form/types.js';

/** The options of `useSteps`. */
export interface StepsOptions<Values = Loose> {
  /** A form from `useForm` or `createForm`. Default: the enclosing `<Form>`. */
  form?: FormActions<Values, Loose> | undefined;
}

/** What `useSteps` returns. Each action resolves to whether the step asked for is now open. */
export interface Steps<Name extends string = string> {
  step: Name;
  /** The place of `step` in `steps`. */
  index: number;
  /** The names of the steps, without those whose paths are all switched off. */
  steps: Name[];
  isFirst: boolean;
  isLast: boolean;
  /** Goes on if this step is valid. */
  next(): Promise<boolean>;
  back(): Promise<boolean>;
  /** Going forward, it stops at the first step on the way that is not valid. */
  goTo(step: Name): Promise<boolean>;
}
