import { useState } from 'react';
import { Field, Form, useForm } from 'formkeel';
import { array, object, string } from 'yup';

const schema = object({
  email: string().required('Enter an email address.').email('Enter a valid email address.'),
  role: string().oneOf(['viewer', 'editor', 'admin']).default('editor'),
  projects: array(string().required()).when('role', {
    is: 'admin',
    otherwise: (projects) => projects.min(1, 'Choose a project. Only admins see them all.'),
  }),
});

export default function Yup() {
  const [invited, setInvited] = useState('');
  const form = useForm({
    schema,
    onSubmit: ({ email }) => setInvited(email),
  });

  // A second way to submit, with handlers of its own.
  const inviteAndAddAnother = () =>
    form.submit({
      onSubmit({ email }) {
        setInvited(email);
        form.reset();
        form.focus('email');
      },
      onInvalid: () => setInvited(''),
    });

  return (
    <Form form={form}>
      <h1>Invite a teammate</h1>
      <div className="columns">
        <Field name="email" label="Email" type="email" />
        <Field name="role" label="Role" as="select">
          <option value="viewer">Viewer</option>
          <option value="editor">Editor</option>
          <option value="admin">Admin</option>
        </Field>
      </div>

      <Field name="projects">
        {({ getInputProps, getErrorProps, error }) => (
          <fieldset className="chips">
            <legend>Projects</legend>
            {['Website', 'Mobile app', 'Brand'].map((value) => (
              <label key={value}>
                <input {...getInputProps({ type: 'checkbox', value })} /> {value}
              </label>
            ))}
            <p {...getErrorProps()}>{error}</p>
          </fieldset>
        )}
      </Field>

      <div className="actions">
        <button type="button" onClick={inviteAndAddAnother}>
          Invite and add another
        </button>
        <button {...form.getSubmitButtonProps()}>Invite</button>
      </div>
      <p role="status">{invited && `Invitation sent to ${invited}.`}</p>
    </Form>
  );
}
