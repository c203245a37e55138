import { act, render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { createForm, Field, FieldGroup, Form, useForm, useFormContext, useWatch } from 'formkeel';
import { useEffect } from 'react';
import {
  button,
  change,
  input,
  isShown,
  renderForm,
  required,
  textOf,
} from '../support/harness.js';
import { spy } from '../support/spy.js';

describe('useForm', () => {
  it('gives state and actions to the component that owns the form', async () => {
    const onSubmit = spy();
    function Profile() {
      const form = useForm({ defaultValues: { city: 'Os' }, onSubmit });
      return (
        <Form form={form}>
          <Field name="city" label="City" />
          <p data-testid="state">{`${form.values.city} ${form.isDirty} ${form.submitCount}`}</p>
          <button>Save</button>
        </Form>
      );
    }
    render(<Profile />);
    await userEvent.type(input('City'), 'lo');
    expect(textOf('state')).to.equal('Oslo true 0');
    await userEvent.click(button('Save'));
    expect(textOf('state')).to.equal('Oslo false 1');
    expect(onSubmit.calls[0][0]).to.eql({ city: 'Oslo' });
  });

  it('works with no Form, through getFormProps and the handlers', async () => {
    function Profile() {
      const form = useForm({
        defaultValues: { city: '' },
        schema: { city: required('Name a city') },
      });
      return (
        <form {...form.getFormProps()}>
          <input
            aria-label="City"
            name="city"
            value={form.values.city}
            onChange={form.changeHandler}
          />
          <p data-testid="error">{form.errors.city}</p>
          <button>Save</button>
        </form>
      );
    }
    render(<Profile />);
    await userEvent.click(button('Save'));
    expect(textOf('error')).to.equal('Name a city');
    await userEvent.type(input('City'), 'Oslo');
    expect(textOf('error')).to.equal('');
  });

  it('connects a hooked element with no Form above it', async () => {
    function Profile() {
      const { hook, values } = useForm({ defaultValues: { city: '' } });
      return (
        <>
          {hook('city')(<input aria-label="City" />)}
          <p data-testid="city">{values.city}</p>
        </>
      );
    }
    render(<Profile />);
    await userEvent.type(input('City'), 'Oslo');
    expect(textOf('city')).to.equal('Oslo');
  });

  it('calls the onSubmit of the latest render', async () => {
    const saved = spy();
    function Profile({ id }) {
      const form = useForm({ onSubmit: () => saved(id) });
      return <button onClick={form.submit}>Save</button>;
    }
    render(<Profile id={1} />).rerender(<Profile id={2} />);
    await userEvent.click(button('Save'));
    expect(saved.calls).to.eql([[2]]);
  });

  it('keeps a value written by a child’s mount effect', () => {
    function Locate() {
      const { setValue } = useFormContext();
      useEffect(() => setValue('city', 'Oslo'), [setValue]);
      return null;
    }
    const { state } = renderForm(
      { defaultValues: { city: '' } },
      <>
        <Locate />
        <Field name="city" label="City" />
      </>,
    );
    expect(input('City').value).to.equal('Oslo');
    expect(state().isDirty).to.equal(true);
  });
});

describe('useFormContext', () => {
  it('reads and writes the nearest form from any depth, with paths from the root', async () => {
    function Shortcut() {
      const { values, setValue } = useFormContext();
      return (
        <button type="button" onClick={() => setValue('plan', 'team')}>
          {values.plan}
        </button>
      );
    }
    const { user, state } = renderForm(
      { defaultValues: { plan: 'free' } },
      <FieldGroup name="address">
        <Shortcut />
      </FieldGroup>,
    );
    await user.click(button('free'));
    expect(isShown('team')).to.equal(true);
    expect(state().values.plan).to.equal('team');
  });
});

describe('createForm given as `form`', () => {
  it('is driven from outside React and from the inputs alike', async () => {
    const form = createForm({ defaultValues: { city: 'Oslo' } });
    const listener = spy();
    form.subscribe(listener);
    render(
      <Form form={form}>
        <Field name="city" label="City" />
      </Form>,
    );
    act(() => form.setValue('city', 'Rom'));
    listener.calls.length = 0;
    await userEvent.type(input('City'), 'e');
    expect(form.getState().values).to.eql({ city: 'Rome' });
    expect(listener.calls).not.to.have.length(0);
  });

  it('keeps the options it was created with', async () => {
    const onSubmit = spy();
    const form = createForm({ schema: { city: required('Name a city') }, onSubmit });
    render(
      <Form form={form}>
        <Field name="city" label="City" />
        <button>Save</button>
      </Form>,
    );
    await userEvent.click(button('Save'));
    expect(isShown('Name a city')).to.equal(true);
    await userEvent.type(input('City'), 'Oslo{Enter}');
    expect(onSubmit.calls).to.have.length(1);
  });

  it('gives a render function its state and hook', async () => {
    const form = createForm({ defaultValues: { city: '' } });
    render(
      <Form form={form}>
        {({ values, hook }) => (
          <>
            {hook('city')(<input aria-label="City" />)}
            <p data-testid="city">{values.city}</p>
          </>
        )}
      </Form>,
    );
    await userEvent.type(input('City'), 'Oslo');
    expect(textOf('city')).to.equal('Oslo');
  });

  it('outlives the Form, and still validates in the next one', async () => {
    const form = createForm({
      schema: { city: { minLength: { value: 3, message: 'Too short' } } },
    });
    const page = (
      <Form form={form}>
        <Field name="city" label="City" />
      </Form>
    );
    const { unmount } = render(page);
    change('City', 'Oslo');
    unmount();
    render(page);
    expect(input('City').value).to.equal('Oslo');
    await userEvent.type(input('City'), '{Backspace}{Backspace}{Tab}');
    expect(isShown('Too short')).to.equal(true);
  });

  it('follows another store when `form` changes', () => {
    const [first, second] = ['Oslo', 'Rome'].map((city) => createForm({ defaultValues: { city } }));
    const page = (form) => (
      <Form form={form}>
        <Field name="city" label="City" />
      </Form>
    );
    render(page(first)).rerender(page(second));
    expect(input('City').value).to.equal('Rome');
    change('City', 'Bern');
    expect([first.getValue('city'), second.getValue('city')]).to.eql(['Oslo', 'Bern']);
  });
});

describe('useWatch', () => {
  function Watch({ source }) {
    return <p data-testid="watched">{JSON.stringify(useWatch(source))}</p>;
  }
  const fields = (
    <>
      <Field name="trip.from" label="From" />
      <Field name="trip.to" label="To" />
    </>
  );
  const defaultValues = { trip: { from: 'Oslo', to: 'Rome' } };

  it('follows the value at a path', () => {
    renderForm(
      { defaultValues },
      <>
        {fields}
        <Watch source="trip.to" />
      </>,
    );
    change('To', 'Bern');
    expect(textOf('watched')).to.equal('"Bern"');
  });

  it('follows a whole group', () => {
    renderForm(
      { defaultValues },
      <>
        {fields}
        <Watch source="trip" />
      </>,
    );
    change('To', 'Bern');
    expect(JSON.parse(textOf('watched'))).to.eql({ from: 'Oslo', to: 'Bern' });
  });

  it('follows a path that has no value yet, without adding it', async () => {
    const { run, state } = renderForm({}, <Watch source="coupon.code" />);
    expect(state().values).to.eql({});
    await run((form) => form.setValue('coupon', { code: 'A1' }));
    expect(textOf('watched')).to.equal('"A1"');
  });

  it('follows a change of path', () => {
    const { update } = renderForm({ defaultValues }, <Watch source="trip.to" />);
    update({}, <Watch source="trip.from" />);
    expect(textOf('watched')).to.equal('"Oslo"');
  });

  it('follows a position, whichever row is there', async () => {
    const { run } = renderForm({ defaultValues: { tags: ['a', 'b'] } }, <Watch source="tags[0]" />);
    await run((form) => form.removeValue('tags.0'));
    expect(textOf('watched')).to.equal('"b"');
  });

  it('follows a selector that builds a new object each time, with no loop', () => {
    renderForm(
      { defaultValues },
      <>
        {fields}
        <Watch source={({ values, isDirty }) => ({ to: values.trip.to, isDirty })} />
      </>,
    );
    change('To', 'Bern');
    expect(JSON.parse(textOf('watched'))).to.eql({ to: 'Bern', isDirty: true });
  });

  it('uses the selector of the latest render', () => {
    const watch = (end) => <Watch source={({ values }) => values.trip[end]} />;
    renderForm({ defaultValues }, watch('to')).update({}, watch('from'));
    expect(textOf('watched')).to.equal('"Oslo"');
  });
});
