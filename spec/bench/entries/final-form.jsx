import arrayMutators from 'final-form-arrays';
import { memo, useId } from 'react';
import { Form, useField, useFormState } from 'react-final-form';
import { FieldArray } from 'react-final-form-arrays';
import { check, COLUMNS, drawField, RowButtons, SubmitButton } from './shared.jsx';

const NOTHING = {};
const FIELD = { validate: check, validateFields: [], subscription: { value: true, error: true } };
const VALIDITY = { subscription: { valid: true } };

function TextField({ name, label }) {
  const { input, meta } = useField(name, FIELD);
  return drawField(useId(), label, input, meta.error);
}

function Save() {
  return <SubmitButton disabled={!useFormState(VALIDITY).valid} />;
}

function FinalForm({ defaults, onSubmit, children }) {
  return (
    <Form
      initialValues={defaults}
      mutators={arrayMutators}
      subscription={NOTHING}
      onSubmit={onSubmit}
    >
      {({ handleSubmit }) => (
        <form onSubmit={handleSubmit} noValidate>
          <div>{children}</div>
          <Save />
        </form>
      )}
    </Form>
  );
}

export function Fields({ names, ...props }) {
  return (
    <FinalForm {...props}>
      {names.map((name) => (
        <TextField key={name} name={name} label={name} />
      ))}
    </FinalForm>
  );
}

export const rowName = (index, column) => `items[${index}].${column}`;

const Row = memo(function Row({ index }) {
  return COLUMNS.map((column) => (
    <TextField key={column} name={rowName(index, column)} label={column} />
  ));
});

export function Rows(props) {
  return (
    <FinalForm {...props}>
      <FieldArray name="items" subscription={NOTHING}>
        {({ fields }) => (
          <>
            {fields.map((name, index) => (
              <Row key={name} index={index} />
            ))}
            <RowButtons swap={fields.swap} remove={fields.remove} />
          </>
        )}
      </FieldArray>
    </FinalForm>
  );
}
