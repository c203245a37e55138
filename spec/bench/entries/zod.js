import * as z from 'zod';
import { forEvery, MIN_LENGTH, REQUIRED, TOO_SHORT } from './shared.jsx';

export const createSchema = (names) =>
  z.object(forEvery(names, z.string().min(1, REQUIRED).min(MIN_LENGTH, TOO_SHORT)));

export const countIssues = (schema, input) => schema.safeParse(input).error?.issues.length ?? 0;
