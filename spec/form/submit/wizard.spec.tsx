import { expect } from 'chai';
import { Field, FieldGroup, useFormContext } from 'formkeel';
import { z } from 'zod';
import {
  button,
  change,
  input,
  isShown,
  renderForm,
  required,
} from '../../react/support/harness.js';

const steps = ['account', 'address'];

function Steps({ rules }) {
  const { meta, setMeta, validate } = useFormContext();
  async function next() {
    const { valid } = await validate([steps[meta.step]]);
    if (valid) setMeta({ step: meta.step + 1 });
  }
  if (meta.step === 1) {
    return (
      <FieldGroup name="address">
        <Field name="city" label="City" />
      </FieldGroup>
    );
  }
  return (
    <FieldGroup name="account" rules={rules}>
      <Field name="password" label="Password" />
      <Field name="again" label="Again" />
      <button type="button" onClick={next}>
        Next
      </button>
    </FieldGroup>
  );
}

describe('a wizard', () => {
  const schema = { 'account.password': required('Password?'), 'address.city': required('City?') };

  it('stays on a step that is invalid, showing only its errors', async () => {
    const { user, state } = renderForm({ schema, meta: { step: 0 } }, <Steps />);
    await user.click(button('Next'));
    expect(state()).to.deep.include({
      meta: { step: 0 },
      errors: { 'account.password': 'Password?' },
    });
  });

  it('opens the next step with no errors showing, and submits every step without the step number', async () => {
    const { user, state, submit, submitted } = renderForm({ schema, meta: { step: 0 } }, <Steps />);
    await user.click(button('Next'));
    await user.type(input('Password'), 'secret');
    await user.click(button('Next'));
    expect(state()).to.deep.include({ errors: {}, isValid: false });
    change('City', 'Oslo');
    await submit();
    expect(submitted).to.eql([{ account: { password: 'secret' }, address: { city: 'Oslo' } }]);
  });

  it('opens the next step with no errors when Next submits a step’s own rules', async () => {
    const onSubmit = (values, form) => form.setMeta({ step: 1 });
    const { submit, state } = renderForm({ meta: { step: 0 }, onSubmit }, ({ meta }) => (
      <Field key={meta.step} name={steps[meta.step]} label="Answer" required />
    ));
    await submit();
    change('Answer', 'ada');
    await submit();
    expect(state()).to.deep.include({ meta: { step: 1 }, errors: {}, isValid: false });
  });

  const account = z
    .object({ password: z.string(), again: z.string() })
    .refine(({ password, again }) => password === again, { path: ['again'], message: 'Differs' });
  const address = z.object({ city: z.string() });

  for (const [place, schema, rules] of [
    ['in the form’s schema', { account, address }],
    ['on the group', { address }, account],
  ]) {
    it(`runs a Zod refinement ${place} while a later step is still blank`, async () => {
      const { user } = renderForm({ schema, meta: { step: 0 } }, <Steps rules={rules} />);
      change('Password', 'secret');
      change('Again', 'other');
      await user.click(button('Next'));
      expect(isShown('Differs')).to.equal(true);
      change('Again', 'secret');
      await user.click(button('Next'));
      expect(input('City').value).to.equal('');
    });
  }
});
