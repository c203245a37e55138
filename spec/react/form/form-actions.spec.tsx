import { expect } from 'chai';
import { Field } from 'formkeel';
import {
  button,
  change,
  hasFocus,
  input,
  isShown,
  leave,
  renderForm,
  required,
} from '../support/harness.js';
import { spy } from '../support/spy.js';

const fields = (
  <>
    <Field name="name" label="Name" />
    <Field name="address.city" label="City" />
    <Field name="address.zip" label="Zip" />
  </>
);
const defaultValues = { name: 'Ada', address: { city: 'Oslo', zip: '0150' } };
const schema = {
  name: required('Name?'),
  'address.city': required('City?'),
  'address.zip': required('Zip?'),
};

describe('writing values from code', () => {
  it('sets a value without marking the field, unless asked to', async () => {
    const { run, state } = renderForm({ defaultValues, schema }, fields);
    await run((form) => form.setValue('name', ''));
    expect(input('Name').value).to.equal('');
    expect(state()).to.deep.include({ touches: {}, errors: {}, isValid: false });
    await run((form) => form.setValue('address.city', '', { touch: true }));
    expect(state()).to.deep.include({
      touches: { 'address.city': true },
      errors: { 'address.city': 'City?' },
    });
  });

  it('gives each updater the result of the one before', async () => {
    const { run } = renderForm({ defaultValues }, fields);
    await run(({ setValue }) => {
      setValue('name', (name) => `${name} L`);
      setValue('name', (name) => `${name}.`);
    });
    expect(input('Name').value).to.equal('Ada L.');
  });

  it('writes many paths at once, leaves the rest alone and tells onChange once', async () => {
    const onChange = spy();
    const { run } = renderForm({ defaultValues, onChange }, fields);
    await run((form) => form.setValues({ name: 'Eve', 'address.city': 'Rome' }));
    expect(onChange.calls.map(([values]) => values)).to.eql([
      { name: 'Eve', address: { city: 'Rome', zip: '0150' } },
    ]);
    expect(input('City').value).to.equal('Rome');
  });

  it('updates the inputs under a group that is replaced', async () => {
    const { run, state } = renderForm({ defaultValues }, fields);
    await run((form) => form.setValue('address', { city: 'Rome' }));
    expect([input('City').value, input('Zip').value]).to.eql(['Rome', '']);
    await run((form) => form.setValue('address', null));
    expect(input('City').value).to.equal('');
    change('Zip', '3000');
    expect(state().values.address).to.eql({ zip: '3000' });
  });

  it('removes many paths, and their inputs still work', async () => {
    const { run, state } = renderForm({ defaultValues }, fields);
    await run((form) => form.removeValue('name', 'address.zip'));
    expect(state().values).to.eql({ address: { city: 'Oslo' } });
    expect(input('Name').value).to.equal('');
    change('Name', 'Eve');
    expect(state().values.name).to.equal('Eve');
  });
});

describe('reading values in handlers', () => {
  it('reads what was just written, through getters from the first render', async () => {
    const { form, run } = renderForm({ defaultValues }, fields);
    const { setValue, getValue, getFieldsValue } = form();
    change('City', 'Rome');
    const read = await run(() => {
      setValue('name', 'Eve');
      return [getValue('name'), getFieldsValue().address.city];
    });
    expect(read).to.eql(['Eve', 'Rome']);
  });

  it('gives edited leaves, whole arrays and null for what was removed as the changed values', async () => {
    const { form, run } = renderForm(
      { defaultValues: { ...defaultValues, tags: ['a', 'b'] } },
      fields,
    );
    expect(form().getChangedValues()).to.eql({});
    change('City', 'Rome');
    await run(({ setValue, removeValue }) => {
      setValue('tags.1', 'c');
      removeValue('name');
    });
    expect(form().getChangedValues()).to.eql({
      name: null,
      address: { city: 'Rome' },
      tags: ['a', 'c'],
    });
  });

  it('gives the values as FormData', () => {
    const { form } = renderForm({ defaultValues }, fields);
    change('City', 'Rome');
    expect(Object.fromEntries(form().getFormData())).to.eql({
      name: 'Ada',
      'address.city': 'Rome',
      'address.zip': '0150',
    });
  });
});

describe('validating from code', () => {
  it('shows every error and resolves like the Validator', async () => {
    const { run, state } = renderForm({ schema, showErrorsOn: 'submit' }, fields);
    const result = await run((form) => form.validate());
    expect(result.valid).to.equal(false);
    expect(result).to.include.keys('values', 'errors', 'issues', 'warnings');
    expect(state()).to.include({ errorCount: 3, submitCount: 0 });
  });

  it('judges and shows only the chosen fields, a group covering its children', async () => {
    const { run, state } = renderForm({ schema }, fields);
    const { errors } = await run((form) => form.validate(['address']));
    expect(errors).to.eql({ 'address.city': 'City?', 'address.zip': 'Zip?' });
    expect(state().errors).to.eql(errors);
  });

  it('shows nothing when silent', async () => {
    const { run, state } = renderForm({ schema }, fields);
    const { errors } = await run((form) => form.validate(undefined, { silent: true }));
    expect(errors.name).to.equal('Name?');
    expect(state().errors).to.eql({});
  });
});

describe('touching and focusing from code', () => {
  it('marks one field touched and untouched', async () => {
    const { run, state } = renderForm({ schema }, fields);
    await run((form) => form.setTouches({ name: true }));
    expect(state().errors).to.eql({ name: 'Name?' });
    await run((form) => form.setTouches({ name: false }));
    expect(state()).to.deep.include({ errors: {}, touches: {} });
  });

  it('marks all fields touched and untouched', async () => {
    const { run, state } = renderForm({ schema }, fields);
    await run((form) => form.setTouches(true));
    expect(state().touches).to.include({ name: true, 'address.city': true, 'address.zip': true });
    expect(state().errorCount).to.equal(3);
    await run((form) => form.setTouches(false));
    expect(state()).to.deep.include({ errors: {}, touches: {} });
  });

  it('focuses a field by path', async () => {
    const { run } = renderForm({}, fields);
    await run((form) => form.focus('address.zip'));
    expect(hasFocus(input('Zip'))).to.equal(true);
  });
});

describe('actions', () => {
  const names = [
    'submitHandler',
    'submit',
    'changeHandler',
    'blurHandler',
    'getFieldsValue',
    'getValue',
    'getChangedValues',
    'getFormData',
    'setValue',
    'setValues',
    'removeValue',
    'setMeta',
    'setErrors',
    'clearErrors',
    'setTouches',
    'focus',
    'validate',
    'reset',
    'initialize',
    'markSaved',
    'setIsSubmitting',
    'hook',
  ];

  it('keep their identity through edits, submits and new options', async () => {
    const { form, submit, update } = renderForm({ defaultValues }, fields);
    const first = names.map((name) => form()[name]);
    change('Name', 'Eve');
    leave('Name');
    await submit();
    update({ schema });
    names.forEach((name, index) =>
      expect(form()[name], name).to.be.a('function').and.equal(first[index]),
    );
  });

  it('may be passed straight to onClick', async () => {
    const { user, state, submitted } = renderForm({ defaultValues, schema }, (form) => (
      <>
        {fields}
        {['submit', 'submitHandler', 'validate', 'reset', 'clearErrors', 'markSaved'].map(
          (name) => (
            <button key={name} type="button" onClick={form[name]}>
              {name}
            </button>
          ),
        )}
        <button type="button" onClick={() => form.setErrors({ name: 'Taken' })}>
          reject
        </button>
      </>
    ));
    change('Name', '');
    await user.click(button('validate'));
    expect(isShown('Name?')).to.equal(true);
    await user.click(button('reset'));
    expect(input('Name').value).to.equal('Ada');
    await user.click(button('reject'));
    await user.click(button('clearErrors'));
    expect(isShown('Taken')).to.equal(false);
    await user.click(button('submit'));
    await user.click(button('submitHandler'));
    expect(submitted).to.eql([defaultValues, defaultValues]);
    change('Name', 'Eve');
    await user.click(button('markSaved'));
    expect(state().isDirty).to.equal(false);
  });
});
