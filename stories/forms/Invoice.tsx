import { Field, FieldArray, FieldGroup, Form, computed } from 'formkeel';

interface Line {
  description: string;
  quantity?: number;
  price?: number;
  total?: number;
}

const lines: Line[] = [
  { description: 'Hull survey', quantity: 1, price: 480 },
  { description: 'Antifouling', quantity: 6, price: 42.5 },
];
const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

const money = ({ value }: { value?: number }) => <output>{euros.format(value ?? 0)}</output>;

// Give your server `new Validator(schema)`, and it works the totals out again.
export const schema = {
  customer: { required: true },
  lines: { minItems: { value: 1, message: 'Add at least one line.' } },
  'lines.*.description': { required: true },
  'lines.*.quantity': {
    type: Number,
    required: true,
    integer: true,
    min: 1,
    warn: { max: { value: 99, message: 'That is a lot. Is it right?' } },
  },
  'lines.*.price': { type: Number, required: true, min: 0 },
  'lines.*.total': computed(({ parent }) => parent.quantity * parent.price),
  total: computed(({ values }) =>
    (values.lines as Line[]).reduce((sum, line) => sum + (line.total ?? 0), 0),
  ),
};

export default function Invoice() {
  return (
    <Form
      announceErrors
      defaultValues={{ customer: '', lines }}
      schema={schema}
      onSubmit={(invoice) => console.log(invoice)}
    >
      {({ getFormProps, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>New invoice</h1>
          <Field name="customer" label="Customer" />

          <FieldArray name="lines">
            {({ items, append, remove, move, error, getErrorProps }) => (
              <>
                {items.map(({ key, index }) => (
                  <FieldGroup key={key} name={index}>
                    <fieldset className="line" aria-label={`Line ${index + 1}`}>
                      <Field name="description" label="Description" />
                      <Field name="quantity" label="Quantity" type="number" />
                      <Field name="price" label="Price" type="number" step="0.01" />
                      <Field name="total">{money}</Field>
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

          <p className="total">
            Total <Field name="total">{money}</Field>
          </p>
          <button>Send invoice</button>
          <p role="status">{isSubmitted && 'Invoice sent.'}</p>
        </form>
      )}
    </Form>
  );
}
