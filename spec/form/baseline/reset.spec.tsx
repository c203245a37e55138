import { expect } from 'chai';
import { Field } from 'formkeel';
import { button, change, input, leave, renderForm, required } from '../../react/support/harness.js';
import { nextTask, remote } from '../../react/support/time.js';

const fields = (
  <>
    <Field name="name" label="Name" />
    <Field name="address.city" label="City" />
  </>
);
const texts = () => [input('Name').value, input('City').value];
const defaultValues = { name: 'Ada', address: { city: 'Oslo' } };
const schema = { name: required('Name?'), 'address.city': required('City?') };

describe('reset', () => {
  it('returns to the defaults, with nothing touched, shown or submitted', async () => {
    const { run, state, submit } = renderForm({ defaultValues, schema }, fields);
    change('Name', '');
    leave('Name');
    await submit();
    await run((form) => form.reset());
    expect(texts()).to.eql(['Ada', 'Oslo']);
    expect(state()).to.deep.include({
      errors: {},
      touches: {},
      isDirty: false,
      isValid: true,
      submitCount: 0,
    });
    change('Name', '');
    expect(state().errors).to.eql({});
  });

  it('answers the form’s reset button', async () => {
    const { user, state } = renderForm({ defaultValues }, fields);
    change('Name', 'Eve');
    await user.click(button('Reset'));
    expect(texts()).to.eql(['Ada', 'Oslo']);
    expect(state().values).to.eql(defaultValues);
  });

  it('can be refused by the form’s own onReset', async () => {
    const { user } = renderForm(
      { defaultValues, onReset: (event) => event.preventDefault() },
      fields,
    );
    change('Name', 'Eve');
    await user.click(button('Reset'));
    expect(input('Name').value).to.equal('Eve');
  });

  it('is not undone by a save that ends afterwards', async () => {
    const onSubmit = remote();
    const { run, submit, state } = renderForm({ defaultValues, onSubmit }, fields);
    change('Name', 'Eve');
    await submit();
    await run((form) => form.reset());
    await onSubmit.last().answer();
    expect(input('Name').value).to.equal('Ada');
    expect(state().isSubmitting).to.equal(false);
  });

  it('resets chosen fields only', async () => {
    const { run, state } = renderForm({ defaultValues, schema }, fields);
    for (const label of ['Name', 'City']) {
      change(label, '');
      leave(label);
    }
    await run((form) => form.reset({ fields: ['address'] }));
    expect(texts()).to.eql(['', 'Oslo']);
    expect(state()).to.deep.include({ errors: { name: 'Name?' }, touches: { name: true } });
  });

  it('empties each value by its type on `clean`', async () => {
    const { run, state } = renderForm(
      {
        defaultValues: { ...defaultValues, news: true, tags: ['a'], age: 3, born: new Date(0) },
        schema,
      },
      fields,
    );
    await run((form) => form.reset({ type: 'clean' }));
    const { age, born, ...rest } = state().values;
    expect(rest).to.eql({ name: '', address: { city: '' }, news: false, tags: [] });
    expect([age, born]).to.eql([undefined, undefined]);
    expect(state().errors).to.eql({});
  });

  it('uses a field’s emptyValue on `clean`, for chosen fields too', async () => {
    const { run, state } = renderForm(
      { defaultValues: { qty: 5, name: 'Tea' } },
      <Field name="qty" label="Quantity" type="number" emptyValue={1} />,
    );
    await run((form) => form.reset({ type: 'clean', fields: ['qty'] }));
    expect(state().values).to.eql({ qty: 1, name: 'Tea' });
    expect(input('Quantity').value).to.equal('1');
  });

  it('returns to the last successful submit on `saved`, and past it by default', async () => {
    const { run, state, submit } = renderForm({ defaultValues, schema }, fields);
    change('Name', 'Eve');
    await submit();
    change('Name', '');
    await submit();
    await run((form) => form.reset({ type: 'saved' }));
    expect(input('Name').value).to.equal('Eve');
    expect(state().isDirty).to.equal(false);
    await run((form) => form.reset());
    expect(input('Name').value).to.equal('Ada');
  });

  it('clears unreadable text from a number field that had no value', async () => {
    const { run, state } = renderForm(
      { schema: { age: Number } },
      <Field name="age" label="Age" />,
    );
    change('Age', 'old');
    await run((form) => form.reset());
    expect(input('Age').value).to.equal('');
    expect(state().isValid).to.equal(true);
  });

  it('cancels a pending check', async () => {
    const free = remote();
    const { run, state } = renderForm(
      { schema: { name: { free } }, showErrorsOn: 'mount' },
      fields,
    );
    change('Name', 'Eve');
    await nextTask();
    await run((form) => form.reset());
    expect(free.last().context.signal.aborted).to.equal(true);
    await free.last().answer('Taken');
    expect(state()).to.deep.include({ errors: {}, isValidating: false });
  });

  it('cancels a submit that has not reached onSubmit, and lets the next one through', async () => {
    const free = remote();
    const { user, state, submit, submitted } = renderForm({ schema: { name: { free } } }, fields);
    change('Name', 'Eve');
    await submit();
    await user.click(button('Reset'));
    expect(state().isSubmitting).to.equal(false);
    await free.last().answer(true);
    expect(submitted).to.eql([]);
    await submit();
    expect(submitted).to.have.length(1);
  });

  it('leaves the form clean when called inside onSubmit', async () => {
    const { submit, state } = renderForm(
      {
        schema: { name: required('Name?') },
        defaultValues: { name: '' },
        onSubmit: (values, form) => form.reset(),
      },
      fields,
    );
    change('Name', 'Eve');
    await submit();
    expect(state()).to.deep.include({
      values: { name: '' },
      errors: {},
      isDirty: false,
      isSubmitting: false,
    });
  });

  it('leaves the form clean when onSubmit initializes it with the server’s record', async () => {
    const save = remote();
    const onSubmit = async (values, form) => form.initialize(await save(values));
    const { submit, state } = renderForm({ defaultValues, onSubmit }, fields);
    change('Name', 'eve');
    await submit();
    await save.last().answer({ ...defaultValues, name: 'Eve' });
    expect(input('Name').value).to.equal('Eve');
    expect(state()).to.include({ isDirty: false, isSubmitting: false });
  });
});
