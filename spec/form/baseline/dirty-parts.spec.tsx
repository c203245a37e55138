import { expect } from 'chai';
import { Field, FieldArray, FieldGroup, useFormContext } from 'formkeel';
import { button, change, renderForm, textOf } from '../../react/support/harness.js';

const Dirty = () => (
  <p data-testid="dirty">{Object.keys(useFormContext().dirtyFields).join(' ')}</p>
);

function open() {
  const view = renderForm(
    { defaultValues: { title: 'T', rows: [{ sku: 'a' }, { sku: 'b' }] } },
    <>
      <Field name="title" />
      <FieldArray name="rows">
        {(list) => (
          <>
            {list.items.map(({ key, index }) => (
              <FieldGroup key={key} name={index}>
                {(row) => (
                  <>
                    <Field name="sku" label={`Row ${index}`} />
                    <button type="button" onClick={row.markSaved}>{`Save ${index}`}</button>
                  </>
                )}
              </FieldGroup>
            ))}
            <button type="button" onClick={() => list.insert(1, { sku: 'new' })}>
              Insert
            </button>
            <button type="button" onClick={() => list.swap(0, 1)}>
              Swap
            </button>
            <button type="button" onClick={list.markSaved}>
              Save rows
            </button>
          </>
        )}
      </FieldArray>
      <Dirty />
    </>,
  );
  return { ...view, press: (name) => view.user.click(button(name)) };
}

describe('markSaved on a part of a form, and dirtyFields', () => {
  it('marks one row, and leaves the rest dirty', async () => {
    const { press, run, state } = open();
    change('Title', 'U');
    change('Row 0', 'x');
    change('Row 1', 'y');
    expect(textOf('dirty')).to.equal('title rows.0.sku rows.1.sku');
    await press('Save 1');
    expect(textOf('dirty')).to.equal('title rows.0.sku');
    await run((form) => form.reset({ type: 'saved' }));
    expect(state().values).to.eql({ title: 'T', rows: [{ sku: 'a' }, { sku: 'y' }] });
  });

  it('leaves the form clean once its only new row is saved', async () => {
    const { press, state } = open();
    await press('Insert');
    expect(textOf('dirty')).to.equal('rows rows.1.sku');
    await press('Save 1');
    expect([textOf('dirty'), state().isDirty]).to.eql(['', false]);
  });

  it('saves a moved row’s content, but its place only with the list', async () => {
    const { press, state } = open();
    await press('Swap');
    change('Row 0', 'y');
    await press('Save 0');
    expect(textOf('dirty')).to.equal('rows');
    await press('Swap');
    expect(state().isDirty).to.equal(false);
    await press('Swap');
    await press('Save rows');
    expect([textOf('dirty'), state().isDirty]).to.eql(['', false]);
  });
});
