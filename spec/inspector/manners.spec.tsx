import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { Field, Form } from 'formkeel';
import { FormInspector } from 'formkeel/inspector';
import { Profiler, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { inspect, panel, paths, row, rows, type } from './support/panel.js';

describe('secrets in the inspector', () => {
  it('masks a password whatever its length, after a toggle and after it unmounts', () => {
    const { show } = inspect({}, <Field name="entry" label="Entry" type="password" />);
    expect(row('entry')).to.eql(['entry undefined']);
    type('Entry', 'a');
    expect(row('entry')).to.eql(['entry •••••• dirty']);
    show(<Field name="entry" label="Entry" type="text" />);
    type('Entry', 'a much longer one');
    show(null);
    expect(row('entry')).to.eql(['entry •••••• dirty']);
  });

  it('masks by name and by content, in rows and in meta', () => {
    const defaultValues = {
      users: [{ pin: 1234 }],
      number: '4242 4242 4242 4242',
      note: 'Use 4242424242424242 please',
      passenger: 'Ada',
    };
    inspect({ defaultValues, meta: { token: 'abc' } });
    expect(rows().flat().slice(2)).to.eql([
      'users.0.pin ••••••',
      'number ••••••',
      'note "Use •••••• please"',
      'passenger "Ada"',
      'meta.token ••••••',
    ]);
  });

  it('masks a secret that a message quotes', () => {
    const strong = (value) => `"${value}" is too common`;
    inspect({ defaultValues: { password: 'hunter2' }, schema: { password: { strong } } });
    expect(row('password')[1]).to.equal('strong (not shown): "••••••" is too common');
  });

  it('never draws a password, not even in the commit in which its field appears', async () => {
    const texts = [];
    render(
      <Form defaultValues={{ entry: 'hunter2' }}>
        <Profiler id="inspector" onRender={() => texts.push(document.body.textContent)}>
          <FormInspector />
        </Profiler>
        <Field name="entry" type="password" />
      </Form>,
    );
    expect(texts.join()).to.contain('entry ••••••').and.not.contain('hunter2');
  });
});

describe('the inspector beside a form', () => {
  it('puts no value in server HTML, and hydrates cleanly', async () => {
    const page = (
      <StrictMode>
        <Form defaultValues={{ name: 'Ada' }}>
          <FormInspector />
        </Form>
      </StrictMode>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(page);
    expect(container.textContent).to.equal('Form inspector');
    const root = await act(async () => hydrateRoot(container, page));
    expect(rows()).to.eql([['name "Ada"']]);
    act(() => root.unmount());
  });

  it("shows a user's markup as text", () => {
    const markup = '<img src=x onerror=alert(1)>';
    inspect({ defaultValues: { '<b>': markup }, defaultErrors: { '<b>': markup } });
    expect(panel().querySelector('img,b')).to.equal(null);
    expect(row('<b>')).to.eql([`<b> "${markup}"`, `external: ${markup}`]);
  });

  it("leaves the form's own label, message, alert and button the only ones", async () => {
    const rules = { required: { message: 'Enter your email' } };
    const { run } = inspect(
      {},
      <>
        <Field name="email" label="Email" rules={rules} />
        <button>Save</button>
      </>,
    );
    await run((form) => form.submit());
    expect(row('email')).to.include('required: Enter your email');
    expect(screen.getAllByLabelText(/email/i)).to.have.length(1);
    expect(screen.getAllByText('Enter your email')).to.have.length(1);
    for (const role of ['alert', 'button', 'textbox']) {
      expect(screen.getAllByRole(role), role).to.have.length(1);
    }
    expect(panel().querySelector('[aria-live],[role=status],[role=log],output')).to.equal(null);
  });

  it('runs no rule of its own accord', () => {
    const countRuns = (inspector) => {
      let runs = 0;
      const schema = { name: { counted: () => ++runs < 0 } };
      const { unmount } = render(
        <Form defaultValues={{ name: 'A' }} schema={schema}>
          <Field name="name" label="Name" />
          {inspector}
        </Form>,
      );
      type('Name', 'Ada');
      unmount();
      return runs;
    };
    expect(countRuns(<FormInspector />)).to.equal(countRuns(null));
  });
});

describe('the inspector beside 1,000 fields', () => {
  const names = Array.from({ length: 1000 }, (_, index) => `field${index}`);
  const defaultValues = Object.fromEntries(names.map((name) => [name, '']));

  it('draws them a page at a time', async () => {
    inspect({ defaultValues });
    expect(paths()).to.eql(names.slice(0, 50));
    await userEvent.click(screen.getByText('Show more fields'));
    expect(paths()).to.eql(names.slice(0, 100));
  });

  it('finds any of them by path', () => {
    inspect({ defaultValues });
    type('Filter by path', ' FIELD999');
    expect(paths()).to.eql(['field999']);
    type('Filter by path', 'nothing');
    expect(panel().textContent).to.contain('No path matches.');
  });

  it('does not render for a keystroke in a field that it is not showing', () => {
    let commits = 0;
    render(
      <Form defaultValues={defaultValues}>
        <Field name="field900" label="Far" />
        <Profiler id="inspector" onRender={() => commits++}>
          <FormInspector />
        </Profiler>
      </Form>,
    );
    type('Far', 'a');
    commits = 0;
    type('Far', 'ab');
    expect(commits).to.equal(0);
  });

  it('neither submits nor changes the form that its controls are in', async () => {
    let submits = 0;
    render(
      <Form defaultValues={defaultValues} onSubmit={() => submits++}>
        {({ getFormProps, changeHandler, blurHandler, isDirty }) => (
          <form {...getFormProps()} onChange={changeHandler} onBlur={blurHandler}>
            <FormInspector />
            <button>{isDirty ? 'Save' : 'Saved'}</button>
          </form>
        )}
      </Form>,
    );
    await userEvent.type(screen.getByLabelText('Filter by path'), '1{Enter}');
    await userEvent.click(screen.getByText('Show more fields'));
    expect(submits).to.equal(0);
    expect(screen.queryByText('Saved')).to.exist;
  });
});
