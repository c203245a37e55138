import { useState } from 'react';
import { Field, FieldArray, FieldGroup, Form, type GroupApi } from 'formkeel';

const services = [
  { id: 1, name: 'Berth, per night', price: 28 },
  { id: 2, name: 'Crane, per hour', price: 95 },
  { id: 3, name: 'Hull wash', price: 60 },
];

// A stand-in for your API.
async function putService(service: unknown): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  console.log('PUT', service);
}

function Service({ index }: { index: number }) {
  const [request, setRequest] = useState<'sending' | 'failed'>();

  async function save({ value, isDirty, validate, markSaved }: GroupApi) {
    if (!isDirty || request === 'sending') return;
    if (!(await validate()).valid) return;
    setRequest('sending');
    try {
      await putService(value);
      markSaved();
      setRequest(undefined);
    } catch {
      setRequest('failed');
    }
  }

  return (
    // Read-only on its way to the server, so that what is marked as saved is what was sent.
    <FieldGroup name={index} readOnly={request === 'sending'}>
      {(row) => (
        <fieldset className="row" aria-label={`Service ${index + 1}`}>
          <Field name="name" label="Service" required />
          <Field name="price" label="Price (€)" type="number" min={0} max={500} required />
          {/* With `disabled`, the button would lose the focus once its row was saved. */}
          <button type="button" aria-disabled={!row.isDirty} onClick={() => save(row)}>
            {request === 'sending' ? 'Saving…' : row.isDirty ? 'Save' : 'Saved'}
          </button>
          <p role="alert">{request === 'failed' && 'The server cannot be reached.'}</p>
        </fieldset>
      )}
    </FieldGroup>
  );
}

export default function PriceList() {
  return (
    <Form defaultValues={{ services }}>
      <h1>Price list</h1>
      <FieldArray name="services">
        {({ items }) => items.map(({ key, index }) => <Service key={key} index={index} />)}
      </FieldArray>
    </Form>
  );
}
