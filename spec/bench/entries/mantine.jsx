import { useForm } from '@mantine/form';
import { memo, useId, useState } from 'react';
import { check, COLUMNS, drawField, forEvery, RowButtons, SubmitButton } from './shared.jsx';

const OPTIONS = { mode: 'uncontrolled', validateInputOnChange: true };
const ROW_RULES = { items: forEvery(COLUMNS, check) };

export const createSchema = (names) => forEvery(names, check);

// `form` is a new object on each render, but the handlers of an earlier one go on working.
const TextField = memo(
  function TextField({ form, name, label, error }) {
    const inputProps = { name, ...form.getInputProps(name, { withError: false }) };
    return drawField(useId(), label, inputProps, error, form.key(name));
  },
  (before, after) => before.name === after.name && before.error === after.error,
);

export function Fields({ names, defaults, schema, onSubmit }) {
  const form = useForm({ ...OPTIONS, initialValues: defaults, validate: schema });
  return (
    <form onSubmit={form.onSubmit(onSubmit)} noValidate>
      <div>
        {names.map((name) => (
          <TextField key={name} form={form} name={name} label={name} error={form.errors[name]} />
        ))}
      </div>
      <SubmitButton disabled={!form.isValid()} />
    </form>
  );
}

export const rowName = (index, column) => `items.${index}.${column}`;

function Row({ form, index }) {
  return COLUMNS.map((column) => {
    const name = rowName(index, column);
    return (
      <TextField key={column} form={form} name={name} label={column} error={form.errors[name]} />
    );
  });
}

/** Mantine can only move a row, which swaps it with a neighbour. */
function swap(form, a, b) {
  form.reorderListItem('items', { from: a, to: b });
  if (b > a + 1) form.reorderListItem('items', { from: b - 1, to: a });
}

export function Rows({ defaults, onSubmit }) {
  const [initialValues] = useState(() => ({
    items: defaults.items.map((row, key) => ({ ...row, key })),
  }));
  const form = useForm({ ...OPTIONS, initialValues, validate: ROW_RULES });
  return (
    <form onSubmit={form.onSubmit(onSubmit)} noValidate>
      <div>
        {form.getValues().items.map(({ key }, index) => (
          <Row key={key} form={form} index={index} />
        ))}
      </div>
      <RowButtons
        swap={(a, b) => swap(form, a, b)}
        remove={(index) => form.removeListItem('items', index)}
      />
      <SubmitButton disabled={!form.isValid()} />
    </form>
  );
}
