import { Form, useFormContext } from 'formkeel';
import { useImperativeHandle } from 'react';

/** What the scenes share with the specs, which find it at `window.stage`. */
export const stage = { form: undefined, log: {}, requests: [] };

/** A copy that can leave the page: files by name, and no keys without a value. */
export function portable(value) {
  if (value instanceof File) return `file ${value.name}`;
  if (Array.isArray(value)) return value.map(portable);
  if (value?.constructor !== Object) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, portable(item)]));
}

export function record(name, value) {
  (stage.log[name] ??= []).push(portable(value));
}

/** A request that the spec answers. */
export function request() {
  return new Promise((resolve) => stage.requests.push(resolve));
}

function expose(form) {
  if (form) stage.form = form;
}

/** Hands the form to the spec, and shows its flags as they were rendered. */
export function Probe() {
  const form = useFormContext();
  useImperativeHandle(expose, () => form);
  const flags = ['isDirty', 'isSubmitting', 'isSubmitted'].filter((flag) => form[flag]);
  return <p data-testid="status">{flags.join(' ')}</p>;
}

export function SceneForm({ children, ...options }) {
  return (
    <Form onSubmit={(values) => record('submit', values)} {...options}>
      {children}
      <div>
        <button>Submit</button>
        <button type="reset">Reset</button>
        <button type="button" onClick={() => record('cancel', true)}>
          Cancel
        </button>
      </div>
      <Probe />
    </Form>
  );
}
