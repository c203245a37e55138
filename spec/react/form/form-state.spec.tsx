import { render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form } from 'formkeel';
import { change, input, isShown, leave, renderForm, required, textOf } from '../support/harness.js';
import { spy } from '../support/spy.js';

describe('form state', () => {
  const fields = (
    <>
      <Field name="name" label="Name" />
      <Field name="address.city" label="City" />
    </>
  );
  const schema = { name: required('Name?'), 'address.city': required('City?') };

  it('is invalid with nothing showing while required fields are empty', () => {
    const { state, history } = renderForm({ schema }, fields);
    expect(history.some(({ isValid }) => isValid)).to.equal(false);
    expect(state()).to.deep.include({ errors: {}, issues: [], errorCount: 0 });
  });

  it('is never valid on the way to learning a Field’s own rules', () => {
    const { history } = renderForm({}, <Field name="name" label="Name" required />);
    expect(history.some(({ isValid }) => isValid)).to.equal(false);
  });

  it('is not valid on the first render, and valid by the end of the mount', () => {
    const seen = spy((isValid) => <p data-testid="valid">{String(isValid)}</p>);
    render(
      <Form schema={{ name: { required: true } }} defaultValues={{ name: 'Ada' }}>
        {({ isValid }) => seen(isValid)}
      </Form>,
    );
    expect(seen.calls[0]).to.eql([false]);
    expect(textOf('valid')).to.equal('true');
  });

  it('follows the values with isValid, whether or not errors show', () => {
    const { state } = renderForm({ schema, showErrorsOn: 'submit' }, fields);
    change('Name', 'Ada');
    change('City', 'Oslo');
    expect(state().isValid).to.equal(true);
    change('City', '');
    expect(state()).to.deep.include({ isValid: false, errors: {} });
  });

  it('lists shown errors and touches by full path', () => {
    const { state } = renderForm({ schema }, fields);
    leave('City');
    expect(state().errors).to.eql({ 'address.city': 'City?' });
    expect(state().touches).to.eql({ 'address.city': true });
    expect(state().issues).to.eql([{ path: 'address.city', rule: 'required', message: 'City?' }]);
  });

  it('counts the errors being shown', async () => {
    const { state, submit } = renderForm({ schema }, fields);
    await submit();
    expect(state().errorCount).to.equal(2);
    change('Name', 'Ada');
    expect(state().errorCount).to.equal(1);
  });

  it('names the type of each value', async () => {
    const { state, run } = renderForm({
      defaultValues: {
        name: '',
        age: 3,
        born: new Date(0),
        tags: [],
        news: false,
        address: { city: '' },
      },
    });
    expect(state().types).to.include({
      name: 'string',
      age: 'number',
      born: 'date',
      tags: 'array',
      news: 'boolean',
      'address.city': 'string',
    });
    await run((form) => form.setValue('age', 'three'));
    expect(state().types.age).to.equal('string');
  });

  it('is dirty only while values differ from the defaults', () => {
    const { state } = renderForm({ defaultValues: { name: 'Ada' } }, fields);
    change('Name', 'Eve');
    expect(state().isDirty).to.equal(true);
    change('Name', 'Ada');
    expect(state().isDirty).to.equal(false);
  });

  it('counts emptied text as no value for dirtiness', () => {
    const { state } = renderForm({}, fields);
    change('City', 'O');
    change('City', '');
    expect(state().isDirty).to.equal(false);
  });

  it('shares unchanged branches of values, and leaves earlier ones and the defaults alone', () => {
    const defaultValues = Object.freeze({ name: 'Ada', address: Object.freeze({ city: 'Oslo' }) });
    const { state } = renderForm({ defaultValues }, fields);
    const before = state().values;
    change('Name', 'Eve');
    expect(state().values.address).to.equal(before.address);
    expect(before.name).to.equal('Ada');
    change('City', 'Rome');
    expect(state().values).to.eql({ name: 'Eve', address: { city: 'Rome' } });
  });

  it('starts from default errors and touches', () => {
    const { state } = renderForm(
      {
        schema,
        defaultValues: { name: 'Ada' },
        defaultErrors: { name: 'Taken' },
        defaultTouches: { 'address.city': true },
      },
      fields,
    );
    expect(state().errors).to.eql({ name: 'Taken', 'address.city': 'City?' });
    expect(state().touches).to.eql({ 'address.city': true });
    change('Name', 'Eve');
    expect(isShown('Taken')).to.equal(false);
  });

  it('treats `constructor` and `toString` as ordinary names', async () => {
    const { submit, submitted } = renderForm(
      {},
      <>
        <Field name="constructor" label="Builder" />
        <Field name="toString" label="Text" />
      </>,
    );
    expect([input('Builder').value, input('Text').value]).to.eql(['', '']);
    change('Builder', 'Lotus');
    change('Text', 'x');
    await submit();
    expect(Object.entries(submitted[0])).to.eql([
      ['constructor', 'Lotus'],
      ['toString', 'x'],
    ]);
  });

  it('makes an object, not a huge array, for an id in a name', () => {
    const { state } = renderForm({}, <Field name="answers.20240117" label="Answer" />);
    change('Answer', 'yes');
    expect(state().values).to.eql({ answers: { 20240117: 'yes' } });
  });
});

describe('meta', () => {
  const schema = { reason: { required: ({ meta }) => meta.role === 'guest', message: 'Why?' } };

  it('is neither submitted nor dirty', async () => {
    const { run, state, submit, submitted } = renderForm({
      meta: { step: 1, role: 'admin' },
      defaultValues: { name: 'Ada' },
    });
    await run((form) => form.setMeta({ step: 2 }));
    expect(state()).to.deep.include({ meta: { step: 2, role: 'admin' }, isDirty: false });
    await submit();
    expect(submitted).to.eql([{ name: 'Ada' }]);
  });

  it('re-runs the rules that read it', async () => {
    const { run, state } = renderForm({ schema, meta: { role: 'admin' } });
    expect(state().isValid).to.equal(true);
    await run((form) => form.setMeta({ role: 'guest' }));
    expect(state().isValid).to.equal(false);
  });

  it('follows a change in the option', () => {
    const { update, state } = renderForm({ schema, meta: { role: 'admin' } });
    update({ meta: { role: 'guest' } });
    expect(state()).to.deep.include({ meta: { role: 'guest' }, isValid: false });
  });

  it('keeps what setMeta wrote when an inline option is rendered again', async () => {
    const { run, update, state } = renderForm({ meta: { step: 1 } });
    await run((form) => form.setMeta({ step: 2 }));
    update({ meta: { step: 1 } });
    expect(state().meta).to.eql({ step: 2 });
  });
});
