import { render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { Field, Form, useField, useFieldArray, useForm, useFormContext } from 'formkeel';
import { memo, useMemo, useState } from 'react';
import { button, change, input, isInvalid, leave, renderForm, textOf } from '../support/harness.js';
import { spy } from '../support/spy.js';

// These memoise by hand what React Compiler would, so that they hold with and without it.
describe('components that memoise what they read', () => {
  it('see a new form object whenever its state changes', () => {
    const Status = memo(function Status({ form }) {
      return <p data-testid="status">{`${form.values.name} ${form.isDirty}`}</p>;
    });
    function Page() {
      const form = useForm({ defaultValues: { name: '' } });
      return (
        <Form form={form}>
          <Field name="name" label="Name" />
          <Status form={form} />
        </Form>
      );
    }
    render(<Page />);
    change('Name', 'Ada');
    expect(textOf('status')).to.equal('Ada true');
  });

  it('see current state that a child first reads after its owner has rendered', async () => {
    function Details({ form }) {
      const [isOpen, setOpen] = useState(false);
      return (
        <>
          <button type="button" onClick={() => setOpen(true)}>
            Open
          </button>
          <p data-testid="name">{isOpen && form.values.name}</p>
        </>
      );
    }
    function Page() {
      const form = useForm({ defaultValues: { name: '' } });
      return (
        <Form form={form}>
          <Field name="name" label="Name" />
          <Details form={form} />
        </Form>
      );
    }
    render(<Page />);
    change('Name', 'Ada');
    await userEvent.click(button('Open'));
    expect(textOf('name')).to.equal('Ada');
    change('Name', 'Eve');
    expect(textOf('name')).to.equal('Eve');
  });

  it('see current state in a handler, although no render read it', async () => {
    const report = spy();
    function Leave() {
      const form = useFormContext();
      return (
        <button type="button" onClick={() => report(form.isDirty)}>
          Leave
        </button>
      );
    }
    render(
      <Form>
        <Field name="name" label="Name" />
        <Leave />
      </Form>,
    );
    change('Name', 'Ada');
    await userEvent.click(button('Leave'));
    expect(report.calls).to.eql([[true]]);
  });

  it('get a new getInputProps whenever its result changes', () => {
    function Name() {
      const { getInputProps } = useField('name', { rules: { minLength: 3 } });
      const props = useMemo(() => getInputProps(), [getInputProps]);
      return <input aria-label="Name" {...props} />;
    }
    renderForm({}, <Name />);
    change('Name', 'A');
    leave('Name');
    expect(input('Name').value).to.equal('A');
    expect(isInvalid(input('Name'))).to.equal(true);
  });

  it('get a new getSubmitButtonProps whenever its result changes', () => {
    function Save() {
      const { getSubmitButtonProps } = useFormContext();
      const props = useMemo(
        () => getSubmitButtonProps({ requireValid: true }),
        [getSubmitButtonProps],
      );
      return <button {...props}>Save</button>;
    }
    render(
      <Form>
        <Field name="name" label="Name" required />
        <Save />
      </Form>,
    );
    expect(button('Save').disabled).to.equal(true);
    change('Name', 'Ada');
    expect(button('Save').disabled).to.equal(false);
  });

  it('get a new getFormProps when the action changes', () => {
    function Page({ action }) {
      const { getFormProps } = useForm({ action });
      const props = useMemo(() => getFormProps(), [getFormProps]);
      return <form data-testid="form" {...props} />;
    }
    const { rerender, getByTestId } = render(<Page action="/old" />);
    rerender(<Page action="/new" />);
    expect(getByTestId('form').getAttribute('action')).to.equal('/new');
  });

  it('keep a hooked element up to date without hooking it again', async () => {
    function Name() {
      const { hook } = useFormContext();
      return useMemo(() => hook('name')(<input aria-label="Name" />), [hook]);
    }
    await renderForm({}, <Name />).run((form) => form.setValue('name', 'Ada'));
    expect(input('Name').value).to.equal('Ada');
  });

  it('get new items whenever the rows change', async () => {
    function Tags() {
      const { items, append } = useFieldArray('tags');
      const count = useMemo(() => items.length, [items]);
      return <button type="button" onClick={() => append('')}>{`${count} tags`}</button>;
    }
    renderForm({}, <Tags />);
    await userEvent.click(button('0 tags'));
    expect(button(/tags/).textContent).to.equal('1 tags');
  });
});
