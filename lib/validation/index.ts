/** Rules, their messages, Standard Schemas and the `Validator`. It knows nothing of a form. */
export {
  describeFailure,
  firstMessages,
  labelText,
  localePack,
  localeTag,
} from './messages/describe.js';
export type { Wording } from './messages/describe.js';
export { formatBytes, formatChoices, formatDayChoices, formatValue } from './messages/format.js';
export { toResult } from './messages/result.js';
export type { ValidationResult } from './messages/result.js';
export type {
  DefaultMessageContext,
  ErrorMessages,
  Errors,
  Issue,
  Locale,
  LocalePack,
  Message,
  MessageContext,
  Register,
  ShownMessage,
} from './messages/types.js';
export { isValidArgument, readArgument } from './rules/arguments.js';
export { BUILT_IN_RULES, traitsOf } from './rules/built-in-rules.js';
export type { BuiltInRule } from './rules/built-in-rules.js';
export { compileField, compileSchema, compileTextTypes } from './rules/compile.js';
export { ComputeStack, computeAll } from './rules/compute-all.js';
export { engineIn } from './rules/computed.js';
export type { Computed, ValueEngine } from './rules/computed.js';
export { siblingOrRoot, withCopiedRules } from './rules/copy.js';
export type { Infer } from './rules/infer.js';
export { isBlocking, isSwitchedOn, judge } from './rules/judge.js';
export type { RuleEnvironment, Verdict } from './rules/judge.js';
export { isPromise, leavesUnchecked, runRule, uncheckedFailure } from './rules/run-rule.js';
export type { CheckResult, Failure } from './rules/run-rule.js';
export {
  ANY_ITEM,
  childSchema,
  cleanLeaf,
  customTest,
  declaredKeys,
  mergeSchemas,
  ownShape,
  registeredRule,
  schemaAt,
} from './rules/schema-node.js';
export type { Rule, SchemaNode } from './rules/schema-node.js';
export { acceptedKinds } from './rules/text-formats.js';
export { typeFailure } from './rules/type-failure.js';
export type {
  CustomRule,
  CustomRules,
  FieldSchema,
  RuleContext,
  Rules,
  RulesFor,
  RulesSchema,
  Schema,
} from './rules/types.js';
export { excerptOf } from './schemas/excerpt.js';
export {
  blankOf,
  childShape,
  defaultOf,
  inputTypeOf,
  isRequiredBy,
  mayBeMissing,
  mayLoseKey,
  needsAnswer,
} from './schemas/field-facts.js';
export type { PartAnswers } from './schemas/parts.js';
export { isUnanswered, prepare } from './schemas/prepare.js';
export type { SchemaOptions } from './schemas/run-schema.js';
export { Shape, shapeOf } from './schemas/shape.js';
export type { StandardSchema } from './schemas/standard-schema.js';
export { UNPACK } from './validator/unpack.js';
export { Validator } from './validator/validator.js';
export type { ValidateOptions, ValidatorOptions } from './validator/validator.js';
