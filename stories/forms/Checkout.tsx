import { ErrorSummary, Field, FieldGroup, Form, typedComponents } from 'formkeel';

const savedAddress = {
  street: '12 Harbour Road',
  country: 'Ireland',
  city: 'Cork',
  postcode: 'T12 X70A',
};
const cities: Record<string, string[]> = {
  Ireland: ['Cork', 'Galway'],
  Norway: ['Bergen', 'Oslo'],
};
const options = (names: string[] = []) =>
  ['', ...names].map((name) => <option key={name}>{name}</option>);
const deliveries = [
  { label: 'Standard, 3 to 5 days', price: 0 },
  { label: 'Express, next day', price: 9 },
];

const Address = typedComponents<typeof savedAddress>();

/** Its names are relative, so it works in any group. */
function AddressFields({ legend }: { legend: string }) {
  const country = Address.useField('country');
  const city = Address.useField('city');
  return (
    <fieldset>
      <legend>{legend}</legend>
      <Address.Field name="street" label="Street" required />
      {/* `onEdit` is not called when a record is loaded, so that keeps its city. */}
      <Address.Field
        name="country"
        label="Country"
        as="select"
        required
        onEdit={() => city.setValue('')}
      >
        {options(Object.keys(cities))}
      </Address.Field>
      <div className="columns">
        <Address.Field name="city" label="City" as="select" required>
          {options(cities[country.value])}
        </Address.Field>
        <Address.Field name="postcode" label="Postcode" required />
      </div>
    </fieldset>
  );
}

export default function Checkout() {
  return (
    <Form
      announceErrors
      defaultValues={{ shipping: savedAddress, billToShipping: true, deliveryPrice: 0, card: '' }}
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
          <FieldGroup
            name="billing"
            rules={{ when: ({ values }) => !values.billToShipping }}
            hideWhenOff
          >
            <AddressFields legend="Billing address" />
          </FieldGroup>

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
