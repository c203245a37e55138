/** `FieldGroup`, `FieldArray` and their hooks. */
export { COMPONENTS, FieldArray, FieldGroup, typedComponents, useFieldArray } from './groups.js';
