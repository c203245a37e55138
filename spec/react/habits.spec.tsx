import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { Field, FieldArray, FieldGroup, Form, useForm, useWatch } from 'formkeel';
import { useEffect, useState } from 'react';
import { button, input, renderForm } from './support/harness.js';
import { watchWarnings } from './support/warnings.js';

function Rows({ children, added }) {
  return (
    <FieldArray name="rows">
      {({ items, append }) => (
        <>
          {items.map(({ key, index }) => (
            <FieldGroup key={key} name={index}>
              {children}
            </FieldGroup>
          ))}
          <button type="button" onClick={() => append(added)}>
            Add
          </button>
        </>
      )}
    </FieldArray>
  );
}

const twoRows = { defaultValues: { rows: [{ price: 1 }, { price: 2 }] } };

describe('habits from other libraries', () => {
  describe('a full path inside a group', () => {
    const inHome = (name) => (
      <FieldGroup name="home">
        <Field name={name} />
      </FieldGroup>
    );

    it('is warned of, with the relative name', () => {
      const expectWarning = watchWarnings();
      renderForm({ defaultValues: { home: { city: 'Bonn' } } }, inHome('home.city'));
      expectWarning('"home.home.city"', 'Name it "city"');
    });

    it('is warned of once for all the rows of a list', () => {
      const expectWarning = watchWarnings();
      renderForm(
        twoRows,
        <FieldArray name="rows">
          {({ items }) =>
            items.map(({ key, index }) => <Field key={key} name={`rows.${index}.price`} />)
          }
        </FieldArray>,
      );
      expectWarning('Name it "0.price"');
    });

    it('is fine where the values do nest like that', () => {
      renderForm(
        { defaultValues: { home: { city: '', home: { city: '' } } } },
        inHome('home.city'),
      );
      renderForm({}, inHome('home'));
    });
  });

  describe('useWatch inside a row', () => {
    const Price = () => useWatch('price') ?? null;

    it('is warned of if it has the row’s own name for a field', () => {
      const expectWarning = watchWarnings();
      renderForm(
        twoRows,
        <Rows>
          <Price />
        </Rows>,
      );
      expectWarning('useWatch("price")', '"rows.0.price"');
    });

    it('is fine if the root has that path too', () => {
      renderForm(
        { defaultValues: { ...twoRows.defaultValues, price: undefined } },
        <Rows>
          <Price />
        </Rows>,
      );
    });
  });

  describe('spreading a field', () => {
    it('onto an input is warned of', async () => {
      const expectWarning = watchWarnings(
        /^Formkeel|React does not recognize|Invalid values? for|Unknown event/,
      );
      const { user } = renderForm(
        { defaultValues: { city: '' } },
        <Field name="city">{(field) => <input aria-label="City" {...field} />}</Field>,
      );
      await user.type(input('City'), 'Bonn');
      expectWarning('"city"', 'getInputProps()');
    });

    it('onto a component is fine', () => {
      const Text = ({ getInputProps }) => <input {...getInputProps()} />;
      renderForm({}, <Field name="city">{(field) => <Text {...field} />}</Field>);
    });
  });

  it('warns of reset(record), and not of its options', async () => {
    const { run } = renderForm({ defaultValues: { city: '' } });
    await run((form) => form.reset({ type: 'clean', fields: ['city'] }));
    const expectWarning = watchWarnings();
    await run((form) => form.reset({ city: 'Bonn' }));
    await run((form) => form.reset({ city: 'Nice' }));
    expectWarning('"city"', 'initialize(values)');
  });

  describe('initialize in an effect', () => {
    const record = { city: 'Bonn' };

    function Editor({ dependsOnForm }) {
      const form = useForm();
      const { initialize } = form;
      const dependency = dependsOnForm && form;
      useEffect(() => initialize(record), [initialize, dependency]);
      return (
        <Form form={form}>
          <Field name="city" label="City" />
          <button type="button" disabled={!form.isDirty} onClick={() => initialize(record)}>
            Discard
          </button>
        </Form>
      );
    }

    it('is warned of if the effect depends on the form', async () => {
      const expectWarning = watchWarnings();
      render(<Editor dependsOnForm />);
      await userEvent.setup().type(input('City'), 'abcd');
      expectWarning('"city"', 'const { initialize } = form');
    });

    it('is fine if it depends on the action, and so is a Discard button', async () => {
      const user = userEvent.setup();
      render(<Editor />);
      for (const letter of 'abc') {
        await user.type(input('City'), letter);
        expect(input('City').value).to.equal(`Bonn${letter}`);
        await user.click(button('Discard'));
      }
    });
  });

  describe('appending a list', () => {
    const added = [{ price: 3 }, { price: 4 }];

    for (const [title, options] of Object.entries({ objects: twoRows, 'no rows yet': {} })) {
      it(`to a list with ${title} is warned of`, async () => {
        const expectWarning = watchWarnings();
        const { user } = renderForm(
          options,
          <Rows added={added}>
            <Field name="price" />
          </Rows>,
        );
        await user.click(button('Add'));
        expectWarning('"rows"', 'once for each');
      });
    }

    it('to a list of lists is fine', async () => {
      const { user } = renderForm(
        {},
        <Rows added={added}>
          <Field name="0.price" />
        </Rows>,
      );
      await user.click(button('Add'));
      await user.click(button('Add'));
    });
  });

  it('empties a masked input on reset, if it is given the value as the docs say', async () => {
    /** As masks do, it keeps its own text while it is given no value. */
    function Mask({ value, onChange }) {
      const [text, setText] = useState('');
      const change = ({ target }) => {
        setText(target.value);
        onChange(target.value);
      };
      return <input value={value ?? text} onChange={change} />;
    }
    const { user } = renderForm(
      {},
      <Field name="code">
        {({ value, onChange }) => <Mask value={value ?? ''} onChange={onChange} />}
      </Field>,
    );
    await user.type(screen.getByRole('textbox'), '12');
    await user.click(button('Reset'));
    expect(screen.getByRole('textbox').value).to.equal('');
  });
});
