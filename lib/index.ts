export * from './core.js';
export { ErrorSummary } from './react/error-summary.js';
export type { ErrorSummaryProps } from './react/error-summary.js';
export type {
  FieldApi,
  FieldArrayApi,
  FieldArrayProps,
  FieldGroupProps,
  FieldOptions,
  FieldProps,
  GroupApi,
  GroupOptions,
  TypedComponents,
} from './react/field-types.js';
export { Field, useField } from './react/field.js';
export type { FormApi, FormProps, HookOptions } from './react/form-types.js';
export { Form } from './react/form.js';
export { FieldArray, FieldGroup, typedComponents, useFieldArray } from './react/groups.js';
export { useForm, useFormContext } from './react/use-form.js';
export { useWatch } from './react/use-watch.js';
