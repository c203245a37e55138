import * as v from 'valibot';
import { forEvery, MIN_LENGTH, REQUIRED, TOO_SHORT } from './shared.jsx';

export const createSchema = (names) =>
  v.object(
    forEvery(names, v.pipe(v.string(), v.nonEmpty(REQUIRED), v.minLength(MIN_LENGTH, TOO_SHORT))),
  );

export const countIssues = (schema, input) => v.safeParse(schema, input).issues?.length ?? 0;
