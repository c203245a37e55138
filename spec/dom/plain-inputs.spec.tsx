import { render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { Field, Form, createForm } from 'formkeel';
import {
  button,
  change,
  fileNamed,
  hasFocus,
  input,
  isShown,
  renderForm,
  required,
} from '../react/support/harness.js';
import { spy } from '../react/support/spy.js';

const handlers = (form) => ({ onChange: form.changeHandler, onBlur: form.blurHandler });

describe('plain inputs with the handlers', () => {
  it('keys by name, else by id', async () => {
    const { user, state } = renderForm({}, (form) => (
      <>
        <input aria-label="City" name="address.city" id="other" {...handlers(form)} />
        <input aria-label="Name" id="name" {...handlers(form)} />
      </>
    ));
    await user.type(input('City'), 'Oslo');
    await user.type(input('Name'), 'Ada{Tab}');
    expect(state()).to.deep.include({
      values: { address: { city: 'Oslo' }, name: 'Ada' },
      touches: { 'address.city': true, name: true },
    });
  });

  it('keeps a controlled input in step, and shows its error on blur', async () => {
    const { user } = renderForm(
      { defaultValues: { city: 'O' }, schema: { city: required('City?') } },
      (form) => (
        <>
          <input aria-label="City" name="city" value={form.values.city} {...handlers(form)} />
          <p>{form.errors.city}</p>
        </>
      ),
    );
    await user.type(input('City'), 'slo');
    expect(input('City').value).to.equal('Oslo');
    await user.clear(input('City'));
    await user.tab();
    expect(isShown('City?')).to.equal(true);
  });

  it('works with the handlers on an ancestor, ignoring its buttons', async () => {
    const { user, state } = renderForm({}, (form) => (
      <div {...handlers(form)}>
        <input aria-label="City" name="city" />
        <button type="button">Help</button>
      </div>
    ));
    await user.type(input('City'), 'Oslo{Tab}{Tab}');
    expect(state()).to.deep.include({ values: { city: 'Oslo' }, touches: { city: true } });
  });

  it('reads a number input as a number', () => {
    const { state } = renderForm({}, (form) => (
      <input aria-label="Age" name="age" type="number" {...handlers(form)} />
    ));
    change('Age', '42');
    expect(state().values.age).to.equal(42);
    change('Age', '');
    expect(state().values.age).to.equal(undefined);
  });

  it('submits text as the type that the schema declares', async () => {
    const { submit, submitted } = renderForm({ schema: { age: Number } }, (form) => (
      <input aria-label="Age" name="age" {...handlers(form)} />
    ));
    change('Age', '42');
    await submit();
    expect(submitted).to.eql([{ age: 42 }]);
  });

  it('reads a lone checkbox as a boolean, and boxes with values as a list', async () => {
    const { user, state } = renderForm({}, (form) => (
      <>
        <input aria-label="News" name="news" type="checkbox" {...handlers(form)} />
        {['Mon', 'Tue'].map((day) => (
          <input
            key={day}
            aria-label={day}
            name="days"
            type="checkbox"
            value={day}
            {...handlers(form)}
          />
        ))}
      </>
    ));
    for (const label of ['News', 'Mon', 'Tue', 'Mon']) await user.click(input(label));
    expect(state().values).to.eql({ news: true, days: ['Tue'] });
  });

  it('keeps the starting type for radios and selects', async () => {
    const { user, state } = renderForm({ defaultValues: { agree: true, size: 1 } }, (form) => (
      <>
        <input aria-label="No" name="agree" type="radio" value="false" {...handlers(form)} />
        <select aria-label="Size" name="size" {...handlers(form)}>
          <option>1</option>
          <option>2</option>
        </select>
      </>
    ));
    await user.click(input('No'));
    await user.selectOptions(input('Size'), '2');
    expect(state().values).to.eql({ agree: false, size: 2 });
  });

  it('reads a multiple select and a file input', async () => {
    const file = fileNamed('cv.txt');
    const { user, state } = renderForm({}, (form) => (
      <>
        <select aria-label="Days" name="days" multiple {...handlers(form)}>
          <option>Mon</option>
          <option>Tue</option>
        </select>
        <input aria-label="CV" name="cv" type="file" {...handlers(form)} />
      </>
    ));
    await user.selectOptions(input('Days'), ['Mon', 'Tue']);
    await user.upload(input('CV'), file);
    expect(state().values.days).to.eql(['Mon', 'Tue']);
    expect(state().values.cv).to.equal(file);
  });

  it('writes values set from code to uncontrolled ones', async () => {
    const { run } = renderForm({}, (form) => (
      <div {...handlers(form)}>
        <input aria-label="News" name="news" type="checkbox" />
        <input aria-label="Mon" name="days" type="checkbox" value="Mon" />
        <select aria-label="Size" name="size">
          <option>1</option>
          <option>2</option>
        </select>
      </div>
    ));
    await run((form) => form.setValues({ news: true, days: ['Mon'], size: 2 }));
    expect([input('News').checked, input('Mon').checked, input('Size').value]).to.eql([
      true,
      true,
      '2',
    ]);
  });

  it('starts from an input’s own default, and is not dirty for it', () => {
    const { state } = renderForm({}, (form) => (
      <div {...handlers(form)}>
        <input name="city" defaultValue="Oslo" />
        {['Mon', 'Tue'].map((day) => (
          <input key={day} name="days" type="checkbox" value={day} defaultChecked />
        ))}
      </div>
    ));
    expect(state()).to.deep.include({
      values: { city: 'Oslo', days: ['Mon', 'Tue'] },
      isDirty: false,
    });
  });

  it('focuses an invalid one that was never touched', async () => {
    const { submit } = renderForm({ schema: { city: { required: true } } }, (form) => (
      <input aria-label="City" name="city" {...handlers(form)} />
    ));
    await submit();
    expect(hasFocus(input('City'))).to.equal(true);
  });

  it('leaves a Field to itself when the handlers are on an ancestor', async () => {
    const { user, state } = renderForm({}, (form) => (
      <div {...handlers(form)}>
        <Field name="age" label="Age" rules={{ type: Number }} />
      </div>
    ));
    await user.type(input('Age'), '1.50{Tab}');
    expect(state()).to.deep.include({ values: { age: 1.5 }, touches: { age: true } });
  });

  it('clears an uncontrolled one with the reset button', async () => {
    const { user, state } = renderForm({}, (form) => (
      <input aria-label="City" name="city" {...handlers(form)} />
    ));
    await user.type(input('City'), 'Oslo');
    await user.click(button('Reset'));
    expect(state().values).to.eql({});
    expect(input('City').value).to.equal('');
  });
});

describe('finding a plain input’s attributes', () => {
  function renderBare(onSubmit) {
    render(
      <Form onSubmit={onSubmit}>
        {(form) => (
          <form onSubmit={form.submitHandler} noValidate>
            <input aria-label="City" name="city" required minLength={3} {...handlers(form)} />
            <p>{form.issues.map(({ rule }) => rule).join()}</p>
            <button>Save</button>
          </form>
        )}
      </Form>,
    );
  }

  it('finds them at its first event', async () => {
    renderBare();
    await userEvent.type(input('City'), 'O{Tab}');
    expect(isShown('minLength')).to.equal(true);
  });

  it('finds them at a submit event', async () => {
    const onSubmit = spy();
    renderBare(onSubmit);
    await userEvent.click(button('Save'));
    expect(isShown('required')).to.equal(true);
    expect(onSubmit.calls).to.eql([]);
  });

  const city = (props) => (form) => (
    <input aria-label="City" name="city" {...props} {...handlers(form)} />
  );

  it('finds them at mount with getFormProps', () => {
    const { history } = renderForm({}, city({ required: true }));
    expect(history.some(({ isValid }) => isValid)).to.equal(false);
  });

  for (const [event, content] of Object.entries({
    'the input is removed': () => null,
    'the input is disabled': city({ required: true, disabled: true }),
    'the attribute is removed': city({}),
  })) {
    it(`stops blocking once ${event}`, async () => {
      const { submit, submitted, update } = renderForm({}, city({ required: true }));
      await submit();
      expect(submitted).to.have.length(0);
      update({}, content);
      await submit();
      expect(submitted).to.have.length(1);
    });
  }
});

describe('a plain input that leaves the page between two keystrokes', () => {
  it('stops blocking at the next, with nothing rendered', () => {
    const form = createForm();
    const { container } = render(
      <>
        <input aria-label="A" name="a" onChange={form.changeHandler} />
        <div dangerouslySetInnerHTML={{ __html: '<input name="b" required>' }} />
      </>,
    );
    const other = container.querySelector('[name=b]');
    form.blurHandler({ target: other });
    change('A', '1');
    change('A', '12');
    expect(form.getState().isValid).to.equal(false);
    other.remove();
    change('A', '123');
    expect(form.getState().isValid).to.equal(true);
  });
});
