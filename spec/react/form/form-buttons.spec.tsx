import { expect } from 'chai';
import { Field } from 'formkeel';
import { button, change, input, renderForm } from '../support/harness.js';
import { spy } from '../support/spy.js';
import { nextTask, remote } from '../support/time.js';

describe('button prop getters', () => {
  const content = (options, rules) => (form) => (
    <>
      <Field name="name" label="Name" required rules={rules} />
      <button {...form.getSubmitButtonProps(options)}>Save</button>
      <button {...form.getResetButtonProps()}>Undo</button>
    </>
  );

  it('leaves an invalid form’s submit button enabled, so that pressing it explains why', async () => {
    const { user, state } = renderForm({}, content());
    expect(button('Save')).to.include({ type: 'submit', disabled: false });
    await user.click(button('Save'));
    expect(state().errors).to.have.keys('name');
  });

  it('submits once for a click', async () => {
    const { user, submitted } = renderForm({ defaultValues: { name: 'Ada' } }, content());
    await user.click(button('Save'));
    expect(submitted).to.eql([{ name: 'Ada' }]);
  });

  it('follows validity with requireValid', () => {
    renderForm({}, content({ requireValid: true }));
    expect(button('Save').disabled).to.equal(true);
    change('Name', 'Ada');
    expect(button('Save').disabled).to.equal(false);
  });

  it('follows dirtiness with requireDirty', async () => {
    const { user } = renderForm(
      { defaultValues: { name: 'Ada' } },
      content({ requireDirty: true }),
    );
    expect(button('Save').disabled).to.equal(true);
    change('Name', 'Eve');
    expect(button('Save').disabled).to.equal(false);
    await user.click(button('Save'));
    expect(button('Save').disabled).to.equal(true);
  });

  it('is not disabled for a check that is only pending', async () => {
    const free = remote();
    renderForm({}, content({ requireValid: true }, { free }));
    change('Name', 'Ada');
    await nextTask();
    expect(button('Save').disabled).to.equal(false);
    await free.last().answer('Taken');
    expect(button('Save').disabled).to.equal(true);
  });

  it('is not disabled by an error from the server', async () => {
    const { run } = renderForm({ defaultValues: { name: 'Ada' } }, content({ requireValid: true }));
    await run((form) => form.setErrors({ name: 'Try again' }));
    expect(button('Save').disabled).to.equal(false);
  });

  it('merges the caller’s props', async () => {
    const onClick = spy();
    const { user, submitted } = renderForm(
      { defaultValues: { name: 'Ada' } },
      content({ onClick, className: 'primary', requireValid: true }),
    );
    await user.click(button('Save'));
    expect(button('Save').className).to.equal('primary');
    expect([onClick.calls.length, submitted.length]).to.eql([1, 1]);
  });

  it('resets with the reset button, and does not submit', async () => {
    const { user, submitted } = renderForm({ defaultValues: { name: 'Ada' } }, content());
    change('Name', 'Eve');
    await user.click(button('Undo'));
    expect(input('Name').value).to.equal('Ada');
    expect(submitted).to.eql([]);
  });
});
