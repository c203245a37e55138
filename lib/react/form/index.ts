/** `Form`, and the hooks and components that read a whole form. */
export { ErrorSummary } from './error-summary.js';
export type { ErrorSummaryProps } from './error-summary.js';
export { rootPosition } from './form-view.js';
export { Form } from './form.js';
export type { FormApi, FormProps } from './types.js';
export { useForm, useFormContext } from './use-form.js';
export { useWatch } from './use-watch.js';
