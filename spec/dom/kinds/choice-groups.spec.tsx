import { screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field } from 'formkeel';
import { button, input, isShown, renderForm, required } from '../../react/support/harness.js';
import { Choices } from '../../react/support/widgets.js';

function choices(type, propsByValue, fieldProps) {
  return (
    <Field name="size" {...fieldProps}>
      {({ getInputProps, getLabelProps }) =>
        Object.entries(propsByValue).map(([value, props]) => (
          <p key={value}>
            <input {...getInputProps({ type, value, ...props })} />
            <label {...getLabelProps({ value })}>{value}</label>
          </p>
        ))
      }
    </Field>
  );
}

describe('a group of choices', () => {
  it('ties each label to its own choice', async () => {
    const { user, state } = renderForm({}, choices('radio', { S: {}, 'Extra large': {} }));
    await user.click(screen.getByText('Extra large'));
    expect(state().values).to.eql({ size: 'Extra large' });
  });

  it('is required if any one radio says so, as in HTML', () => {
    const { state } = renderForm({}, choices('radio', { S: { required: true }, M: {} }));
    expect(state().isValid).to.equal(false);
  });

  it('stays required when its last choice is disabled', () => {
    const { state } = renderForm(
      {},
      choices('radio', { S: {}, M: { disabled: true } }, { required: true }),
    );
    expect(state().isValid).to.equal(false);
  });

  it('pauses its rules when the Field is disabled', () => {
    const { state } = renderForm(
      {},
      choices('radio', { S: {}, M: {} }, { required: true, disabled: true }),
    );
    expect([input('S').disabled, input('M').disabled, state().isValid]).to.eql([true, true, true]);
  });

  it('is not left by moving from one box to the next', async () => {
    const { user } = renderForm(
      {},
      <Choices name="days" type="checkbox" options={['Mon', 'Tue']} rules={required('Days?')} />,
    );
    await user.keyboard('{Tab}{Tab}');
    expect(isShown('Days?')).to.equal(false);
    await user.tab();
    expect(isShown('Days?')).to.equal(true);
  });

  it('takes null, the empty string and objects as choices', async () => {
    const values = { Nobody: null, Blank: '', Ada: { id: 1 } };
    const { user, state } = renderForm(
      { defaultValues: { owner: { id: 1 } } },
      <Field name="owner">
        {({ getInputProps }) =>
          Object.entries(values).map(([label, value]) => (
            <input key={label} aria-label={label} {...getInputProps({ type: 'radio', value })} />
          ))
        }
      </Field>,
    );
    expect(input('Ada').checked).to.equal(true);
    for (const [label, value] of Object.entries(values)) {
      await user.click(input(label));
      expect(state().values.owner, label).to.eql(value);
      expect(
        screen.getAllByRole('radio', { checked: true }).map(({ ariaLabel }) => ariaLabel),
      ).to.eql([label]);
    }
  });

  for (const [type, expected] of [
    ['radio', 2],
    ['checkbox', [1, 2]],
  ]) {
    it(`is made of one Field for each ${type}`, async () => {
      const { user, state } = renderForm(
        {},
        [1, 2].map((value) => (
          <Field
            key={value}
            name="size"
            type={type}
            value={value}
            label={`Size ${value}`}
            required
          />
        )),
      );
      await user.click(input('Size 1'));
      await user.click(input('Size 2'));
      expect(state()).to.deep.include({ values: { size: expected }, isValid: true });
      await user.click(button('Reset'));
      expect(screen.queryAllByRole(type, { checked: true })).to.have.length(0);
      expect(state().isValid).to.equal(false);
    });
  }
});
