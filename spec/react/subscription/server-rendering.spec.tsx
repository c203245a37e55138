import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { Field, FieldArray, FieldGroup, Form } from 'formkeel';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { captureConsole } from '../../support/console.js';
import { button, descriptionOf, input, isInvalid, required } from '../support/harness.js';
import { spy } from '../support/spy.js';
import { nextTask } from '../support/time.js';
import { Choices } from '../support/widgets.js';

const roots = [];

/** Puts the server's HTML on the page, and returns a function that hydrates it. */
function serve(page) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<StrictMode>{page}</StrictMode>);
  return async function hydrate() {
    const onRecoverableError = spy();
    await act(async () => {
      roots.push(hydrateRoot(container, <StrictMode>{page}</StrictMode>, { onRecoverableError }));
    });
    await nextTask();
    expect(onRecoverableError.calls).to.eql([]);
  };
}

describe('server rendering', () => {
  afterEach(() => {
    for (const root of roots.splice(0)) act(() => root.unmount());
  });

  it('writes names, defaults and a posting form into the HTML', () => {
    serve(
      <Form defaultValues={{ user: { name: 'Ada' }, news: true }}>
        <FieldGroup name="user">
          <Field name="name" label="Name" />
        </FieldGroup>
        <Field name="news" label="News" type="checkbox" />
        <Field name="plan" label="Plan" defaultValue="free" />
      </Form>,
    );
    expect(input('Name')).to.include({ name: 'user.name', value: 'Ada' });
    expect(input('News').checked).to.equal(true);
    expect(input('Plan').value).to.equal('free');
    expect(input('Name').form.method).to.equal('post');
  });

  it('writes a URL action into the HTML, for a post before scripts load', () => {
    serve(
      <Form action="/people">
        <Field name="name" label="Name" />
      </Form>,
    );
    expect(input('Name').form.getAttribute('action')).to.equal('/people');
  });

  it('runs no rule', () => {
    const rule = spy();
    serve(
      <Form defaultValues={{ name: 'Ada' }} schema={{ name: { rule } }} showErrorsOn="mount">
        <Field name="name" label="Name" rules={{ other: rule }} />
      </Form>,
    );
    expect(rule.calls).to.eql([]);
  });

  it('writes the server’s errors into the HTML, and keeps them through hydration', async () => {
    const hydrate = serve(
      <Form defaultValues={{ name: 'Ada' }} errors={{ name: 'Taken' }}>
        <Field name="name" label="Name" />
      </Form>,
    );
    expect(descriptionOf(input('Name'))).to.equal('Taken');
    expect(isInvalid(input('Name'))).to.equal(true);
    await hydrate();
    expect(descriptionOf(input('Name'))).to.equal('Taken');
  });

  it('never disables submit in the HTML', async () => {
    const hydrate = serve(
      <Form schema={{ name: { required: true } }}>
        {(form) => (
          <button {...form.getSubmitButtonProps({ requireValid: true, requireDirty: true })}>
            Save
          </button>
        )}
      </Form>,
    );
    expect(button('Save').disabled).to.equal(false);
    await hydrate();
    expect(button('Save').disabled).to.equal(true);
  });

  it('hydrates a form that shows errors at mount, and then shows them', async () => {
    await serve(
      <Form showErrorsOn="mount">
        <Field name="name" label="Name" rules={required('Name?')} />
      </Form>,
    )();
    expect(descriptionOf(input('Name'))).to.equal('Name?');
  });

  it('hydrates a list whose row keys are ids, whatever was rendered in between', async () => {
    const page = (
      <Form defaultValues={{ tags: ['a', 'b'] }}>
        <FieldArray name="tags">
          {({ items }) =>
            items.map(({ key, index }) => (
              <Field key={key} id={`tag-${key}`} name={index} label="Tag" />
            ))
          }
        </FieldArray>
      </Form>
    );
    const hydrate = serve(page);
    const served = screen.getAllByLabelText('Tag');
    render(page).unmount();
    await hydrate();
    expect(screen.getAllByLabelText('Tag')).to.have.ordered.members(served);
    expect(served[0].id).not.to.equal(served[1].id);
  });

  it('leaves an untouched form clean after hydration', async () => {
    captureConsole(/no option for "gone"/);
    const onChange = spy();
    await serve(
      <Form
        onChange={onChange}
        locale="de"
        defaultValues={{
          price: 1.5,
          day: new Date('2024-03-10T12:00Z'),
          bio: 'a\r\nb',
          plan: 'gone',
        }}
        schema={{ price: Number, day: Date }}
      >
        <Field name="name" label="Name" />
        <Field name="price" label="Price" />
        <Field name="day" label="Day" type="date" />
        <Field name="bio" label="Bio" as="textarea" />
        <Field name="news" label="News" type="checkbox" />
        <Field name="volume" label="Volume" type="range" />
        <Field name="plan" label="Plan" as="select">
          <option>free</option>
        </Field>
      </Form>,
    )();
    expect(onChange.calls).to.eql([]);
  });

  it('adopts what was entered before hydration, and the first submit works', async () => {
    const onSubmit = spy();
    const hydrate = serve(
      <Form onSubmit={onSubmit} defaultValues={{ name: '', plan: 'free', size: 1 }}>
        {({ getFormProps, hook, changeHandler }) => (
          <form {...getFormProps()}>
            <Field name="name" label="Name" required />
            <Field name="age" label="Age" type="number" />
            <Field name="news" label="News" type="checkbox" />
            <Field name="plan" label="Plan" as="select">
              <option>free</option>
              <option>team</option>
            </Field>
            <Choices name="size" type="radio" options={[1, 2]} />
            {hook('city')(<input aria-label="City" />)}
            <input aria-label="Note" name="note" onChange={changeHandler} />
            <button>Save</button>
          </form>
        )}
      </Form>,
    );
    for (const [label, text] of Object.entries({
      Name: 'Ada',
      Age: '36',
      Plan: 'team',
      City: 'Oslo',
      Note: 'Hi',
    })) {
      input(label).value = text;
    }
    input('News').checked = true;
    input('2').checked = true;
    await hydrate();
    expect(input('Name').value).to.equal('Ada');
    await userEvent.click(button('Save'));
    expect(onSubmit.calls[0][0]).to.eql({
      name: 'Ada',
      age: 36,
      news: true,
      plan: 'team',
      size: 2,
      city: 'Oslo',
      note: 'Hi',
    });
  });
});
