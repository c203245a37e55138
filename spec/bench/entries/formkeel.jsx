import { Field, FieldArray, FieldGroup, Form, useFormContext } from 'formkeel';
import { MIN_LENGTH, RowButtons, SubmitButton } from './shared.jsx';

export function Save() {
  const { getSubmitButtonProps } = useFormContext();
  return <SubmitButton {...getSubmitButtonProps({ requireValid: true })} />;
}

export const rowName = (index, column) => `items.${index}.${column}`;

/** Both forms, with each field as `field(name)` writes it. */
export function formsOf(field) {
  function Fields({ names, defaults, onSubmit }) {
    return (
      <Form defaultValues={defaults} showErrorsOn="change" onSubmit={onSubmit}>
        <div>{names.map(field)}</div>
        <Save />
      </Form>
    );
  }

  function Rows({ defaults, onSubmit }) {
    return (
      <Form defaultValues={defaults} showErrorsOn="change" onSubmit={onSubmit}>
        <div>
          <FieldArray name="items">
            {({ items, swap, remove }) => (
              <>
                {items.map(({ key, index }) => (
                  <FieldGroup key={key} name={index}>
                    {field('item')}
                    {field('size')}
                    {field('note')}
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

  return { Fields, Rows };
}

export const { Fields, Rows } = formsOf((name) => (
  <Field key={name} name={name} label={name} required minLength={MIN_LENGTH} />
));
