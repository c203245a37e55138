/**
 * The steps of a flush, in order. A step with `parentsFirst` gives a node something that depends
 * on what its parent got.
 */
export const STEPS = [
  /** Take away the value of a field with `removeOnUnmount`. */
  { name: 'remove', parentsFirst: true },
  /** Work out what is declared for the node. */
  { name: 'configure', parentsFirst: true },
  /** Fill in the field's own default. */
  { name: 'default', parentsFirst: true },
  /** Work out a computed value. */
  { name: 'compute', parentsFirst: false },
  /** Ask whether the field is switched on. */
  { name: 'when', parentsFirst: true },
  /** Run the rules. */
  { name: 'validate', parentsFirst: false },
  /** Work out what components read. */
  { name: 'show', parentsFirst: false },
  /** Let go of the node if it holds nothing. */
  { name: 'prune', parentsFirst: false },
] as const;

export type Step = (typeof STEPS)[number];
export type StepName = Step['name'];
