import { FieldArray, Form, remove, swap, useField, useForm } from '@formisch/react';
import { memo, useId } from 'react';
import * as v from 'valibot';
import { COLUMNS, drawField, RowButtons, SubmitButton } from './shared.jsx';
import { createSchema } from './valibot.js';

export { createSchema };

const ROWS_SCHEMA = v.object({ items: v.array(createSchema(COLUMNS)) });

const TextField = memo(function TextField({ form, column, index }) {
  const field = useField(form, { path: index === undefined ? [column] : ['items', index, column] });
  return drawField(useId(), column, { ...field.props, value: field.input }, field.errors?.[0]);
});

export function Fields({ names, defaults, schema, onSubmit }) {
  const form = useForm({ schema, initialInput: defaults, validate: 'input' });
  return (
    <Form of={form} onSubmit={onSubmit}>
      <div>
        {names.map((name) => (
          <TextField key={name} form={form} column={name} />
        ))}
      </div>
      <SubmitButton disabled={!form.isValid} />
    </Form>
  );
}

export const fieldName = (name) => JSON.stringify([name]);
export const rowName = (index, column) => JSON.stringify(['items', index, column]);

const Row = memo(function Row({ form, index }) {
  return COLUMNS.map((column) => (
    <TextField key={column} form={form} index={index} column={column} />
  ));
});

export function Rows({ defaults, onSubmit }) {
  const form = useForm({ schema: ROWS_SCHEMA, initialInput: defaults, validate: 'input' });
  return (
    <Form of={form} onSubmit={onSubmit}>
      <div>
        <FieldArray of={form} path={['items']}>
          {({ items }) => items.map((key, index) => <Row key={key} form={form} index={index} />)}
        </FieldArray>
      </div>
      <RowButtons
        swap={(at, and) => swap(form, { path: ['items'], at, and })}
        remove={(at) => remove(form, { path: ['items'], at })}
      />
      <SubmitButton disabled={!form.isValid} />
    </Form>
  );
}
