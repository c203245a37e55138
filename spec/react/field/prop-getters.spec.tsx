import { screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field } from 'formkeel';
import { createRef } from 'react';
import {
  change,
  descriptionOf,
  hasFocus,
  input,
  isInvalid,
  leave,
  renderForm,
  required,
} from '../support/harness.js';
import { spy } from '../support/spy.js';
import { Choices } from '../support/widgets.js';

function City({ inputProps, labelProps, ...props }) {
  return (
    <Field name="city" {...props}>
      {({ getInputProps, getLabelProps, getErrorProps, getHelperProps, error, helperText }) => (
        <>
          <label {...getLabelProps(labelProps)}>City</label>
          <input {...getInputProps(inputProps)} />
          {helperText && <p {...getHelperProps({ className: 'hint' })}>{helperText}</p>}
          <p {...getErrorProps({ 'data-testid': 'error' })}>{error}</p>
        </>
      )}
    </Field>
  );
}

describe('prop getters', () => {
  it('tie the label, helper and error to the input', () => {
    renderForm({}, <City helperText="Where you live" rules={required('City?')} />);
    expect(descriptionOf(input('City'))).to.equal('Where you live');
    leave('City');
    expect(descriptionOf(input('City')))
      .to.contain('City?')
      .and.contain('Where you live');
  });

  it('describe the input by a helper whose text the caller writes in place', () => {
    renderForm(
      {},
      <Field name="city">
        {({ getInputProps, getHelperProps }) => (
          <>
            <input aria-label="City" {...getInputProps()} />
            <p {...getHelperProps()}>Where you live</p>
          </>
        )}
      </Field>,
    );
    expect(descriptionOf(input('City'))).to.equal('Where you live');
  });

  it('point at no element that is missing', () => {
    renderForm({}, <Field name="city" label="City" required />);
    const ids = input('City').getAttribute('aria-describedby')?.split(' ') ?? [];
    expect(ids.filter((id) => !document.getElementById(id))).to.eql([]);
  });

  it('mark the input invalid only while an error shows', () => {
    renderForm({}, <City required />);
    expect(isInvalid(input('City'))).to.equal(false);
    leave('City');
    expect(isInvalid(input('City'))).to.equal(true);
    change('City', 'Oslo');
    expect(isInvalid(input('City'))).to.equal(false);
  });

  it('tell a screen reader that the schema requires the field', () => {
    renderForm({ schema: { city: { required: true } } }, <City />);
    expect(input('City').matches('[required], [aria-required=true]')).to.equal(true);
  });

  it('announce an error once, not on every keystroke', async () => {
    const { user } = renderForm({ showErrorsOn: 'change' }, <City minLength={9} />);
    const region = screen.getByTestId('error');
    expect(region.matches('[role=alert], [role=status], [aria-live]')).to.equal(true);
    await user.type(input('City'), 'O');
    const changed = spy();
    const observer = new MutationObserver(changed);
    observer.observe(region, { childList: true, characterData: true, subtree: true });
    await user.keyboard('slo');
    observer.disconnect();
    expect(region.textContent).not.to.equal('');
    expect(changed.calls).to.eql([]);
  });

  it('merge the caller’s props and handlers', async () => {
    const [onChange, onBlur, onClick] = [spy(), spy(), spy()];
    const { user, state } = renderForm(
      {},
      <City
        helperText="Hint"
        inputProps={{ onChange, onBlur, placeholder: 'Oslo' }}
        labelProps={{ onClick }}
      />,
    );
    await user.click(screen.getByText('City'));
    await user.keyboard('a{Tab}');
    expect([onChange, onBlur, onClick].map(({ calls }) => calls.length)).to.eql([1, 1, 1]);
    expect(input('City').placeholder).to.equal('Oslo');
    expect(screen.getByText('Hint').className).to.equal('hint');
    expect(state()).to.deep.include({ values: { city: 'a' }, touches: { city: true } });
  });

  it('merge the caller’s ref, and can still focus the input', async () => {
    const ref = createRef();
    const { submit, unmount } = renderForm({}, <City required inputProps={{ ref }} />);
    await submit();
    expect(ref.current).to.equal(input('City'));
    expect(hasFocus(input('City'))).to.equal(true);
    unmount();
    expect(ref.current).to.equal(null);
  });

  it('do not detach a stable callback ref on every keystroke', () => {
    const ref = spy();
    renderForm({}, <City inputProps={{ ref }} />);
    expect(ref.calls.at(-1)).to.eql([input('City')]);
    ref.calls.length = 0;
    change('City', 'Oslo');
    expect(ref.calls).to.have.length(0);
  });

  it('add to the caller’s aria-describedby', () => {
    renderForm(
      { showErrorsOn: 'mount' },
      <>
        <p id="privacy">Kept private</p>
        <City rules={required('City?')} inputProps={{ 'aria-describedby': 'privacy' }} />
      </>,
    );
    expect(descriptionOf(input('City')))
      .to.contain('Kept private')
      .and.contain('City?');
  });

  it('keep the label on an input whose id is given to the Field', () => {
    renderForm({}, <City id="town" />);
    expect(input('City').id).to.equal('town');
  });

  it('give each radio an id of its own and the shared error', async () => {
    const { submit } = renderForm(
      {},
      <Choices name="size" type="radio" options={['S', 'M']} rules={required('Size?')} />,
    );
    await submit();
    expect(input('S').id === '' || input('S').id !== input('M').id).to.equal(true);
    expect([descriptionOf(input('S')), descriptionOf(input('M'))]).to.eql(['Size?', 'Size?']);
  });
});
