import { expect } from 'chai';
import { Field, FieldGroup } from 'formkeel';
import { createPortal } from 'react-dom';
import { button, hasFocus, input, renderForm } from '../react/support/harness.js';
import { latest, spy } from '../react/support/spy.js';
import { nextTask, remote } from '../react/support/time.js';
import { Choices, Rows, Stars } from '../react/support/widgets.js';

const schema = { city: { required: true }, name: { required: true } };
const name = <Field name="name" label="Name" />;
const city = <Field name="city" label="City" />;

describe('focus after a failed submit', () => {
  it('goes to the first invalid input in document order', async () => {
    await renderForm(
      { schema },
      <>
        <Field name="note" label="Note" />
        {name}
        {city}
      </>,
    ).submit();
    expect(hasFocus(input('Name'))).to.equal(true);
  });

  it('goes to a field that was inserted above the others', async () => {
    const { update, submit } = renderForm(
      { schema },
      <>
        {null}
        {city}
      </>,
    );
    update(
      {},
      <>
        {name}
        {city}
      </>,
    );
    await submit();
    expect(hasFocus(input('Name'))).to.equal(true);
  });

  it('passes over a disabled input', async () => {
    await renderForm(
      { schema },
      <>
        <Field name="name" label="Name" disabled />
        {city}
      </>,
    ).submit();
    expect(hasFocus(input('City'))).to.equal(true);
  });

  it('stays put with focusOnError off', async () => {
    await renderForm(
      { schema, focusOnError: false },
      <>
        {name}
        {city}
      </>,
    ).submit();
    expect(hasFocus(button('Submit'))).to.equal(true);
  });

  it('goes to a field that the server rejected', async () => {
    await renderForm(
      { onSubmit: (values, form) => form.setErrors({ city: 'Too far' }) },
      <>
        {name}
        {city}
      </>,
    ).submit();
    expect(hasFocus(input('City'))).to.equal(true);
  });

  it('goes to an input that was disabled only while saving', async () => {
    const save = remote();
    const onSubmit = async (values, form) => form.setErrors(await save(values));
    await renderForm({ onSubmit }, ({ isSubmitting }) => (
      <fieldset disabled={isSubmitting}>{city}</fieldset>
    )).submit();
    await save.last().answer({ city: 'Too far' });
    await nextTask();
    expect(hasFocus(input('City'))).to.equal(true);
  });

  it('goes to the first radio of a group', async () => {
    await renderForm(
      {},
      <Choices name="size" type="radio" options={['S', 'M']} required />,
    ).submit();
    expect(hasFocus(input('S'))).to.equal(true);
  });

  it('goes into a group whose own rule failed', async () => {
    await renderForm(
      {},
      <FieldGroup name="trip" rules={{ known: () => 'No such trip' }}>
        {city}
      </FieldGroup>,
    ).submit();
    expect(hasFocus(input('City'))).to.equal(true);
  });

  it('goes into a hooked widget that passes on only its id', async () => {
    await renderForm({ schema: { rating: { required: true } } }, ({ hook }) =>
      hook('rating')(<Stars />),
    ).submit();
    expect(hasFocus(button('1 stars'))).to.equal(true);
  });

  it('goes to an input in a portal', async () => {
    await renderForm(
      {},
      createPortal(<Field name="city" label="City" required />, document.body),
    ).submit();
    expect(hasFocus(input('City'))).to.equal(true);
  });

  it('never goes to an input of the same name in another form', async () => {
    const { submit } = renderForm(
      { schema: { city: { required: true } } },
      createPortal(
        <form>
          <input aria-label="Other" name="city" id="city" />
        </form>,
        document.body,
      ),
    );
    await submit();
    expect(hasFocus(input('Other'))).to.equal(false);
  });

  it('is not moved by validate', async () => {
    await renderForm(
      { schema },
      <>
        {name}
        {city}
      </>,
    ).run((form) => form.validate());
    expect(hasFocus(document.body)).to.equal(true);
  });
});

describe('focus(path)', () => {
  const address = (
    <FieldGroup name="address">
      {name}
      <Field name="city" label="City" required />
    </FieldGroup>
  );

  it('goes to a group’s first field, or to the first that shows an error', async () => {
    const { run } = renderForm({}, address);
    await run((form) => form.focus('address'));
    expect(hasFocus(input('Name'))).to.equal(true);
    await run((form) => form.validate('address'));
    await run((form) => form.focus('address'));
    expect(hasFocus(input('City'))).to.equal(true);
  });

  it('waits for a step that has just been turned to', async () => {
    const { run } = renderForm({}, ({ meta }) => meta.isOpen && address);
    await run((form) => {
      form.setMeta({ isOpen: true });
      form.focus('address.city');
    });
    expect(hasFocus(input('City'))).to.equal(true);
  });

  it('waits for a row that has just been put before the others', async () => {
    const onRender = spy();
    const { run } = renderForm(
      { defaultValues: { items: [{ name: 'old' }] } },
      <Rows onRender={onRender}>{name}</Rows>,
    );
    await run((form) => {
      latest(onRender).insert(0, { name: 'new' });
      form.focus('items.0.name');
    });
    expect(document.activeElement.value).to.equal('new');
  });
});
