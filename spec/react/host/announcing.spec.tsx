import { act, fireEvent, screen } from '@testing-library/react';
import { expect } from 'chai';
import { ErrorSummary, Field } from 'formkeel';
import { de } from 'formkeel/locales';
import { fakeClock } from '../../support/clock.js';
import { button, change, hasFocus, input, leave, renderForm } from '../support/harness.js';
import { Choices } from '../support/widgets.js';

describe('announceErrors', () => {
  const { attachShadow } = Element.prototype;
  let region;
  let clock;

  // The live region is in a closed shadow root, which only its maker can see into.
  beforeEach(() => {
    clock = fakeClock();
    Element.prototype.attachShadow = function (options) {
      return (region = attachShadow.call(this, options));
    };
  });
  afterEach(() => {
    Element.prototype.attachShadow = attachShadow;
  });

  const said = () => region.textContent.trim();
  const pause = () => clock.tick(500);
  const submit = () => act(async () => fireEvent.submit(button('Submit').form));
  const renderFields = (options?, more?) =>
    renderForm(
      { announceErrors: true, ...options },
      <>
        {more}
        <Field name="name" required />
        <Field name="city" required />
      </>,
    );

  it('says how many errors there are, and then focuses the first', async () => {
    renderFields();
    await submit();
    expect([said(), hasFocus(input('Name'))]).to.eql(['2 errors.', false]);
    await pause();
    expect([said(), hasFocus(input('Name'))]).to.eql(['2 errors.', true]);
  });

  it('says the first error itself when the focus does not move', async () => {
    renderFields({ focusOnError: false });
    await submit();
    await pause();
    expect(said()).to.equal('Name is required.');
  });

  it('does not take the focus from a field that the user has moved to', async () => {
    renderFields();
    await submit();
    input('City').focus();
    await pause();
    expect(hasFocus(input('City'))).to.equal(true);
  });

  it('says a new error once, and not again at the next keystroke', async () => {
    renderFields();
    leave('Name');
    await pause();
    const first = region.textContent;
    change('City', 'B');
    await pause();
    expect([said(), region.textContent]).to.eql(['Name is required.', first]);
  });

  it("begins with a summary's title, in the form's language", async () => {
    renderFields({ locale: de }, <ErrorSummary />);
    await submit();
    expect(said()).to.equal('Bitte korrigieren Sie Folgendes: 2 Fehler.');
  });

  it('leaves each error to be found once: by role, by text and by aria-invalid', async () => {
    const { container } = renderFields();
    leave('Name');
    await pause();
    expect(screen.getByRole('alert')).to.equal(screen.getByText('Name is required.'));
    expect([...container.querySelectorAll('[aria-invalid]')]).to.eql([input('Name')]);
  });

  it('leaves nothing behind', async () => {
    const { unmount } = renderFields();
    await submit();
    unmount();
    expect(region.host.isConnected).to.equal(false);
  });
});

describe('a group of choices', () => {
  it('says that it is required, in a way that ARIA allows for each kind', () => {
    renderForm(
      {},
      <>
        <Choices name="size" type="radio" options={['S']} rules={['required']} />
        <Choices name="days" type="checkbox" options={['Mon']} rules={['required']} />
      </>,
    );
    expect(input('S').getAttribute('aria-description')).to.equal('required');
    expect(input('Mon').getAttribute('aria-required')).to.equal('true');
  });

  it('gives no two elements the same id, whatever its values', () => {
    const { container } = renderForm(
      {},
      <Field name="level" helperText="Pick one">
        {({ getInputProps, getLabelProps, getErrorProps, getHelperProps }) => (
          <>
            <span {...getLabelProps()} />
            {['error', 'helper', 'label', '', 'a', 'alabel'].map((value) => (
              <label key={value} {...getLabelProps({ value })}>
                <input {...getInputProps({ type: 'radio', value })} />
              </label>
            ))}
            <p {...getErrorProps()} />
            <p {...getHelperProps()} />
          </>
        )}
      </Field>,
    );
    const ids = [...container.querySelectorAll('[id]')].map(({ id }) => id);
    expect(new Set(ids).size).to.equal(15);
  });
});

describe('a message that is a descriptor for a translation library', () => {
  it('is drawn by its text, by Field and by ErrorSummary', async () => {
    const message = { id: 'name.missing', defaultMessage: 'Name?' };
    const { submit } = renderForm(
      {},
      <>
        <ErrorSummary />
        <Field name="name" required errorMessages={{ required: () => message }} />
      </>,
    );
    await submit();
    expect(screen.getAllByText('Name?')).to.have.length(2);
  });
});
