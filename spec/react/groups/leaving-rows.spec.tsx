import { screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field, FieldArray, FieldGroup } from 'formkeel';
import { useState } from 'react';
import { captureConsole } from '../../support/console.js';
import { button, renderForm } from '../support/harness.js';
import { Rows } from '../support/widgets.js';

/** Goes on rendering the children that it began with, as an exit animation does. */
function Lingering({ children }) {
  const [first] = useState(children);
  return [...children, ...first.filter(({ key }) => !children.some((child) => child.key === key))];
}

const rows = {
  'Fields in a group': (index) => (
    <FieldGroup name={index}>
      <Field name="name" required />
      <Field name="meal" defaultValue="soup" />
    </FieldGroup>
  ),
  'Fields with whole paths': (index) => (
    <>
      <Field name={`${index}.name`} required />
      <Field name={`${index}.meal`} defaultValue="soup" />
    </>
  ),
  'plain inputs': (index) => (
    <>
      <input name={`guests.${index}.name`} required />
      <input name={`guests.${index}.meal`} defaultValue="soup" />
    </>
  ),
};

const ada = { name: 'Ada', meal: 'fish' };

for (const [kind, drawRow] of Object.entries(rows)) {
  describe(`a removed row of ${kind} that is still on the page`, () => {
    it('has no value and no rules', async () => {
      const { user, submit, submitted } = renderForm(
        { defaultValues: { guests: [ada, { name: 'Bob', meal: 'meat' }] } },
        <FieldArray name="guests">
          {({ items, remove }) => (
            <>
              <Lingering>
                {items.map(({ key, index }) => (
                  <div key={key}>{drawRow(index)}</div>
                ))}
              </Lingering>
              <input type="button" value="Remove" onClick={() => remove(1)} />
            </>
          )}
        </FieldArray>,
      );
      await user.click(button('Remove'));
      await submit();
      expect(screen.getAllByRole('textbox')).to.have.length(4);
      expect(submitted).to.eql([{ guests: [ada] }]);
    });
  });
}

describe('a field that names a row by its index', () => {
  it('has its rules again when another row comes there', async () => {
    const { run, state } = renderForm(
      { defaultValues: { items: [{}] } },
      <>
        <Rows />
        <Field name="items.0.name" required />
      </>,
    );
    await run((form) => form.setValue('items', []));
    expect(state().isValid).to.equal(true);
    await run((form) => form.setValue('items', [{}]));
    expect(state().isValid).to.equal(false);
  });
});

describe('rows that are instances of a class', () => {
  it('get one warning on mounting, with the fix', () => {
    class Guest {
      name = 'Ada';
    }
    const warnings = captureConsole();
    renderForm(
      { defaultValues: { items: [new Guest(), new Guest()] } },
      <Rows>
        <Field name="name" />
      </Rows>,
    );
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/"items.0.name".*instance of Guest.*plain object/);
  });
});
