/** The state machine of a submit, and the run of one. */
export {
  detachSubmits,
  hasFailed,
  isSubmitted,
  isSubmitting,
  keepBusy,
  leaveSaveBehind,
} from './machine.js';
export { submitPart } from './part.js';
export { areDefaultsRejectedInput, followErrors } from './reply.js';
export { submit } from './run.js';
export type { Submission, SubmitRequest } from './state.js';
