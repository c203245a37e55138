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

export function InDialog({ method, onSubmit = (values) => record('submit', values) }) {
  return (
    <dialog open onClose={(event) => record('close', event.currentTarget.returnValue)}>
      <Form method={method} onSubmit={onSubmit}>
        <Field name="title" label="Title" required />
        <button value="save">Save</button>
        <button value="skip" formNoValidate>
          Skip
        </button>
        <button value="cancel" formNoValidate formMethod="dialog">
          Cancel
        </button>
      </Form>
    </dialog>
  );
}

export function InDialogThatRejects() {
  return <InDialog method="dialog" onSubmit={(_, form) => form.setErrors({ title: 'Taken' })} />;
}
