/** `Field` and `useField`, and the binding that groups and hooked widgets share with them. */
export { FieldBinding } from './field-binding.js';
export {
  GROUP_MEMBERS,
  isAnnounced,
  isHidden,
  nameOf,
  shownOf,
  stableActions,
} from './field-state.js';
export { Field, useField } from './field.js';
export { formLocks, formScope, lockProps } from './locks.js';
export { ListBinding, NodeBinding, useBinding } from './node-binding.js';
export type { Rendered } from './node-binding.js';
export { valueProps } from './prop-getters.js';
export { mountingOf } from './quirks/widgets.js';
export type {
  ComponentPropsOf,
  FieldApi,
  FieldArrayApi,
  FieldArrayProps,
  FieldGroupProps,
  FieldOptions,
  FieldProps,
  GroupApi,
  GroupOptions,
  OwnProps,
  PropGetter,
  TypedComponents,
  TypedHooks,
} from './types.js';
export { widgetValue } from './widget-value.js';
