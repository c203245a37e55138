import { fireEvent } from '@testing-library/react';
import { expect } from 'chai';
import { Field } from 'formkeel';
import { change, input, isShown, leave, renderForm } from '../../react/support/harness.js';

describe('parse and format', () => {
  const cents = {
    parse: (text) => (text === '' ? undefined : Math.round(Number(text) * 100)),
    format: (value) => (value === undefined ? '' : (value / 100).toFixed(2)),
  };
  const card = {
    parse: (text) => text.replace(/\D/g, ''),
    format: (digits = '') => digits.replace(/(\d{4})(?=\d)/g, '$1 '),
  };

  it('shows the formatted default, and stores the parsed text', () => {
    const { state } = renderForm(
      { defaultValues: { price: 250 } },
      <Field name="price" label="Price" {...cents} />,
    );
    expect(input('Price').value).to.equal('2.50');
    change('Price', '3.75');
    expect(state().values).to.eql({ price: 375 });
  });

  it('shows the formatted value once the field is left', async () => {
    const { user, state } = renderForm({}, <Field name="card" label="Card" {...card} />);
    await user.type(input('Card'), '42424242{Tab}');
    expect(input('Card').value).to.equal('4242 4242');
    expect(state().values).to.eql({ card: '42424242' });
  });

  it('formats a value that is set from code', async () => {
    const { run } = renderForm({}, <Field name="price" label="Price" {...cents} />);
    change('Price', '1');
    await run((form) => form.setValue('price', 999));
    expect(input('Price').value).to.equal('9.99');
  });

  it('runs rules on the parsed value', () => {
    const { state } = renderForm(
      {},
      <Field name="card" label="Card" {...card} rules={{ numeric: true, maxLength: 8 }} />,
    );
    change('Card', '4242 4242');
    expect(state().isValid).to.equal(true);
  });

  it('keeps text that parse throws on, and calls it a type error', () => {
    const { state } = renderForm(
      { showErrorsOn: 'change' },
      <Field name="data" label="Data" parse={JSON.parse} format={JSON.stringify} />,
    );
    change('Data', '[1,');
    expect(input('Data').value).to.equal('[1,');
    expect(state().issues.map(({ rule }) => rule)).to.eql(['type']);
    change('Data', '[1, 2]');
    expect(state()).to.deep.include({ values: { data: [1, 2] }, isValid: true });
  });

  it('keeps the caret where the user is typing', async () => {
    const { user, state } = renderForm(
      { defaultValues: { card: '11112222' } },
      <Field name="card" label="Card" {...card} />,
    );
    await user.type(input('Card'), '789', { initialSelectionStart: 1, initialSelectionEnd: 1 });
    expect(state().values).to.eql({ card: '17891112222' });
  });

  it('parses text into a list', () => {
    const { state } = renderForm(
      { defaultValues: { tags: ['a'] } },
      <Field
        name="tags"
        label="Tags"
        parse={(text) => text.split(',')}
        format={(tags) => tags.join(',')}
      />,
    );
    change('Tags', 'a,b');
    expect(state().values).to.eql({ tags: ['a', 'b'] });
  });

  it('uses the functions of the latest render', () => {
    const field = (unit) => (
      <Field
        name="length"
        label="Length"
        parse={(text) => text * unit}
        format={(value) => String(value / unit)}
      />
    );
    const { update, state } = renderForm({ defaultValues: { length: 2000 } }, field(1));
    update({}, field(1000));
    expect(input('Length').value).to.equal('2');
    change('Length', '3');
    expect(state().values).to.eql({ length: 3000 });
  });

  it('stores emptyValue for emptied text', () => {
    const { state } = renderForm(
      { defaultValues: { note: 'Hi' } },
      <Field name="note" label="Note" emptyValue={null} />,
    );
    change('Note', '');
    leave('Note');
    expect(state().values).to.eql({ note: null });
    expect(input('Note').value).to.equal('');
  });

  it('holds formatting and new errors back until a composition ends', () => {
    renderForm(
      { showErrorsOn: 'change' },
      <Field
        name="code"
        label="Code"
        format={(code = '') => code.toUpperCase()}
        rules={{ numeric: { message: 'Digits' } }}
      />,
    );
    fireEvent.compositionStart(input('Code'));
    fireEvent.input(input('Code'), { target: { value: 'ka' }, isComposing: true });
    expect(input('Code').value).to.equal('ka');
    expect(isShown('Digits')).to.equal(false);
    fireEvent.compositionEnd(input('Code'));
    expect(isShown('Digits')).to.equal(true);
  });
});
