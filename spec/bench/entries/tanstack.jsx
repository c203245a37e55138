import { useField, useForm } from '@tanstack/react-form';
import { memo, useId } from 'react';
import { check, COLUMNS, drawField, RowButtons, SubmitButton } from './shared.jsx';

const validators = { onChange: ({ value }) => check(value) };

function TextField({ form, name, label }) {
  const field = useField({ form, name, validators });
  const { value = '', meta } = field.state;
  const onChange = (event) => field.handleChange(event.target.value);
  return drawField(
    useId(),
    label,
    { name, value, onChange, onBlur: field.handleBlur },
    meta.errors[0],
  );
}

function FormElement({ form, children }) {
  function submit(event) {
    event.preventDefault();
    form.handleSubmit();
  }
  return (
    <form onSubmit={submit} noValidate>
      <div>{children}</div>
      <form.Subscribe selector={(state) => state.isValid}>
        {(isValid) => <SubmitButton disabled={!isValid} />}
      </form.Subscribe>
    </form>
  );
}

export function Fields({ names, defaults, onSubmit }) {
  const form = useForm({ defaultValues: defaults, onSubmit: ({ value }) => onSubmit(value) });
  return (
    <FormElement form={form}>
      {names.map((name) => (
        <TextField key={name} form={form} name={name} label={name} />
      ))}
    </FormElement>
  );
}

export const rowName = (index, column) => `items[${index}].${column}`;

const Row = memo(function Row({ form, index }) {
  return COLUMNS.map((column) => (
    <TextField key={column} form={form} name={rowName(index, column)} label={column} />
  ));
});

export function Rows({ defaults, onSubmit }) {
  const form = useForm({ defaultValues: defaults, onSubmit: ({ value }) => onSubmit(value) });
  return (
    <FormElement form={form}>
      <form.Field name="items" mode="array">
        {(list) => (
          <>
            {list.state.value.map((_, index) => (
              <Row key={index} form={form} index={index} />
            ))}
            <RowButtons swap={list.swapValues} remove={list.removeValue} />
          </>
        )}
      </form.Field>
    </FormElement>
  );
}
