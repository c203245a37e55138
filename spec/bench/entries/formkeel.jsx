import { Field, FieldArray, FieldGroup, Form, useFormContext } from 'formkeel';
import { MIN_LENGTH, RowButtons, SubmitButton } from './shared.jsx';

export function Save() {
  const { getSubmitButtonProps } = useFormContext();
  return <SubmitButton {...getSubmitButtonProps({ requireValid: true })} />;
}

export function Fields({ names, defaults, onSubmit }) {
  return (
    <Form defaultValues={defaults} showErrorsOn="change" onSubmit={onSubmit}>
      <div>
        {names.map((name) => (
          <Field key={name} name={name} label={name} required minLength={MIN_LENGTH} />
        ))}
      </div>
      <Save />
    </Form>
  );
}

export const rowName = (index, column) => `items.${index}.${column}`;

export function Rows({ defaults, onSubmit }) {
  return (
    <Form defaultValues={defaults} showErrorsOn="change" onSubmit={onSubmit}>
      <div>
        <FieldArray name="items">
          {({ items, swap, remove }) => (
            <>
              {items.map(({ key, index }) => (
                <FieldGroup key={key} name={index}>
                  <Field name="item" label="item" required minLength={MIN_LENGTH} />
                  <Field name="size" label="size" required minLength={MIN_LENGTH} />
                  <Field name="note" label="note" required minLength={MIN_LENGTH} />
                </FieldGroup>
              ))}
              <RowButtons swap={swap} remove={remove} />
            </>
          )}
        </FieldArray>
      </div>
      <Save />
    </Form>
  );
}
