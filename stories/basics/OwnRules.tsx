import { Field, Form } from 'formkeel';

const customRules = {
  // A new rule, used by name: 'minSymbols:1'.
  minSymbols: {
    test: (text: string, { arg }: { arg: unknown }) =>
      (text.match(/[^\p{L}\p{N}\s]/gu) ?? []).length >= Number(arg),
    message: 'Add a symbol, such as ! or #.',
  },
  // A built-in rule, reworded for the whole form.
  required: { message: 'Please fill this in.' },
};

export default function OwnRules() {
  return (
    <Form
      announceErrors
      defaultValues={{ current: '', password: '', confirmation: '' }}
      customRules={customRules}
      schema={{
        current: ['required'],
        password: {
          required: true,
          minLength: 10,
          minUppercase: 1,
          minDigits: 1,
          minSymbols: 1,
          // It reads `current`, so it also runs again when that changes.
          isNew: (password, { values }) =>
            password !== values.current || 'Choose a password that you have not used.',
        },
        confirmation: ['required', 'match:password'],
      }}
      onSubmit={() => console.log('Password changed')}
    >
      {({ getFormProps, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Change your password</h1>
          <Field
            name="current"
            label="Current password"
            type="password"
            autoComplete="current-password"
          />

          <Field name="password" label="New password" showErrorsOn="change">
            {({ label, issues, getLabelProps, getInputProps, getErrorProps }) => (
              <div>
                <label {...getLabelProps()}>{label}</label>
                <input {...getInputProps({ type: 'password', autoComplete: 'new-password' })} />
                <div {...getErrorProps()}>
                  {issues.map(({ rule, message }) => (
                    <p key={rule}>{message}</p>
                  ))}
                </div>
              </div>
            )}
          </Field>

          <Field
            name="confirmation"
            label="Confirm new password"
            type="password"
            autoComplete="new-password"
          />
          <button>Change password</button>
          <p role="status">{isSubmitted && 'Your password has been changed.'}</p>
        </form>
      )}
    </Form>
  );
}
