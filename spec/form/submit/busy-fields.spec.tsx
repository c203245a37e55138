import { expect } from 'chai';
import { Field } from 'formkeel';
import { change, isShown, renderForm, required } from '../../react/support/harness.js';
import { remote } from '../../react/support/time.js';

describe('fields that a submit puts out of use while it waits for a check', () => {
  for (const [how, draw] of Object.entries({
    disabled: (isBusy, props) => <Field {...props} disabled={isBusy} />,
    'read-only': (isBusy, props) => <Field {...props} readOnly={isBusy} />,
    'replaced by a spinner': (isBusy, props) => (isBusy ? <p>Saving</p> : <Field {...props} />),
  })) {
    function renderAccount() {
      const free = remote();
      const form = renderForm({}, ({ isSubmitting }) => (
        <>
          {draw(isSubmitting, { name: 'user', label: 'User', rules: { free } })}
          {draw(isSubmitting, { name: 'city', label: 'City', required: true })}
        </>
      ));
      change('User', 'ada');
      return { ...form, free };
    }

    it(`still wait for their own check: ${how}`, async () => {
      const { submit, submitted, free } = renderAccount();
      change('City', 'Oslo');
      await submit();
      expect(submitted).to.eql([]);
      await free.last().answer('Taken');
      expect(submitted).to.eql([]);
      expect(isShown('Taken')).to.equal(true);
    });

    it(`still block with a rule that has failed: ${how}`, async () => {
      const { submit, submitted, free, state } = renderAccount();
      await submit();
      await free.last().answer(true);
      expect(submitted).to.eql([]);
      expect(state().errors).to.have.keys('city');
    });

    it(`are submitted once their check passes: ${how}`, async () => {
      const { submit, submitted, free } = renderAccount();
      change('City', 'Oslo');
      await submit();
      await free.last().answer(true);
      expect(submitted).to.eql([{ user: 'ada', city: 'Oslo' }]);
    });
  }

  it('stop blocking if they stay disabled after the submit', async () => {
    const free = remote();
    const { submit, state } = renderForm({ schema: { user: { free } } }, ({ submitCount }) => (
      <>
        <Field name="user" label="User" />
        <Field name="city" label="City" rules={required('City?')} disabled={submitCount > 0} />
      </>
    ));
    change('User', 'ada');
    await submit();
    await free.last().answer(true);
    expect(state()).to.deep.include({ isValid: true, errors: {} });
  });
});
