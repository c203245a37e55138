import { useActionState } from 'react';
import { Field, Form } from 'formkeel';
import { Validator, type Errors } from 'formkeel/core';

// Shared by the browser and the server.
const validator = new Validator({
  email: { type: String, required: true, email: true },
  tickets: { type: Number, required: true, integer: true, min: 1, max: 8 },
  newsletter: Boolean,
});

interface Reply {
  errors?: Errors;
  confirmation?: string;
}

// In an app, this goes in a file of its own that starts with 'use server'.
async function reserve(_previous: Reply, data: FormData): Promise<Reply> {
  const { valid, values, errors } = await validator.validate(data);
  if (!valid) return { errors };

  await new Promise((resolve) => setTimeout(resolve, 500));
  // FormData holds text, but `values.tickets` is a number again.
  if (values.tickets > 3) return { errors: { tickets: 'Only 3 tickets are left.' } };
  return { confirmation: `Reserved for ${values.email}.` };
}

export default function ServerAction() {
  const [reply, action, isPending] = useActionState(reserve, {});

  return (
    <Form
      schema={validator}
      defaultValues={{ email: '', tickets: 4, newsletter: false }}
      action={action}
      errors={reply.errors}
    >
      <h1>Reserve tickets</h1>
      <Field name="email" label="Email" type="email" autoComplete="email" />
      <Field
        name="tickets"
        label="Tickets"
        type="number"
        helperText="Only the server knows how many are left."
      />
      <Field name="newsletter" label="Tell me about future events" type="checkbox" />
      <button>{isPending ? 'Reserving…' : 'Reserve'}</button>
      <p role="status">{reply.confirmation}</p>
    </Form>
  );
}
