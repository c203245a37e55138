import { Field, Form } from 'formkeel';
import { Suspense, lazy, useState } from 'react';
import { Probe, record, request } from './probe.js';

const fields = (
  <>
    <Field name="email" label="Email" type="email" autoComplete="username" required />
    <Field
      name="password"
      label="Password"
      type="password"
      autoComplete="current-password"
      required
    />
  </>
);

const onSubmit = (values) => record('submit', values);

export function Login(options) {
  return (
    <Form onSubmit={onSubmit} {...options}>
      {({ getFormProps, getSubmitButtonProps }) => (
        <form {...getFormProps()}>
          {fields}
          <button {...getSubmitButtonProps({ requireValid: true, requireDirty: true })}>
            Submit
          </button>
          <Probe />
        </form>
      )}
    </Form>
  );
}

export function LoginWithPlainChildren(options) {
  return (
    <Form onSubmit={onSubmit} {...options}>
      {fields}
      <button>Submit</button>
    </Form>
  );
}

const Password = () => <Field name="password" label="Password" type="password" required />;

function loadPassword() {
  if (typeof document === 'undefined') return Password;
  return lazy(() => request().then(() => ({ default: Password })));
}

/** The code of the password field arrives after the rest of the form has been hydrated. */
export function LoginInTwoParts() {
  const [LatePassword] = useState(loadPassword);
  return (
    <Form onSubmit={onSubmit}>
      <Field name="email" label="Email" type="email" autoComplete="username" required />
      <Suspense>
        <LatePassword />
      </Suspense>
      <button>Submit</button>
      <Probe />
    </Form>
  );
}
