import { createForm, Validator } from 'formkeel/core';
import { forEvery, MIN_LENGTH } from './shared.jsx';

const rulesFor = (names) =>
  forEvery(names, { type: String, required: true, minLength: MIN_LENGTH });

export const createSchema = (names) => new Validator(rulesFor(names));

export const countIssues = (validator, input) => validator.validateSync(input).issues.length;

export const createStore = (names, defaultValues) =>
  createForm({ defaultValues, schema: rulesFor(names), showErrorsOn: 'change' });
