import { useState } from 'react';
import { Field, Form } from 'formkeel';

const countries = {
  Germany: { label: 'IBAN', pattern: /^DE\d{20}$/, message: 'Enter DE and 20 digits.' },
  'United Kingdom': { label: 'Account number', pattern: /^\d{8}$/, message: 'Enter 8 digits.' },
  Mexico: { label: 'CLABE', pattern: /^\d{18}$/, message: 'Enter 18 digits.' },
};
type Country = keyof typeof countries;

export default function ChangingSchema() {
  const [country, setCountry] = useState<Country>('Germany');
  const { label, pattern, message } = countries[country];
  const needsSortCode = country === 'United Kingdom';

  return (
    <Form
      announceErrors
      defaultValues={{ holder: '', account: '' }}
      // The schema of the latest render applies. It needs no memo.
      schema={{
        holder: { required: true },
        account: { required: true, pattern: { value: pattern, message } },
        ...(needsSortCode && { sortCode: ['required', 'numeric', 'minLength:6', 'maxLength:6'] }),
      }}
      onSubmit={(details) => console.log(details)}
    >
      {({ getFormProps, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Where should we pay you?</h1>
          <div className="segments" role="group" aria-label="Country">
            {(Object.keys(countries) as Country[]).map((name) => (
              <button
                key={name}
                type="button"
                aria-pressed={name === country}
                onClick={() => setCountry(name)}
              >
                {name}
              </button>
            ))}
          </div>

          <Field name="holder" label="Account holder" />
          <div className="columns">
            <Field name="account" label={label} />
            {needsSortCode && <Field name="sortCode" label="Sort code" removeOnUnmount />}
          </div>
          <button>Save details</button>
          <p role="status">{isSubmitted && 'Your details are saved.'}</p>
        </form>
      )}
    </Form>
  );
}
