import { Field, FieldArray, FieldGroup, Form, useWatch } from 'formkeel';

interface Line {
  description: string;
  quantity?: number;
  price?: number;
}

const lines: Line[] = [
  { description: 'Hull survey', quantity: 1, price: 480 },
  { description: 'Antifouling, per litre', quantity: 6, price: 42.5 },
];
const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

/** Renders again only when the sum changes. */
function Total() {
  const total = useWatch(({ values }) =>
    (values.lines as Line[]).reduce(
      (sum, { quantity = 0, price = 0 }) => sum + quantity * price,
      0,
    ),
  );
  return (
    <p className="total">
      Total <output>{euros.format(total)}</output>
    </p>
  );
}

export default function Invoice() {
  return (
    <Form
      announceErrors
      defaultValues={{ customer: '', lines }}
      schema={{
        lines: { minItems: { value: 1, message: 'Add at least one line.' } },
        'lines.*.quantity': {
          required: true,
          integer: true,
          min: 1,
          warn: { max: { value: 99, message: 'That is a lot. Is it right?' } },
        },
        'lines.*.price': { required: true, min: 0 },
      }}
      onSubmit={(invoice) => console.log(invoice)}
    >
      {({ getFormProps, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>New invoice</h1>
          <Field name="customer" label="Customer" required />

          <FieldArray name="lines">
            {({ items, append, remove, move, error, getErrorProps }) => (
              <>
                {items.map(({ key, index }) => (
                  <FieldGroup key={key} name={index}>
                    <fieldset className="line" aria-label={`Line ${index + 1}`}>
                      <Field name="description" label="Description" required />
                      <Field name="quantity" label="Quantity" type="number" />
                      <Field name="price" label="Price" type="number" step="0.01" />
                      <button
                        type="button"
                        aria-label="Move up"
                        disabled={index === 0}
                        onClick={() => move(index, index - 1)}
                      >
                        ↑
                      </button>
                      <button type="button" aria-label="Remove" onClick={() => remove(index)}>
                        ×
                      </button>
                    </fieldset>
                  </FieldGroup>
                ))}
                <p {...getErrorProps()}>{error}</p>
                <button type="button" onClick={() => append({ description: '', quantity: 1 })}>
                  Add a line
                </button>
              </>
            )}
          </FieldArray>

          <Total />
          <button>Send invoice</button>
          <p role="status">{isSubmitted && 'Invoice sent.'}</p>
        </form>
      )}
    </Form>
  );
}
