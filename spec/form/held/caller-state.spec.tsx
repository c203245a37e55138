import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { Field, FieldArray, Form } from 'formkeel';
import { useState } from 'react';
import {
  button,
  change,
  hasFocus,
  input,
  isShown,
  leave,
  renderForm,
  required,
  textOf,
} from '../../react/support/harness.js';
import { spy } from '../../react/support/spy.js';
import { Rows } from '../../react/support/widgets.js';

const field = <Field name="name" label="Name" />;

const unchanged = (values) => values;

function Holder({ start, adjust = unchanged, children, ...options }) {
  const [values, setValues] = useState(start);
  return (
    <Form values={values} onChange={(next) => setValues(adjust(next))} {...options}>
      {children}
      <p data-testid="held">{JSON.stringify(values)}</p>
    </Form>
  );
}

describe('state that the caller holds', () => {
  it('shows it, edits it and validates it', async () => {
    render(
      <Holder start={{ name: 'A' }} schema={{ name: required('Name?') }}>
        {field}
      </Holder>,
    );
    await userEvent.type(input('Name'), 'da');
    expect(JSON.parse(textOf('held'))).to.eql({ name: 'Ada' });
    await userEvent.clear(input('Name'));
    await userEvent.tab();
    expect(isShown('Name?')).to.equal(true);
  });

  it('follows and judges values that the caller changes, without echoing them', () => {
    const onChange = spy();
    const { update, state } = renderForm(
      { values: { name: 'Ada' }, onChange, schema: { name: { required: true } } },
      field,
    );
    expect(state().isDirty).to.equal(false);
    update({ values: { name: '' } });
    expect(input('Name').value).to.equal('');
    expect(state()).to.include({ isValid: false, isDirty: true });
    expect(onChange.calls).to.eql([]);
  });

  it('keeps a field’s own default when new values lack it, as the first did', async () => {
    const { update, state, user } = renderForm(
      { values: { name: 'Ada' } },
      <>
        <Field name="agrees" label="Agrees" type="checkbox" />
        <Field name="plan.size" label="Size" defaultValue="m" />
      </>,
    );
    update({ values: { name: 'Bo' } });
    expect(state().values).to.eql({ name: 'Bo', agrees: false, plan: { size: 'm' } });
    await user.click(input('Agrees'));
    update({ values: { name: 'Cy', plan: null } });
    expect(state().values).to.eql({ name: 'Cy', agrees: false, plan: null });
  });

  it('does not refill a cleared field whose key the caller drops', () => {
    render(
      <Holder start={{}} adjust={(values) => JSON.parse(JSON.stringify(values))}>
        <Field name="qty" label="Quantity" type="number" defaultValue={5} />
      </Holder>,
    );
    change('Quantity', '7');
    change('Quantity', '');
    expect(input('Quantity').value).to.equal('');
  });

  it('keeps the own defaults of a row that the caller added', () => {
    const { update, state } = renderForm(
      { values: { items: [] } },
      <Rows>
        <Field name="unit" defaultValue="kg" />
      </Rows>,
    );
    update({ values: { items: [{}] } });
    update({ values: { items: [{ qty: 1 }] } });
    expect(state().values).to.eql({ items: [{ qty: 1, unit: 'kg' }] });
  });

  it('shows what the caller made of an edit', async () => {
    render(
      <Holder start={{ name: '' }} adjust={({ name }) => ({ name: name.toUpperCase() })}>
        {field}
      </Holder>,
    );
    await userEvent.type(input('Name'), 'ada');
    expect(input('Name').value).to.equal('ADA');
  });

  it('shows the caller’s value when it turns an edit back into what it held', async () => {
    render(
      <Holder start={{ name: '' }} adjust={({ name }) => ({ name: name.slice(0, 3) })}>
        {field}
      </Holder>,
    );
    await userEvent.type(input('Name'), 'Adam');
    expect(input('Name').value).to.equal('Ada');
  });

  it('loses no keystroke when the caller’s store answers late', () => {
    const onChange = spy();
    const { update } = renderForm({ values: { name: '' }, onChange }, field);
    change('Name', 'A');
    change('Name', 'Ad');
    update({ values: onChange.calls[0][0] });
    expect(input('Name').value).to.equal('Ad');
    update({ values: onChange.calls[1][0] });
    expect(input('Name').value).to.equal('Ad');
  });

  it('lets the caller clear the form after a submit, and undo that', async () => {
    const onChange = spy();
    const { update, submit } = renderForm({ values: { name: '' }, onChange }, field);
    change('Name', 'Ada');
    update({ values: { name: 'Ada' } });
    await submit();
    update({ values: { name: '' } });
    expect(input('Name').value).to.equal('');
    update({ values: { name: 'Ada' } });
    expect(input('Name').value).to.equal('Ada');
  });

  it('lets the caller go back to a value that the user typed on the way, as undo does', () => {
    const { update } = renderForm({ values: { name: '' }, onChange: spy() }, field);
    change('Name', 'A');
    change('Name', 'Ad');
    update({ values: { name: 'Ad' } });
    update({ values: { name: 'A' } });
    expect(input('Name').value).to.equal('A');
  });

  it('keeps number text as typed', async () => {
    render(
      <Holder start={{}} adjust={structuredClone} schema={{ price: Number }}>
        <Field name="price" label="Price" />
      </Holder>,
    );
    await userEvent.type(input('Price'), '1.05');
    expect(input('Price').value).to.equal('1.05');
    expect(JSON.parse(textOf('held'))).to.eql({ price: 1.05 });
  });

  it('keeps rows and focus when the caller copies every value', async () => {
    render(
      <Holder start={{ tags: ['a', 'b'] }} adjust={structuredClone}>
        <FieldArray name="tags">
          {({ items, swap }) => (
            <>
              {items.map(({ key, index }) => (
                <Field key={key} name={index} label="Tag" />
              ))}
              <button type="button" onClick={() => swap(0, 1)}>
                Swap
              </button>
            </>
          )}
        </FieldArray>
      </Holder>,
    );
    const second = screen.getAllByLabelText('Tag')[1];
    await userEvent.type(second, 'ee');
    expect(hasFocus(second)).to.equal(true);
    await userEvent.click(button('Swap'));
    expect(screen.getAllByLabelText('Tag')[0]).to.equal(second);
    expect(JSON.parse(textOf('held'))).to.eql({ tags: ['bee', 'a'] });
  });

  it('tells the caller of a reset', async () => {
    render(
      <Holder start={{ name: 'Ada' }}>
        {field}
        <button type="reset">Undo</button>
      </Holder>,
    );
    change('Name', 'Eve');
    await userEvent.click(button('Undo'));
    expect(JSON.parse(textOf('held'))).to.eql({ name: 'Ada' });
  });
});

describe('onChange as a listener', () => {
  it('may write a derived value, with no loop', () => {
    const onChange = ({ name }) => form().setValue('slug', name.toLowerCase());
    const { form, state } = renderForm({ onChange }, field);
    change('Name', 'Ada');
    expect(state().values).to.eql({ name: 'Ada', slug: 'ada' });
  });

  it('hears each change of values, and nothing else', async () => {
    const onChange = spy();
    const { run, submit } = renderForm(
      { defaultValues: { name: '' }, onChange },
      <>
        {field}
        <Field name="plan" label="Plan" defaultValue="free" />
      </>,
    );
    change('Name', 'Ada');
    leave('Name');
    await run((form) => form.setValue('name', 'Ada'));
    await run((form) => form.setMeta({ step: 2 }));
    await submit();
    expect(onChange.calls.map(([values]) => values)).to.eql([{ name: 'Ada', plan: 'free' }]);
  });
});
