import { act } from '@testing-library/react';
import { expect } from 'chai';
import { Field, useField } from 'formkeel';
import { change, input, leave, renderForm, required, textOf } from '../support/harness.js';
import { latest, spy } from '../support/spy.js';

const stateNames = [
  'name',
  'value',
  'error',
  'messages',
  'issues',
  'warning',
  'isTouched',
  'isDirty',
  'isValid',
  'isValidating',
  'isRequired',
  'label',
  'helperText',
];

function renderField(props, options = {}) {
  const seen = spy();
  const view = renderForm(
    options,
    <Field name="user.code" {...props}>
      {(field) => {
        seen(field, Object.fromEntries(stateNames.map((name) => [name, field[name]])));
        return <input aria-label="Code" {...field.getInputProps()} />;
      }}
    </Field>,
  );
  return { ...view, field: () => latest(seen), shown: () => seen.calls.at(-1)[1] };
}

describe('a field’s state', () => {
  const rules = { minLength: { value: 3, message: 'Short' }, numeric: { message: 'Digits' } };

  it('starts untouched, clean and quiet', () => {
    const { shown } = renderField(
      { label: 'Code', helperText: 'On the card', required: true },
      { defaultValues: { user: { code: '' } } },
    );
    expect(shown()).to.eql({
      name: 'user.code',
      value: '',
      error: undefined,
      messages: [],
      issues: [],
      warning: undefined,
      isTouched: false,
      isDirty: false,
      isValid: false,
      isValidating: false,
      isRequired: true,
      label: 'Code',
      helperText: 'On the card',
    });
  });

  it('is dirty and invalid before anything shows', () => {
    const { shown } = renderField({ rules });
    change('Code', 'x');
    expect(shown()).to.deep.include({
      value: 'x',
      isDirty: true,
      isValid: false,
      isTouched: false,
      messages: [],
    });
  });

  it('gives one error or all, each naming its rule', () => {
    const { shown } = renderField({ rules });
    change('Code', 'x');
    leave('Code');
    expect(shown()).to.deep.include({
      error: 'Short',
      messages: ['Short', 'Digits'],
      isTouched: true,
    });
    expect(shown().issues).to.eql([
      { path: 'user.code', rule: 'minLength', message: 'Short' },
      { path: 'user.code', rule: 'numeric', message: 'Digits' },
    ]);
  });

  it('takes its label and need from the form’s schema', () => {
    const { shown } = renderField(
      {},
      { schema: { 'user.code': { label: 'Card code', required: true } } },
    );
    expect(shown()).to.include({ label: 'Card code', isRequired: true });
  });

  it('follows a `required` that depends on other values', async () => {
    const { shown, run } = renderField({
      rules: { required: ({ values }) => values.pay === 'card' },
    });
    expect(shown()).to.include({ isRequired: false, isValid: true });
    await run((form) => form.setValue('pay', 'card'));
    expect(shown()).to.include({ isRequired: true, isValid: false });
  });

  it('takes the function as `render`', () => {
    renderForm(
      { defaultValues: { city: 'Oslo' } },
      <Field name="city" render={({ value }) => <p data-testid="city">{value}</p>} />,
    );
    expect(textOf('city')).to.equal('Oslo');
  });

  it('is what useField gives', () => {
    function TextField({ name }) {
      const { getInputProps, error } = useField(name, { rules: required('City?') });
      return (
        <>
          <input aria-label="City" {...getInputProps()} />
          <p data-testid="error">{error}</p>
        </>
      );
    }
    const { state } = renderForm({}, <TextField name="city" />);
    leave('City');
    expect(textOf('error')).to.equal('City?');
    change('City', 'Oslo');
    expect(textOf('error')).to.equal('');
    expect(state().values).to.eql({ city: 'Oslo' });
  });
});

describe('a field’s actions', () => {
  it('takes a plain value in onChange, and nothing in onBlur', () => {
    const { field, shown } = renderField();
    act(() => field().onChange('123'));
    act(() => field().onBlur());
    expect(shown()).to.include({ value: '123', isTouched: true });
  });

  it('sets a value, or updates it, without touching', () => {
    const { field, shown } = renderField();
    act(() => field().setValue('1'));
    act(() => field().setValue((code) => `${code}2`));
    expect(input('Code').value).to.equal('12');
    expect(shown().isTouched).to.equal(false);
  });

  it('sets and unsets touched', () => {
    const { field, shown } = renderField({ rules: required('Code?') });
    act(() => field().setTouched(true));
    expect(shown().error).to.equal('Code?');
    act(() => field().setTouched(false));
    expect(shown()).to.include({ error: undefined, isTouched: false });
  });

  it('sets an error that lasts until the value changes', () => {
    const { field, shown } = renderField();
    act(() => field().setError('Expired'));
    expect(shown().error).to.equal('Expired');
    change('Code', '1');
    expect(shown().error).to.equal(undefined);
  });

  it('resets and validates itself alone', async () => {
    const { field, state, run } = renderField(
      { rules: required('Code?') },
      { schema: { name: { required: true } } },
    );
    await run((form) => form.setValues({ 'user.code': '1', note: 'kept' }));
    act(() => field().reset());
    expect(input('Code').value).to.equal('');
    expect(state().values.note).to.equal('kept');
    await act(() => field().validate());
    expect(state().errors).to.eql({ 'user.code': 'Code?' });
  });

  it('keep their identity', () => {
    const { field } = renderField();
    const first = { ...field() };
    change('Code', '1');
    for (const name of [
      'onChange',
      'onBlur',
      'setValue',
      'setTouched',
      'setError',
      'reset',
      'validate',
    ]) {
      expect(field()[name], name).to.be.a('function').and.equal(first[name]);
    }
  });
});
