import { useEffect, useState } from 'react';
import { Field, Form, useForm } from 'formkeel';

interface Customer {
  id: number;
  name: string;
  email: string;
  credit: number;
}

// Stand-ins for your API. It refuses a high credit limit, and puts an address in lower case.
const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

async function loadCustomers(): Promise<Customer[]> {
  await wait(300);
  return [
    { id: 1, name: 'Harbour Sailing Club', email: 'harbour@example.com', credit: 2000 },
    { id: 2, name: 'North Quay Ferries', email: 'ferries@example.com', credit: 4500 },
  ];
}

async function putCustomer(customer: Customer) {
  await wait(600);
  if (customer.credit > 5000) return { errors: { credit: 'We can grant up to €5,000.' } };
  return { saved: { ...customer, email: customer.email.toLowerCase() } };
}

const LABELS: Record<string, string> = { name: 'name', email: 'email', credit: 'credit limit' };

function Editor({ customer, onSaved }: { customer: Customer; onSaved(saved: Customer): void }) {
  const [lostSave, setLostSave] = useState(false);
  const form = useForm({
    // The form follows the server's copy, and starts afresh when the `id` is another.
    defaultValues: customer,
    reinitialize: true,
    // This does not wait, so the form counts as saved at once. A refusal takes that back.
    onSubmit(values, { setErrors }) {
      setLostSave(false);
      putCustomer(values).then(
        ({ saved, errors }) => (saved ? onSaved(saved) : setErrors(errors)),
        () => setErrors({ '': 'The server cannot be reached.' }),
      );
    },
    // Told of a refusal that comes after the user has gone on to another customer.
    onError: () => setLostSave(true),
  });
  const unsaved = Object.keys(form.dirtyFields).map((path) => LABELS[path]);

  return (
    <Form form={form}>
      <Field name="name" label="Name" required />
      <Field name="email" label="Email" type="email" required />
      <Field
        name="credit"
        label="Credit limit (€)"
        type="number"
        helperText="The server refuses more than 5,000."
        required
      />
      <p role="alert">{lostSave ? 'The last customer could not be saved.' : form.error}</p>
      <div className="actions">
        <span role="status" className="badge" data-done={!form.isDirty}>
          {form.isDirty ? `Unsaved: ${unsaved.join(', ')}` : 'Saved'}
        </span>
        <button type="button" onClick={() => form.reset({ type: 'saved' })}>
          Discard
        </button>
        <button>Save</button>
      </div>
    </Form>
  );
}

export default function Customers() {
  const [customers, setCustomers] = useState<Customer[]>([]);
  const [openId, setOpenId] = useState(1);
  useEffect(() => void loadCustomers().then(setCustomers), []);

  const customer = customers.find(({ id }) => id === openId);
  const replace = (saved: Customer) =>
    setCustomers((all) => all.map((one) => (one.id === saved.id ? saved : one)));

  return (
    <div className="stack">
      <h1>Customers</h1>
      <div className="segments" role="group" aria-label="Customer">
        {customers.map(({ id, name }) => (
          <button key={id} type="button" aria-pressed={id === openId} onClick={() => setOpenId(id)}>
            {name}
          </button>
        ))}
      </div>
      {customer ? <Editor customer={customer} onSaved={replace} /> : <p>Loading…</p>}
    </div>
  );
}
