import { expect } from 'chai';
import { Validator } from 'formkeel/core';
import { z } from 'zod';
import { z as zod3 } from 'zod-3';
import { z as earlyZod } from 'zod-4-early';

export const zods = { 'Zod 3': zod3, 'Zod 4.0': earlyZod, 'Zod 4': z };

export const post = (schema, query, options?, call?) =>
  new Validator(schema, options).validate(new URLSearchParams(query), call);

/** The output of a post that has to be valid. */
export const valuesOf = async (schema, query, options?) => {
  const { errors, values } = await post(schema, query, options);
  expect(errors).to.eql({});
  return values;
};
