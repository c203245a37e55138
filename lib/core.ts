export { createForm } from './form/create-form.js';
export { computed } from './form/reactions/index.js';
export type {
  ExternalErrors,
  FormActions,
  FormHandle,
  FormOptions,
  FormState,
  FormStore,
  ShowErrorsOn,
} from './form/types.js';
export { Validator } from './validation/index.js';
export type {
  Computed,
  CustomRule,
  CustomRules,
  ErrorMessages,
  Errors,
  FieldSchema,
  Infer,
  Issue,
  Locale,
  LocalePack,
  Message,
  MessageContext,
  Register,
  RuleContext,
  Rules,
  RulesSchema,
  Schema,
  ValidateOptions,
  ValidationResult,
  ValidatorOptions,
} from './validation/index.js';
export { parseFormData } from './values/parse-form-data.js';
export type { Path, ValueAt } from './values/path-types.js';
export { toFormData } from './values/to-form-data.js';
