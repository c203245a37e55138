import { expect } from 'chai';
import { Field, FieldArray, FieldGroup } from 'formkeel';
import { change, input, renderForm } from '../../react/support/harness.js';

describe("a field's own default", () => {
  it('adds no row to the defaults of a list that was set from code', async () => {
    const items = [{ done: true }];
    const { run, state } = renderForm(
      { defaultValues: { items } },
      <FieldArray name="items">
        {({ items }) =>
          items.map(({ key, index }) => (
            <FieldGroup key={key} name={index}>
              <Field name="done" type="checkbox" />
            </FieldGroup>
          ))
        }
      </FieldArray>,
    );
    await run((form) => form.setValue('items', (rows) => [...rows, {}]));
    expect(state().values.items).to.eql([{ done: true }, { done: false }]);
    await run((form) => form.reset());
    expect(state()).to.deep.include({ values: { items }, isDirty: false });
  });

  it('does not come back once it has been cleared and saved', async () => {
    const field = <Field name="seats" label="Seats" type="number" defaultValue={5} />;
    const { submit, update, state } = renderForm({}, field);
    change('Seats', '');
    await submit();
    update({}, null);
    update({}, field);
    expect(input('Seats').value).to.equal('');
    expect(state().isDirty).to.equal(false);
  });
});

describe('defaults that arrive later', () => {
  it('bring their errors and touches', () => {
    const { update, state } = renderForm({}, <Field name="name" />);
    update({
      defaultValues: { name: 'Ada' },
      defaultErrors: { name: 'Taken' },
      defaultTouches: { name: true },
    });
    expect(state()).to.deep.include({ errors: { name: 'Taken' }, touches: { name: true } });
  });

  it('do not spoil what a submit under way is saving', async () => {
    let finish;
    const { submit, update, run, state } = renderForm(
      {
        reinitialize: true,
        defaultValues: { name: 'old', seen: 1 },
        onSubmit: () => new Promise((resolve) => (finish = resolve)),
      },
      <Field name="name" label="Name" />,
    );
    change('Name', 'new');
    await submit();
    update({ defaultValues: { name: 'old', seen: 2 } });
    await run(() => finish());
    expect(state()).to.deep.include({ values: { name: 'new', seen: 2 }, isDirty: false });
  });

  it('do not put an edit on another row of a list that has grown', async () => {
    const { update, run, state } = renderForm({
      reinitialize: true,
      defaultValues: { rows: [{ id: 1, name: 'a' }] },
    });
    await run((form) => form.setValue('rows.0.name', 'edited'));
    update({ defaultValues: { rows: [{ id: 9 }, { id: 1, name: 'a' }] } });
    expect(state().values.rows).to.eql([{ id: 1, name: 'edited' }]);
  });

  it('are read as a number input shows them, in any locale', async () => {
    const { submit, submitted } = renderForm(
      { locale: 'de', defaultValues: { weight: '1.250' } },
      <Field name="weight" type="number" />,
    );
    await submit();
    expect(submitted).to.eql([{ weight: 1.25 }]);
  });
});
