import { screen } from '@testing-library/react';
import { expect } from 'chai';
import { ErrorSummary, Field } from 'formkeel';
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

const listed = () => screen.queryAllByRole('listitem').map(({ textContent }) => textContent);
const schema = { city: required('City?'), name: required('Name?') };
const content = (
  <>
    <ErrorSummary />
    <Field name="name" label="Name" />
    <Field name="city" label="City" />
  </>
);

describe('ErrorSummary', () => {
  it('lists nothing before a submit has failed', () => {
    renderForm({ schema }, content);
    leave('Name');
    expect(listed()).to.eql([]);
  });

  it('lists errors in document order, not the schema’s', async () => {
    await renderForm({ schema }, content).submit();
    expect(listed()).to.eql(['Name?', 'City?']);
  });

  it('puts a field that was inserted later in its place', async () => {
    const page = (top) => (
      <>
        <ErrorSummary />
        {top}
        <Field name="city" label="City" />
      </>
    );
    const { update, submit } = renderForm({ schema }, page());
    update({}, page(<Field name="name" label="Name" />));
    await submit();
    expect(listed()).to.eql(['Name?', 'City?']);
  });

  it('links each error to its input', async () => {
    const { submit, user } = renderForm({ schema }, content);
    await submit();
    await user.click(screen.getByRole('link', { name: 'City?' }));
    expect(hasFocus(input('City'))).to.equal(true);
    expect(location.hash).to.equal('');
  });

  it('links to a plain input', async () => {
    const { submit, user } = renderForm({ schema }, ({ changeHandler }) => (
      <>
        <ErrorSummary />
        <Field name="name" label="Name" />
        <input aria-label="City" name="city" onChange={changeHandler} />
      </>
    ));
    await submit();
    await user.click(screen.getByRole('link', { name: 'City?' }));
    expect(hasFocus(input('City'))).to.equal(true);
  });

  it('lists errors that have no input, without a dead link', async () => {
    await renderForm(
      { schema },
      <>
        <ErrorSummary />
        <Field name="name" label="Name" />
      </>,
    ).submit();
    expect(listed()).to.have.members(['Name?', 'City?']);
    expect(screen.getAllByRole('link').map(({ textContent }) => textContent)).to.eql(['Name?']);
  });

  it('lists what the server rejected, the form’s own error included', async () => {
    await renderForm(
      { onSubmit: (values, form) => form.setErrors({ city: 'Too far', '': 'Try later' }) },
      content,
    ).submit();
    expect(listed()).to.have.members(['Too far', 'Try later']);
  });

  it('announces its title, and the errors that no field does', async () => {
    await renderForm({ schema }, <ErrorSummary title="Nearly there" />).submit();
    expect(screen.getByRole('group', { name: 'Nearly there' }).textContent).to.contain('City?');
    expect(screen.getAllByRole('alert').map(({ textContent }) => textContent)).to.have.members([
      'Nearly there',
      'City?',
      'Name?',
    ]);
  });

  it('can be drawn by a function', async () => {
    await renderForm(
      { schema },
      <ErrorSummary>{(items) => <p>{`${items.length} to mend`}</p>}</ErrorSummary>,
    ).submit();
    expect(isShown('2 to mend')).to.equal(true);
  });

  it('shrinks as errors are mended', async () => {
    await renderForm({ schema }, content).submit();
    change('Name', 'Ada');
    expect(listed()).to.eql(['City?']);
    change('City', 'Oslo');
    expect(screen.queryByRole('list')).to.equal(null);
  });

  it('goes on reset, and stays away for a later blur', async () => {
    const { submit, user } = renderForm({ schema }, content);
    await submit();
    await user.click(button('Reset'));
    leave('Name');
    expect(isShown('Name?')).to.equal(true);
    expect(listed()).to.eql([]);
  });
});
