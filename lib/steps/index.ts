export { useSteps } from './use-steps.js';
export type { Steps, StepsOptions } from './types.js';
