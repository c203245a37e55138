import { ErrorSummary, Field, FieldGroup, Form, typedComponents } from 'formkeel';

const blankAddress = { street: '', city: '', postcode: '' };
const deliveries = [
  { label: 'Standard, 3 to 5 days', price: 0 },
  { label: 'Express, next day', price: 9 },
];

const Address = typedComponents<typeof blankAddress>();

/** Its names are relative, so it works in any group. */
function AddressFields({ legend }: { legend: string }) {
  return (
    <fieldset>
      <legend>{legend}</legend>
      <Address.Field name="street" label="Street" required />
      <div className="columns">
        <Address.Field name="city" label="City" required />
        <Address.Field name="postcode" label="Postcode" required />
      </div>
    </fieldset>
  );
}

export default function Checkout() {
  return (
    <Form
      announceErrors
      defaultValues={{ shipping: blankAddress, billToShipping: true, deliveryPrice: 0, card: '' }}
      onSubmit={(order) => console.log(order)}
    >
      {({ getFormProps, values, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Checkout</h1>
          <ErrorSummary />

          <FieldGroup name="shipping">
            <AddressFields legend="Shipping address" />
          </FieldGroup>
          <Field name="billToShipping" label="Bill to the same address" type="checkbox" />
          {!values.billToShipping && (
            <FieldGroup name="billing" removeOnUnmount>
              <AddressFields legend="Billing address" />
            </FieldGroup>
          )}

          <Field name="deliveryPrice">
            {({ getInputProps }) => (
              <fieldset className="choices">
                <legend>Delivery</legend>
                {deliveries.map(({ label, price }) => (
                  <label key={label}>
                    <input {...getInputProps({ type: 'radio', value: price })} />
                    {label} <b>{price ? `€${price}` : 'Free'}</b>
                  </label>
                ))}
              </fieldset>
            )}
          </Field>

          <Field
            name="card"
            label="Card number"
            inputMode="numeric"
            autoComplete="cc-number"
            parse={(text: string) => text.replace(/\D/g, '')}
            format={(digits: string) => digits.replace(/\d{4}(?=\d)/g, '$& ')}
            rules={{
              required: true,
              pattern: { value: /^\d{13,19}$/, message: 'Enter the 13 to 19 digits on your card.' },
            }}
          />

          <button>Pay €{120 + values.deliveryPrice}</button>
          <p role="status">{isSubmitted && 'Thank you. Your order is on its way.'}</p>
        </form>
      )}
    </Form>
  );
}
