import { useImperativeHandle } from 'react';
import { Field, FieldArray, FieldGroup, Form, computed, useFormContext } from 'formkeel';
import { z } from 'zod';

export const DEBOUNCE = 100;

export const DEFAULTS = {
  name: 'a',
  again: 'a',
  user: 'a',
  note: 'a',
  rows: [
    { id: 1, sku: 'a' },
    { id: 2, sku: 'bb' },
  ],
};

const filled = z.string('zod').min(1, 'zod');
const wholeForm = z.looseObject({ name: filled, rows: z.array(z.looseObject({ sku: filled })) });

/** The schemas that the form switches between. `ask` stands for a request to a server. */
export function createSchemas(ask) {
  const user = { debounce: DEBOUNCE, free: (value, { signal }) => ask('user', [value], signal) };
  const stocked = (value, { parent, values, signal }) =>
    ask(`row ${parent.id}`, [value, values.name], signal);
  return {
    strict: {
      name: { required: true },
      again: { match: 'name' },
      user,
      'rows.*.sku': { required: true, stocked },
    },
    loose: {
      user,
      note: { when: ({ values }) => values.name !== '' },
      'rows.*.sku': { stocked },
    },
    zod: wholeForm,
  };
}

// Each message is the name of its rule.
const customRules = Object.fromEntries(
  ['required', 'match', 'minLength', 'maxItems'].map((rule) => [rule, { message: rule }]),
);

/** It reads a field and every row. The model adds it wherever the values are shown or sent. */
export const sizeOf = ({ name, rows }) =>
  rows.reduce((sum, { sku }) => sum + sku.length, name.length);
const size = computed(({ values }) => sizeOf(values));

function input({ getInputProps, error, isTouched, isDirty, isValid, isValidating, isDisabled }) {
  const state = JSON.stringify({ error, isTouched, isDirty, isValid, isValidating, isDisabled });
  return <input {...getInputProps()} data-state={state} />;
}

function Status({ handle }) {
  const form = useFormContext();
  useImperativeHandle(handle, () => form);
  const { values, errors, isDirty, isValid, isValidating, isSubmitting } = form;
  const state = JSON.stringify({ values, errors, isDirty, isValid, isValidating, isSubmitting });
  return <output data-state={state} />;
}

function Rows({ list, handle }) {
  useImperativeHandle(handle, () => list);
  return list.items.map(({ key, index }) => (
    <FieldGroup key={key} name={index}>
      <Field name="sku">{input}</Field>
    </FieldGroup>
  ));
}

/** A small form with one of everything that holds state. */
export function OrderForm({ schema, mounted, onSubmit, formHandle, listHandle }) {
  return (
    <Form
      defaultValues={DEFAULTS}
      schema={schema}
      customRules={customRules}
      onSubmit={onSubmit}
      focusOnError={false}
      disabled={!mounted.formEnabled}
    >
      <Status handle={formHandle} />
      <Field name="size" rules={size} render={() => null} />
      <Field name="name">{input}</Field>
      <Field name="again">{input}</Field>
      <Field name="user">{input}</Field>
      {mounted.note && (
        <Field name="note" rules={{ required: true }}>
          {input}
        </Field>
      )}
      {mounted.code && (
        <Field name="code" rules={{ minLength: 2 }} removeOnUnmount>
          {input}
        </Field>
      )}
      {mounted.rows && (
        <FieldArray name="rows" rules={{ maxItems: 3 }} disabled={!mounted.rowsEnabled}>
          {(list) => <Rows list={list} handle={listHandle} />}
        </FieldArray>
      )}
    </Form>
  );
}
