import { Field, Form, useFormContext } from 'formkeel';
import * as React from 'react';
import * as ReactDOM from 'react-dom';
import { EveryInput, OneInput } from './inputs.js';
import { Probe, record, request } from './probe.js';

function send(data, name = 'action') {
  record(name, [...data]);
  return request();
}

export function EveryInputWithAction(props) {
  const [result, action] = React.useActionState((_previous, data) => send(data), {});
  return <EveryInput action={action} errors={result?.errors} {...props} />;
}

function FormStatus() {
  const { pending, data } = ReactDOM.useFormStatus();
  return <p data-testid="useFormStatus">{pending && `Sending ${data.get('answer')}`}</p>;
}

export function WithActionState(props) {
  const [result, action, isPending] = React.useActionState((_previous, data) => send(data), {});
  return (
    <OneInput action={action} errors={result?.errors} onSubmit={undefined} {...props}>
      <FormStatus />
      <p data-testid="useActionState">{isPending && 'Pending'}</p>
    </OneInput>
  );
}

class Boundary extends React.Component {
  state = { hasFailed: false };

  static getDerivedStateFromError = () => ({ hasFailed: true });

  render() {
    return this.state.hasFailed ? <p role="alert">Something went wrong</p> : this.props.children;
  }
}

function Offline() {
  const [, action] = React.useActionState(() => Promise.reject(new Error('Offline')), {});
  return <OneInput action={action} onSubmit={undefined} />;
}

export function WithFailingAction() {
  return (
    <Boundary>
      <Offline />
    </Boundary>
  );
}

export function WithBareAction(props) {
  return (
    <OneInput action={send} onSubmit={undefined} {...props}>
      <FormStatus />
      <button name="intent" value="publish">
        Publish
      </button>
      <button formAction={(data) => send(data, 'draft')}>Save draft</button>
      <button formNoValidate formAction={(data) => send(data, 'draft')}>
        Finish later
      </button>
    </OneInput>
  );
}

export function WithSlowHandler(props) {
  const onSubmit = (values) => {
    record('submit', values);
    return request();
  };
  return <OneInput onSubmit={onSubmit} {...props} />;
}

function Rating() {
  const { setValue } = useFormContext();
  return (
    <button type="button" onClick={() => setValue('rating', 5)}>
      Five stars
    </button>
  );
}

/** Posts to a URL. It has a hidden input, a value with no input, and an input that hides `submit()`. */
export function Review({ check, ...options }) {
  return (
    <Form action="/received" {...options}>
      <input type="hidden" name="token" value="t1" />
      <Field name="title" label="Title" required rules={check && { free: request }} />
      <Rating />
      <button name="submit" value="publish">
        Publish
      </button>
      <button formAction="/received?draft">Save draft</button>
      <button formNoValidate formAction="/received?later">
        Finish later
      </button>
      <Probe />
    </Form>
  );
}
