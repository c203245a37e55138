import { act, fireEvent, screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field } from 'formkeel';
import { change, input, leave, renderForm } from '../../react/support/harness.js';
import { latest, spy } from '../../react/support/spy.js';
import { Rows } from '../../react/support/widgets.js';
import { captureConsole } from '../../support/console.js';

describe('text that is not yet a number', () => {
  const field = <Field name="order.qty" label="Quantity" />;
  const schema = { 'order.qty': Number };

  function setUp(options) {
    const view = renderForm({ schema, ...options }, field);
    change('Quantity', '4x');
    return view;
  }

  it('makes the form dirty, so that leaving the page can be questioned', () => {
    expect(setUp().state().isDirty).to.equal(true);
  });

  it('survives its field being unmounted, and goes on blocking', () => {
    const { update, state } = setUp();
    update({}, null);
    expect(state().isValid).to.equal(false);
    update({}, field);
    expect(input('Quantity').value).to.equal('4x');
  });

  it('survives a write to its group that leaves it alone', async () => {
    await setUp().run((form) => form.setValue('order', (order) => ({ ...order, note: 'Hi' })));
    expect(input('Quantity').value).to.equal('4x');
  });

  it('survives reinitialize', () => {
    setUp({ reinitialize: true, defaultValues: { order: { qty: 1 } } }).update({
      defaultValues: { order: { qty: 2 } },
    });
    expect(input('Quantity').value).to.equal('4x');
  });

  it('goes when the value is cleared from code', async () => {
    const { run, state } = setUp();
    await run((form) => form.setValue('order.qty', undefined));
    expect(input('Quantity').value).to.equal('');
    expect(state().isValid).to.equal(true);
  });

  it('goes when a record without the field is loaded', async () => {
    await setUp().run((form) => form.initialize({}));
    expect(input('Quantity').value).to.equal('');
  });

  it('is read again when the language changes to one where it is a number', () => {
    const { update, state } = setUp();
    change('Quantity', '0,5');
    leave('Quantity');
    update({ locale: 'de' });
    expect(input('Quantity').value).to.equal('0,5');
    expect(state()).to.deep.include({ values: { order: { qty: 0.5 } }, isValid: true });
  });

  it('survives its field being disabled for a while', () => {
    const number = (disabled) => (
      <Field name="qty" label="Quantity" rules={{ type: Number }} disabled={disabled} />
    );
    const { update, state } = renderForm({}, number(false));
    change('Quantity', '4x');
    update({}, number(true));
    update({}, number(false));
    expect(input('Quantity').value).to.equal('4x');
    expect(state().isValid).to.equal(false);
  });
});

describe('a value that code has just cleared', () => {
  for (const action of ['submit', 'validate']) {
    it(`is not read back from its input by ${action}(), before the render`, async () => {
      const { user, run, state } = renderForm(
        {},
        <Field name="qty" label="Quantity" type="number" />,
      );
      await user.type(input('Quantity'), '7');
      await run((form) => {
        form.setValue('qty', undefined);
        return form[action]();
      });
      expect(state().values).to.eql({ qty: undefined });
    });
  }
});

describe('edited rows when defaults change', () => {
  const rowsOf = (...titles) => titles.map((title) => ({ title }));
  const inputs = () => screen.getAllByLabelText('Title');
  const titles = () => inputs().map(({ value }) => value);

  function setUp(options) {
    const onRender = spy();
    const view = renderForm(
      options,
      <Rows onRender={onRender}>
        <Field name="title" label="Title" />
      </Rows>,
    );
    return { ...view, list: () => latest(onRender) };
  }

  it('keeps the edited cell, and updates the rest', () => {
    const { update } = setUp({ reinitialize: true, defaultValues: { items: rowsOf('a', 'b') } });
    fireEvent.change(inputs()[1], { target: { value: 'bee' } });
    update({ defaultValues: { items: rowsOf('x', 'y', 'z') } });
    expect(titles()).to.eql(['x', 'bee', 'z']);
  });

  it('keeps a row that was added before the defaults arrived', () => {
    captureConsole(/before the record arrived/);
    const { update, list } = setUp({});
    act(() => list().append({ title: 'mine' }));
    update({ defaultValues: { items: rowsOf('x') } });
    expect(titles()).to.include('mine');
  });

  it('does not bring back a row that was removed', () => {
    const { update, list } = setUp({
      reinitialize: true,
      defaultValues: { items: rowsOf('a', 'b'), version: 1 },
    });
    act(() => list().remove(0));
    update({ defaultValues: { items: rowsOf('a', 'b'), version: 2 } });
    expect(titles()).to.eql(['b']);
  });
});

describe('text that is no number, in a field that is then locked', () => {
  for (const lock of ['disabled', 'readOnly']) {
    it(`gives way to the saved value at a submit, with ${lock}`, async () => {
      const field = <Field name="price" rules={Number} />;
      const { update, submit, submitted } = renderForm({ defaultValues: { price: 100 } }, field);
      change('Price', '$120');
      update({ [lock]: true });
      expect(input('Price').value).to.equal('$120');
      await submit();
      expect([input('Price').value, submitted]).to.eql(['100', [{ price: 100 }]]);
    });
  }
});
