import { expect } from 'chai';
import { Field } from 'formkeel';
import {
  change,
  descriptionOf,
  input,
  isInvalid,
  leave,
  renderForm,
  textOf,
} from '../../react/support/harness.js';
import { nextTask, remote } from '../../react/support/time.js';

describe('warnings', () => {
  const schema = { password: { warn: { minLength: { value: 8, message: 'Easy to guess' } } } };
  const field = <Field name="password" label="Password" />;

  it('show when an error would, and go when mended', () => {
    const { state } = renderForm(
      { schema },
      <Field name="password">
        {({ getInputProps, warning }) => (
          <>
            <input aria-label="Password" {...getInputProps()} />
            <p data-testid="warning">{warning}</p>
          </>
        )}
      </Field>,
    );
    change('Password', 'abc');
    expect(state().warnings).to.eql({});
    leave('Password');
    expect(state().warnings).to.eql({ password: 'Easy to guess' });
    expect(textOf('warning')).to.equal('Easy to guess');
    change('Password', 'abcdefgh');
    expect(textOf('warning')).to.equal('');
  });

  it('never block, count or mark the input invalid', async () => {
    const { state, submit, submitted } = renderForm({ schema }, field);
    change('Password', 'abc');
    leave('Password');
    expect(state()).to.deep.include({ isValid: true, errors: {}, errorCount: 0 });
    expect(isInvalid(input('Password'))).to.equal(false);
    await submit();
    expect(submitted).to.eql([{ password: 'abc' }]);
  });

  it('are drawn by a Field with no render function', () => {
    renderForm({ schema, showErrorsOn: 'change' }, field);
    change('Password', 'abc');
    expect(descriptionOf(input('Password'))).to.equal('Easy to guess');
  });

  it('may come from a remote check, which a submit does not wait for', async () => {
    const leaked = remote();
    const { state, submit, submitted } = renderForm(
      { showErrorsOn: 'change', schema: { password: { warn: { leaked } } } },
      field,
    );
    change('Password', 'abc');
    await nextTask();
    await leaked.last().answer('Seen in a leak');
    expect(state().warnings).to.eql({ password: 'Seen in a leak' });
    change('Password', 'abcd');
    await submit();
    expect(submitted).to.have.length(1);
  });
});
