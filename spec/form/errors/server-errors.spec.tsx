import { expect } from 'chai';
import { Field } from 'formkeel';
import {
  change,
  descriptionOf,
  input,
  isInvalid,
  isShown,
  renderForm,
} from '../../react/support/harness.js';
import { remote } from '../../react/support/time.js';
import { Choices } from '../../react/support/widgets.js';

const fields = (
  <>
    <Field name="email" label="Email" />
    <Field name="name" label="Name" />
  </>
);
const defaultValues = { email: 'ada@example.com', name: '' };
const reject = (values, form) => form.setErrors({ email: 'Taken' });

describe('errors set from outside', () => {
  it('takes back what the errors option said of a row that has moved since', async () => {
    const { update, run, state } = renderForm({ defaultValues: { tags: ['a', 'b'] } });
    update({ errors: { 'tags.1': 'Taken' } });
    await run((form) => form.removeValue('tags.0'));
    expect(state().errors).to.eql({ 'tags.0': 'Taken' });
    update({ errors: undefined });
    expect(state().errors).to.eql({});
  });

  it('keeps a server error while the user tabs through or edits another field', async () => {
    const { submit, user } = renderForm(
      { defaultValues, onSubmit: reject, schema: { email: { email: true } } },
      fields,
    );
    await submit();
    await user.click(input('Email'));
    await user.tab();
    await user.type(input('Name'), 'Ada');
    expect(descriptionOf(input('Email'))).to.equal('Taken');
    expect(isInvalid(input('Email'))).to.equal(true);
  });

  it('drops it when its field changes, and shows the same rejection a second time', async () => {
    const { submit } = renderForm({ defaultValues, onSubmit: reject }, fields);
    await submit();
    change('Email', 'eve@example.com');
    expect(isShown('Taken')).to.equal(false);
    await submit();
    expect(isShown('Taken')).to.equal(true);
  });

  it('shows a rejection that arrives after another field was edited', async () => {
    const save = remote();
    const { submit } = renderForm(
      { defaultValues, onSubmit: async (values, form) => form.setErrors(await save(values)) },
      fields,
    );
    await submit();
    change('Name', 'Ada');
    await save.last().answer({ email: 'Taken' });
    expect(descriptionOf(input('Email'))).to.equal('Taken');
    expect(input('Name').value).to.equal('Ada');
  });

  it('keeps it for a field that is mounted only afterwards', async () => {
    const { submit, update } = renderForm({ defaultValues, onSubmit: reject });
    await submit();
    update({}, fields);
    expect(descriptionOf(input('Email'))).to.equal('Taken');
  });

  it('shows a list of messages, and succeeds when there are none', async () => {
    const answers = [{ email: ['Taken', 'Banned'] }, {}];
    const { submit, state } = renderForm(
      { defaultValues, onSubmit: (values, form) => form.setErrors(answers.shift()) },
      fields,
    );
    await submit();
    expect(state().issues.map(({ message }) => message)).to.eql(['Taken', 'Banned']);
    await submit();
    expect(state()).to.include({ isSubmitted: true, errorCount: 0 });
  });

  it('does not count against validity, and goes at the next submit', async () => {
    const { run, state, submit, submitted } = renderForm({ defaultValues }, fields);
    await run((form) => form.setErrors({ email: 'Taken' }));
    expect(state()).to.include({ isValid: true, errorCount: 1 });
    await submit();
    expect(submitted).to.have.length(1);
    expect(state().errors).to.eql({});
  });

  it('goes on reset', async () => {
    const { run, state } = renderForm({ defaultValues }, fields);
    await run((form) => form.setErrors({ email: 'Taken', '': 'Try later' }));
    await run((form) => form.reset());
    expect(state().errors).to.eql({});
  });

  it('is cleared by path, or all at once', async () => {
    const { run, state } = renderForm({ defaultValues }, fields);
    await run((form) => form.setErrors({ email: 'Taken', name: 'Rude', '': 'Try later' }));
    await run((form) => form.clearErrors(['email']));
    expect(state().errors).to.have.keys('name', '');
    await run((form) => form.clearErrors());
    expect(state().errors).to.eql({});
  });

  it('gives the form’s own error as `error`', async () => {
    const { run, state } = renderForm({}, fields);
    await run((form) => form.setErrors({ '': 'Try later' }));
    expect(state().error).to.equal('Try later');
  });

  it('accepts brackets, and answers with dots', async () => {
    const { run, state } = renderForm({ defaultValues: { items: [{ qty: 1 }] } });
    await run((form) => form.setErrors({ 'items[0].qty': 'Sold out' }));
    expect(state().errors).to.eql({ 'items.0.qty': 'Sold out' });
  });

  it('keeps an error for a name that the form does not have, without adding a value', async () => {
    const { run, state } = renderForm({ defaultValues }, fields);
    await run((form) => form.setErrors({ 'card.number': 'Declined' }));
    expect(state()).to.deep.include({
      errors: { 'card.number': 'Declined' },
      values: defaultValues,
    });
  });

  it('drops an error on a group when a field in it changes', async () => {
    const { run, state } = renderForm({}, <Field name="address.city" label="City" />);
    await run((form) => form.setErrors({ address: 'We do not deliver there' }));
    change('City', 'Oslo');
    expect(state().errors).to.eql({});
  });

  it('drops an error on a checkbox group when a box is ticked', async () => {
    const { run, user } = renderForm(
      {},
      <Choices name="days" type="checkbox" options={['Mon', 'Tue']} />,
    );
    await run((form) => form.setErrors({ days: 'Fully booked' }));
    expect(isShown('Fully booked')).to.equal(true);
    await user.click(input('Tue'));
    expect(isShown('Fully booked')).to.equal(false);
  });

  it('keeps an error when a parent is rewritten with the same value for its field', async () => {
    const { run } = renderForm(
      { defaultValues: { address: { city: 'Oslo', zip: '' } } },
      <Field name="address.city" label="City" />,
    );
    await run((form) => form.setErrors({ 'address.city': 'Too far' }));
    await run((form) => form.setValue('address', { city: 'Oslo', zip: '0150' }));
    expect(isShown('Too far')).to.equal(true);
  });
});

describe('the errors option', () => {
  it('shows from the first render, and follows changes in content', () => {
    const { update, history, state } = renderForm(
      { defaultValues, errors: { email: 'Taken' } },
      fields,
    );
    expect(history[0].errors).to.eql({ email: 'Taken' });
    update({ errors: { name: 'Rude' } });
    expect(state().errors).to.eql({ name: 'Rude' });
    update({ errors: undefined });
    expect(state().errors).to.eql({});
  });

  it('does not bring back a corrected error when the same content is rendered again', () => {
    const { update } = renderForm({ defaultValues, errors: { email: 'Taken' } }, fields);
    change('Email', 'eve@example.com');
    update({ errors: { email: 'Taken' } });
    expect(isShown('Taken')).to.equal(false);
  });

  it('starts no loop with an inline element as the message', () => {
    const { update } = renderForm({ defaultValues, errors: { email: <b>Taken</b> } }, fields);
    expect(isShown('Taken')).to.equal(true);
    change('Email', 'eve@example.com');
    update({ errors: { email: <b>Taken</b> } });
    expect(isShown('Taken')).to.equal(false);
  });
});
