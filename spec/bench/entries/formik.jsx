import { FastField, FieldArray, Form, Formik, getIn, useFormikContext } from 'formik';
import { memo, useId } from 'react';
import { check, COLUMNS, drawField, RowButtons, SubmitButton } from './shared.jsx';

function TextField({ field, form, label }) {
  return drawField(useId(), label, field, getIn(form.errors, field.name));
}

function Save() {
  return <SubmitButton disabled={!useFormikContext().isValid} />;
}

// One function for the whole form: with a function per field, Formik merges one object per field.
function validateFields(values) {
  const errors = {};
  for (const name in values) {
    const error = check(values[name]);
    if (error) errors[name] = error;
  }
  return errors;
}

function validateRows({ items }) {
  const errors = items.map(validateFields);
  return errors.some((row) => Object.keys(row).length > 0) ? { items: errors } : {};
}

export function Fields({ names, defaults, onSubmit }) {
  return (
    <Formik
      initialValues={defaults}
      validate={validateFields}
      onSubmit={async (values) => onSubmit(values)}
    >
      <Form noValidate>
        <div>
          {names.map((name) => (
            <FastField key={name} name={name} label={name} component={TextField} />
          ))}
        </div>
        <Save />
      </Form>
    </Formik>
  );
}

export const rowName = (index, column) => `items.${index}.${column}`;

const Row = memo(function Row({ index }) {
  return COLUMNS.map((column) => (
    <FastField key={column} name={rowName(index, column)} label={column} component={TextField} />
  ));
});

export function Rows({ defaults, onSubmit }) {
  return (
    <Formik
      initialValues={defaults}
      validate={validateRows}
      onSubmit={async (values) => onSubmit(values)}
    >
      <Form noValidate>
        <div>
          <FieldArray name="items">
            {({ form, swap, remove }) => (
              <>
                {form.values.items.map((_, index) => (
                  <Row key={index} index={index} />
                ))}
                <RowButtons swap={swap} remove={remove} />
              </>
            )}
          </FieldArray>
        </div>
        <Save />
      </Form>
    </Formik>
  );
}
