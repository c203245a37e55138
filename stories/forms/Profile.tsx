import { useState } from 'react';
import { Field, FieldGroup, Form } from 'formkeel';

const demands = {
  minLength: 'At least 10 characters',
  minUppercase: 'A capital letter',
  minDigits: 'A digit',
};

/** `allIssues` has what fails now, whether or not an error is being shown. */
function NewPassword() {
  return (
    <Field name="password" type="password" rules={{ minLength: 10, minUppercase: 1, minDigits: 1 }}>
      {({
        value,
        error,
        allIssues,
        getLabelProps,
        getInputProps,
        getHelperProps,
        getErrorProps,
      }) => (
        <div data-field="password">
          <label {...getLabelProps()}>New password</label>
          <input {...getInputProps({ autoComplete: 'new-password' })} />
          <ul {...getHelperProps({ className: 'checklist' })}>
            {Object.entries(demands).map(([rule, text]) => {
              const isMet = !!value && !allIssues.some((issue) => issue.rule === rule);
              return (
                <li key={rule} data-met={isMet}>
                  {text}
                  {isMet && ': done'}
                </li>
              );
            })}
          </ul>
          <p {...getErrorProps()}>{error}</p>
        </div>
      )}
    </Field>
  );
}

export default function Profile() {
  const [isEditing, setIsEditing] = useState(false);
  return (
    <Form
      announceErrors
      readOnly={!isEditing}
      defaultValues={{
        name: 'Ada Lovelace',
        newsletter: true,
        staff: { number: 1815 },
        password: '',
      }}
      onSubmit={() => setIsEditing(false)}
    >
      {({ getFormProps, reset, focus }) => (
        <form {...getFormProps()}>
          <h1>Your profile</h1>
          <Field name="name" label="Name" required />
          <Field name="newsletter" label="Send me the newsletter" type="checkbox" />
          <FieldGroup name="staff" disabled>
            <Field
              name="number"
              label="Staff number"
              type="number"
              helperText="Set by your office."
            />
          </FieldGroup>
          {isEditing && <NewPassword />}

          <div className="actions">
            <button
              type="button"
              onClick={() => {
                if (isEditing) reset({ type: 'saved' });
                else focus('name');
                setIsEditing(!isEditing);
              }}
            >
              {isEditing ? 'Cancel' : 'Edit'}
            </button>
            {isEditing && <button>Save</button>}
          </div>
        </form>
      )}
    </Form>
  );
}
