import { expect } from 'chai';
import { Field } from 'formkeel';
import { change, input, isShown, leave, renderForm } from '../../react/support/harness.js';

describe('when errors show', () => {
  const rules = { required: true, minLength: 3, message: 'Three letters' };
  const setUp = (showErrorsOn, fieldProps) =>
    renderForm(
      { showErrorsOn, schema: { name: rules } },
      <Field name="name" label="Name" {...fieldProps} />,
    );
  const shows = () => isShown('Three letters');

  it('by default waits until the field is first left, then follows every keystroke', async () => {
    const { user } = setUp();
    await user.type(input('Name'), 'ab');
    expect(shows()).to.equal(false);
    await user.tab();
    expect(shows()).to.equal(true);
    await user.type(input('Name'), 'c');
    expect(shows()).to.equal(false);
    await user.keyboard('{Backspace}');
    expect(shows()).to.equal(true);
  });

  it('shows from the first edit on `change`', () => {
    setUp('change');
    expect(shows()).to.equal(false);
    change('Name', 'a');
    expect(shows()).to.equal(true);
  });

  it('still shows on `change` when the text is back at its empty start', () => {
    setUp('change');
    change('Name', 'abc');
    change('Name', '');
    expect(shows()).to.equal(true);
  });

  it('waits for a submit on `submit`, and is live once the field has failed', async () => {
    const { submit } = setUp('submit');
    change('Name', 'a');
    leave('Name');
    expect(shows()).to.equal(false);
    await submit();
    expect(shows()).to.equal(true);
    change('Name', 'abc');
    expect(shows()).to.equal(false);
    change('Name', 'ab');
    expect(shows()).to.equal(true);
  });

  it('shows at once on `mount`', () => {
    setUp('mount');
    expect(shows()).to.equal(true);
  });

  it('lets a field be keener than its form', () => {
    const { state } = setUp('submit', { showErrorsOn: 'change' });
    change('Name', 'a');
    expect(state().errors).to.eql({ name: 'Three letters' });
  });

  it('lets a field be more patient than its form', () => {
    const { state } = setUp('mount', { showErrorsOn: 'submit' });
    leave('Name');
    expect(state().errors).to.eql({});
  });

  it('follows a change of policy', () => {
    setUp('submit').update({ showErrorsOn: 'mount' });
    expect(shows()).to.equal(true);
  });
});

describe('connected fields', () => {
  const fields = (
    <>
      <Field name="password" label="Password" />
      <Field
        name="again"
        label="Again"
        rules={{ match: { value: 'password', message: 'Differs' } }}
      />
    </>
  );

  it('fails the confirmation when the password changes, and clears it when they agree again', () => {
    renderForm({}, fields);
    change('Password', 'secret');
    change('Again', 'secret');
    leave('Again');
    expect(isShown('Differs')).to.equal(false);
    change('Password', 'secret!');
    expect(isShown('Differs')).to.equal(true);
    change('Password', 'secret');
    expect(isShown('Differs')).to.equal(false);
  });

  it('keeps quiet about a confirmation that has not been reached', () => {
    const { state } = renderForm({ showErrorsOn: 'change' }, fields);
    change('Password', 'secret');
    expect(state()).to.deep.include({ errors: {}, isValid: false });
  });

  it('re-checks a rule that reads the whole form', () => {
    const withinBudget = (value, { values }) =>
      Object.values(values).reduce((sum, part) => sum + part) <= 10 || 'Over budget';
    renderForm(
      {
        showErrorsOn: 'mount',
        defaultValues: { rent: 5, food: 5 },
        schema: { rent: { withinBudget } },
      },
      <>
        <Field name="rent" label="Rent" type="number" />
        <Field name="food" label="Food" type="number" />
      </>,
    );
    expect(isShown('Over budget')).to.equal(false);
    change('Food', '6');
    expect(isShown('Over budget')).to.equal(true);
  });
});
