import { memo, useId } from 'react';
import { useFieldArray, useForm } from 'react-hook-form';
import {
  COLUMNS,
  drawField,
  MIN_LENGTH,
  REQUIRED,
  RowButtons,
  SubmitButton,
  TOO_SHORT,
} from './shared.jsx';

const RULES = { required: REQUIRED, minLength: { value: MIN_LENGTH, message: TOO_SHORT } };

const TextField = memo(function TextField({ register, name, label, error }) {
  return drawField(useId(), label, register(name, RULES), error);
});

export function Fields({ names, defaults, onSubmit, canSave = (state) => state.isValid }) {
  const { register, handleSubmit, formState } = useForm({
    defaultValues: defaults,
    mode: 'onChange',
  });
  const { errors } = formState;
  return (
    <form onSubmit={handleSubmit(onSubmit)} noValidate>
      <div>
        {names.map((name) => (
          <TextField
            key={name}
            register={register}
            name={name}
            label={name}
            error={errors[name]?.message}
          />
        ))}
      </div>
      <SubmitButton disabled={!canSave(formState)} />
    </form>
  );
}

export const rowName = (index, column) => `items.${index}.${column}`;

export function Rows({ defaults, onSubmit, canSave = (state) => state.isValid }) {
  const { control, register, handleSubmit, formState } = useForm({
    defaultValues: defaults,
    mode: 'onChange',
  });
  const { fields, swap, remove } = useFieldArray({ control, name: 'items' });
  const { errors } = formState;
  return (
    <form onSubmit={handleSubmit(onSubmit)} noValidate>
      <div>
        {fields.map(({ id }, index) => (
          <Row
            key={id}
            register={register}
            index={index}
            errors={errors.items?.[index] && { ...errors.items[index] }}
          />
        ))}
      </div>
      <RowButtons swap={swap} remove={remove} />
      <SubmitButton disabled={!canSave(formState)} />
    </form>
  );
}

// The library changes its errors in place, so a memoised row has to be given a copy.
const Row = memo(function Row({ register, index, errors }) {
  return COLUMNS.map((column) => (
    <TextField
      key={column}
      register={register}
      name={rowName(index, column)}
      label={column}
      error={errors?.[column]?.message}
    />
  ));
});
