import { Field, FieldGroup, Form } from 'formkeel';

// Stand-ins for your API.
const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

async function isFree(username: string): Promise<boolean> {
  await wait(500);
  return !['admin', 'root'].includes(username.toLowerCase());
}

async function createAccount(account: { email: string }): Promise<Record<string, string> | null> {
  await wait(500);
  const isTaken = account.email === 'taken@example.com';
  return isTaken ? { email: 'That address already has an account.' } : null;
}

interface SignUpProps {
  showErrorsOn?: 'blur' | 'change' | 'submit' | 'mount';
  errorDelay?: number;
  focusOnError?: boolean;
}

export default function SignUp(options: SignUpProps) {
  return (
    <Form
      announceErrors
      {...options}
      defaultValues={{
        username: '',
        email: '',
        password: '',
        confirmation: '',
        address: { city: '', postcode: '' },
        terms: false,
      }}
      schema={{
        username: { required: true, alphaDash: true, minLength: 3, debounce: 300, isFree },
        password: ['required', 'minLength:8', 'minDigits:1'],
        confirmation: { required: true, match: 'password' },
        terms: { accepted: { message: 'Accept the terms to continue.' } },
      }}
      errorMessages={{
        username: { isFree: 'That username is taken.' },
        confirmation: {
          required: 'Type the password again.',
          match: 'The passwords do not match.',
        },
      }}
      onSubmit={async (account, form) => {
        const errors = await createAccount(account);
        if (errors) form.setErrors(errors);
      }}
    >
      {({ getFormProps, isSubmitting, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Create your account</h1>

          <Field name="username" label="Username" helperText="Try “admin”, which is taken.">
            {(field) => (
              <div>
                <label {...field.getLabelProps()}>{field.label}</label>
                <input {...field.getInputProps({ autoComplete: 'username' })} />
                {field.isValidating && (
                  <span className="spinner" role="img" aria-label="Checking" />
                )}
                <small {...field.getHelperProps()}>{field.helperText}</small>
                <p {...field.getErrorProps()}>{field.error}</p>
              </div>
            )}
          </Field>
          <Field
            name="email"
            label="Email"
            type="email"
            autoComplete="email"
            helperText="The server turns down taken@example.com."
            required
          />
          <div className="columns">
            <Field name="password" label="Password" type="password" autoComplete="new-password" />
            <Field
              name="confirmation"
              label="Confirm password"
              type="password"
              autoComplete="new-password"
            />
          </div>

          <FieldGroup name="address">
            <div className="columns">
              <Field name="city" label="City" autoComplete="address-level2" required />
              <Field name="postcode" label="Postcode" autoComplete="postal-code" required />
            </div>
          </FieldGroup>

          <Field name="terms" label="I accept the terms of service" type="checkbox" />
          <button>{isSubmitting ? 'Creating…' : 'Create account'}</button>
          <p role="status">{isSubmitted && 'Your account is ready.'}</p>
        </form>
      )}
    </Form>
  );
}
