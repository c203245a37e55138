'use server';
import { Validator } from 'formkeel/core';
import type { Errors } from 'formkeel/core';
import { redirect } from 'next/navigation';
import { claims } from './database';
import { schema } from './schema';

export interface Rejection {
  errors?: Errors;
  /** What was sent. Without scripts the page is drawn afresh, and starts from this. */
  values?: Record<string, unknown>;
}

/** The shared schema, and one rule that only the server can check. */
const validator = new Validator({
  ...schema,
  reference: {
    ...schema.reference,
    unused: (reference: string) => !claims.has(reference) || 'That reference is already in use.',
  },
});

export async function sendClaim(_previous: Rejection, data: FormData): Promise<Rejection> {
  const { valid, values, errors } = await validator.validate(data);
  if (!valid) return { errors, values };

  claims.set(values.reference, values);
  redirect(`/claims/${encodeURIComponent(values.reference)}`);
}

export async function findClaim(data: FormData): Promise<void> {
  const { valid, values } = await new Validator({ reference: schema.reference }).validate(data);
  if (valid) redirect(`/claims/${encodeURIComponent(values.reference)}`);
}
