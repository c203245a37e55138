export * from './core.js';
export { Field, useField } from './react/field/index.js';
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
} from './react/field/index.js';
export { ErrorSummary, Form, useForm, useFormContext, useWatch } from './react/form/index.js';
export type { ErrorSummaryProps, FormApi, FormProps } from './react/form/index.js';
export { FieldArray, FieldGroup, typedComponents, useFieldArray } from './react/groups/index.js';
export type { HookOptions } from './react/widgets/index.js';
