import { Field, Form } from 'formkeel';
import { SceneForm, record } from './probe.js';

export function WithoutDefaults() {
  return (
    <SceneForm>
      <Field name="size" label="Size" as="select" required>
        <option>s</option>
        <option>m</option>
      </Field>
    </SceneForm>
  );
}

export function InDisabledFieldset() {
  return (
    <SceneForm>
      <fieldset disabled>
        <input name="code" aria-label="Code" required />
      </fieldset>
    </SceneForm>
  );
}

export function WithOutsideControls() {
  return (
    <>
      <SceneForm id="order" />
      <input form="order" name="code" aria-label="Code" required />
      <button form="order">Send</button>
    </>
  );
}

export function InDialog() {
  return (
    <dialog open>
      <Form method="dialog" onSubmit={(values) => record('submit', values)}>
        <Field name="title" label="Title" required />
        <button>Save</button>
        <button formNoValidate>Cancel</button>
      </Form>
    </dialog>
  );
}
