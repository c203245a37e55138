import { act, render } from '@testing-library/react';
import { expect } from 'chai';
import {
  Field,
  FieldArray,
  FieldGroup,
  Form,
  useField,
  useFieldArray,
  useForm,
  useWatch,
  createForm,
} from 'formkeel';
import { renderToString } from 'react-dom/server';
import { button, change, input, isShown, leave, renderForm, textOf } from '../support/harness.js';
import { spy } from '../support/spy.js';

describe('disabled and readOnly around a field', () => {
  const fields = ({ hook }) => (
    <>
      <Field name="age" rules={{ type: Number, min: 18 }} />
      <Field name="email" rules={{ email: true }} />
      <Field name="terms" type="checkbox" />
      {hook('note')(<input aria-label="Note" required />)}
    </>
  );
  const values = { age: '7', email: ' nobody ', terms: false };
  const sent = { age: 7, email: 'nobody', terms: false };

  for (const lock of ['disabled', 'readOnly']) {
    it(`${lock} on a group reaches its fields, whose values are converted and sent`, async () => {
      const group = (isOn) => (form) => (
        <FieldGroup name="me" {...{ [lock]: isOn }}>
          {fields(form)}
        </FieldGroup>
      );
      const view = renderForm({ defaultValues: { me: values } }, group(true));
      expect(['Age', 'Note'].map((label) => input(label)[lock])).to.eql([true, true]);
      await view.user.click(input('Terms'));
      await view.submit();
      expect(view.submitted).to.eql([{ me: sent }]);

      view.update({}, group(false));
      await view.submit();
      expect([input('Age')[lock], isShown('Age must be at least 18.')]).to.eql([false, true]);
    });

    it(`${lock} on the form is in server HTML, and in the state`, () => {
      const name = lock === 'disabled' ? 'isDisabled' : 'isReadOnly';
      const html = renderToString(
        <Form form={createForm({ defaultValues: { rows: ['a'] } })} {...{ [lock]: true }}>
          {(form) => (
            <FieldArray name="rows">
              <Field name={0}>
                {(field) => (
                  <input {...field.getInputProps()} title={`${form[name]} ${field[name]}`} />
                )}
              </Field>
            </FieldArray>
          )}
        </Form>,
      );
      expect(html.toLowerCase()).to.contain(`${lock.toLowerCase()}=""`).and.contain('true true');
    });
  }

  it('reaches the button getters, and leaves the form’s schema in force', async () => {
    const view = renderForm({ disabled: true, schema: { name: ['required'] } }, (form) => (
      <>
        <button {...form.getSubmitButtonProps()}>Save</button>
        <button {...form.getResetButtonProps()}>Undo</button>
      </>
    ));
    expect([button('Save').disabled, button('Undo').disabled, view.state().isValid]).to.eql([
      true,
      true,
      false,
    ]);
    view.update({ disabled: false });
    expect([button('Save').disabled, button('Undo').disabled]).to.eql([false, false]);
  });
});

describe('hideWhenOff', () => {
  const when = ({ values }) => values.isGift;
  const content = (
    <>
      <Field name="isGift" type="checkbox" />
      <FieldGroup name="gift" rules={{ when }} hideWhenOff>
        <Field name="to" required />
      </FieldGroup>
      <Field name="card" hideWhenOff />
      <Field name="wrap" rules={{ when }}>
        {({ isOff }) => <i>{isOff ? 'off' : 'on'}</i>}
      </Field>
    </>
  );
  const options = { schema: { card: { when } }, defaultValues: { isGift: false } };

  it('draws nothing while `when` is false, and keeps what was typed', async () => {
    for (const disabled of [true, false]) {
      const view = renderForm({ ...options, disabled }, content);
      const shown = () => ['To', 'Card', 'on'].map(isShown);
      expect(shown()).to.eql([false, false, false]);
      await view.run((form) => form.setValues({ isGift: true, 'gift.to': 'Ada' }));
      expect(shown()).to.eql([true, true, true]);
      await view.run((form) => form.setValue('isGift', false));
      await view.submit();
      expect([view.submitted, view.state().values.gift]).to.eql([
        [{ isGift: false }],
        { to: 'Ada' },
      ]);
      view.unmount();
    }
  });

  it('holds in server HTML', () => {
    const names = (isGift) =>
      renderToString(
        <Form {...options} defaultValues={{ isGift }}>
          {content}
        </Form>,
      ).match(/name="[^"]+"|>o\w+</g);
    expect(names(false)).to.eql(['name="isGift"', '>off<']);
    expect(names(true)).to.eql(['name="isGift"', 'name="gift.to"', 'name="card"', '>on<']);
  });
});

describe('debounce: "blur"', () => {
  for (const debounce of ['blur', Infinity]) {
    it(`keeps a custom rule for a blur or a submit, and is not pending: ${debounce}`, async () => {
      const free = spy(() => 'Taken');
      const view = renderForm({}, <Field name="name" rules={{ debounce, free }} />);
      change('Name', 'a');
      expect([free.calls, view.state().isValidating]).to.eql([[], false]);
      leave('Name');
      expect(isShown('Taken')).to.equal(true);
      change('Name', 'ab');
      expect([free.calls.length, isShown('Taken')]).to.eql([1, false]);
      await view.submit();
      expect([free.calls.length, view.submitted]).to.eql([2, []]);
    });
  }
});

describe('allIssues', () => {
  it('has what fails, shown or not, for a field and for the form', () => {
    const rules = { minLength: 3, minDigits: 1 };
    const view = renderForm(
      {},
      <Field name="code" rules={rules}>
        {({ allIssues, getInputProps }) => (
          <input
            aria-label="Code"
            title={allIssues.map(({ rule }) => rule).join()}
            {...getInputProps()}
          />
        )}
      </Field>,
    );
    change('Code', 'a');
    expect(input('Code').title).to.equal('minLength,minDigits');
    change('Code', 'a1');
    expect([input('Code').title, view.state().issues]).to.eql(['minLength', []]);
    expect(view.form().allIssues).to.eql([
      { path: 'code', rule: 'minLength', message: 'Code must have at least 3 characters.' },
    ]);
  });
});

describe('hooks that are given their form', () => {
  it('work in the component that makes it, with no provider', () => {
    let list;
    function Page({ disabled, onList }) {
      const form = useForm({ defaultValues: { name: '', tags: ['a', 'b', 'c'] }, disabled });
      const name = useField('name', { form, required: true });
      onList(useFieldArray('tags', { form }));
      const watched = useWatch(['name', 'tags'], { form });
      return (
        <>
          <input aria-label="Name" {...name.getInputProps()} />
          <p data-testid="state">{[form.isValid, ...watched].join(' ')}</p>
        </>
      );
    }
    const onList = (given) => (list = given);
    const { rerender } = render(<Page onList={onList} />);
    expect([textOf('state'), input('Name').hasAttribute('form')]).to.eql(['false  a,b,c', false]);
    change('Name', 'Ada');
    act(() => list.remove([0, 2]));
    expect(textOf('state')).to.equal('true Ada b');
    rerender(<Page onList={onList} disabled />);
    expect(input('Name').disabled).to.equal(true);
  });
});

describe('subscribe with a selector', () => {
  it('is told only of a change in the selection, and asks only when what it read has changed', () => {
    const form = createForm({ defaultValues: { a: 1 } });
    const [selector, listener] = [spy((state) => state.isDirty), spy()];
    const stop = form.subscribe(selector, listener);
    for (const value of [2, 3, 4]) form.setValue('a', value);
    stop();
    form.reset();
    expect([listener.calls, selector.calls.length]).to.eql([[[true, false]], 2]);
  });
});
