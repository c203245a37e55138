export { createForm } from './store/create-form.js';
export type {
  ExternalErrors,
  FormActions,
  FormHandle,
  FormOptions,
  FormState,
  FormStore,
  ShowErrorsOn,
} from './store/form-types.js';
export type { Infer } from './validation/infer.js';
export type {
  ErrorMessages,
  Errors,
  Issue,
  Locale,
  LocalePack,
  Message,
  MessageContext,
  Register,
} from './validation/message-types.js';
export type { ValidationResult } from './validation/result.js';
export type {
  CustomRule,
  CustomRules,
  FieldSchema,
  RuleContext,
  Rules,
  RulesSchema,
  Schema,
} from './validation/schema-types.js';
export { Validator } from './validation/validator.js';
export type { ValidateOptions, ValidatorOptions } from './validation/validator.js';
export { parseFormData } from './values/parse-form-data.js';
export type { Path, ValueAt } from './values/path-types.js';
export { toFormData } from './values/to-form-data.js';
