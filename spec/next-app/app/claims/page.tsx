import { Field, Form } from 'formkeel';
import type { ReactNode } from 'react';
import { findClaim } from '../actions';

/** A form with no function among its props but the action can stay in a Server Component. */
export default function FindClaimPage(): ReactNode {
  return (
    <>
      <h1>Find a claim</h1>
      <Form action={findClaim}>
        <Field name="reference" label="Reference" required />
        <button>Find</button>
      </Form>
    </>
  );
}
