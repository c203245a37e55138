'use client';
import { Field, FieldArray, FieldGroup, Form, useFormContext } from 'formkeel';
import { useActionState } from 'react';
import type { ReactNode } from 'react';
import { sendClaim } from './actions';
import { schema } from './schema';

function Expenses(): ReactNode {
  return (
    <FieldArray name="expenses">
      {({ items, append, remove, error, getErrorProps }) => (
        <>
          {items.map(({ key, index }) => (
            <FieldGroup key={key} name={index}>
              <fieldset>
                <legend>Expense {index + 1}</legend>
                <Field name="day" type="date" />
                <Field name="amount" inputMode="decimal" />
                <button type="button" onClick={() => remove(index)}>
                  Remove
                </button>
              </fieldset>
            </FieldGroup>
          ))}
          <p {...getErrorProps()}>{error}</p>
          <button type="button" onClick={() => append({})}>
            Add an expense
          </button>
        </>
      )}
    </FieldArray>
  );
}

function SendButton(): ReactNode {
  const { isSubmitting } = useFormContext();
  return <button>{isSubmitting ? 'Sending…' : 'Send claim'}</button>;
}

export function ClaimForm(): ReactNode {
  const [{ errors, values }, action] = useActionState(sendClaim, {});
  return (
    <Form
      schema={schema}
      action={action}
      errors={errors}
      defaultValues={values ?? { expenses: [{}] }}
    >
      <Field name="reference" helperText="Letters, digits and hyphens, such as oslo-trip" />
      <Field name="team" as="select">
        <option value="">Choose…</option>
        <option value="sales">Sales</option>
        <option value="support">Support</option>
      </Field>
      <FieldGroup name="claimant">
        <Field name="name" autoComplete="name" />
        <Field name="email" type="email" autoComplete="email" />
      </FieldGroup>
      <Expenses />
      <Field name="receipt" type="file" accept=".pdf" />
      <Field name="note" as="textarea" />
      <Field name="urgent" type="checkbox" />
      <SendButton />
    </Form>
  );
}
