import { render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { Field, Form, Validator } from 'formkeel';
import React from 'react';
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
import { nextTask, remote } from '../support/time.js';
import { Choices, Stars } from '../support/widgets.js';

const field = <Field name="name" label="Name" rules={required('Name?')} />;

describe('a URL as the action', () => {
  const { prototype } = window.HTMLFormElement;
  const nativeSubmit = prototype.submit;
  let posts;

  // jsdom neither navigates nor fires `formdata`, so this stands in for the browser's half.
  beforeEach(() => {
    posts = [];
    prototype.submit = function post() {
      const formData = new FormData(this);
      this.dispatchEvent(Object.assign(new Event('formdata'), { formData }));
      posts.push(formData);
    };
  });

  afterEach(() => {
    prototype.submit = nativeSubmit;
  });

  it('lets the browser post once validation passes, and not before', async () => {
    const { submit } = renderForm({ action: '/people', onSubmit: undefined }, field);
    expect(input('Name').form.getAttribute('action')).to.equal('/people');
    expect(input('Name').form.method).to.equal('post');
    await submit();
    await nextTask();
    expect(posts).to.have.length(0);
    change('Name', 'Ada');
    await submit();
    await nextTask();
    expect(posts.map((data) => data.get('name'))).to.eql(['Ada']);
  });

  it('waits for an async check, and keeps the button that was pressed', async () => {
    const free = remote();
    const { user } = renderForm(
      { action: '/people', schema: { name: { free } } },
      <>
        {field}
        <button name="intent" value="publish">
          Publish
        </button>
      </>,
    );
    change('Name', 'Ada');
    await user.click(button('Publish'));
    expect(posts).to.have.length(0);
    await free.last().answer(true);
    await nextTask();
    expect(posts.map((data) => Object.fromEntries(data))).to.eql([
      { name: 'Ada', intent: 'publish' },
    ]);
  });
});

if (React.useActionState) {
  const { useActionState } = React;

  describe('a React action', () => {
    function SignUp({ server }) {
      const [result, action] = useActionState((previous, data) => server(data), {});
      return (
        <Form action={action} errors={result.errors}>
          {(form) => (
            <form {...form.getFormProps()}>
              {field}
              <button>Save</button>
              <p data-testid="state">
                {['isSubmitting', 'isSubmitted', 'isDirty'].filter((name) => form[name]).join()}
              </p>
            </form>
          )}
        </Form>
      );
    }

    async function send(server, answer) {
      await userEvent.click(button('Save'));
      await server.last().answer(answer);
      await nextTask();
    }

    it('does not run while the form is invalid', async () => {
      const action = spy();
      await renderForm({ action }, field).submit();
      expect(action.calls).to.eql([]);
      expect(isShown('Name?')).to.equal(true);
    });

    it('gets the form’s values laid over the DOM’s entries', async () => {
      const action = spy();
      const { user } = renderForm(
        { action, defaultValues: { offscreen: 'kept' }, schema: { name: { trim: true } } },
        ({ hook }) => (
          <>
            {field}
            {hook('rating')(<Stars />)}
            <input type="hidden" name="token" value="t1" />
            <button name="intent" value="publish">
              Publish
            </button>
          </>
        ),
      );
      change('Name', ' Ada ');
      await user.click(button('2 stars'));
      await user.click(button('Publish'));
      await nextTask();
      expect(action.calls).to.have.length(1);
      expect([...action.calls[0][0]]).to.have.deep.members(
        Object.entries({
          name: 'Ada',
          offscreen: 'kept',
          rating: '2',
          token: 't1',
          intent: 'publish',
        }),
      );
    });

    it('gets data that the same schema reads back on the server', async () => {
      const action = spy();
      const schema = {
        days: [Number],
        due: Date,
        price: Number,
        news: Boolean,
        firm: { type: String, when: () => false },
      };
      const values = { days: [1, 2], due: new Date('2024-03-10'), price: 1.125, news: false };
      await renderForm(
        { action, schema, locale: 'de', defaultValues: { ...values, firm: 'Acme' } },
        <>
          <Choices name="days" type="checkbox" options={[1, 2, 3]} />
          <Field name="due" type="date" />
          <Field name="price" />
          <Field name="news" type="checkbox" />
          <Field name="firm" />
        </>,
      ).submit();
      const [data] = action.calls[0];
      expect(data.has('firm')).to.equal(false);
      expect(new Validator(schema).validateSync(data)).to.deep.include({ valid: true, values });
    });

    it('reports an action that throws, and keeps the input', async () => {
      const [action, onError, offline] = [remote(), spy(), new Error('Offline')];
      const { submit, state } = renderForm({ action, onError }, field);
      change('Name', 'Ada');
      await submit();
      await action.last().fail(offline);
      expect(state()).to.include({ isSubmitting: false, isSubmitted: false, submitError: offline });
      expect(onError.calls).to.have.length(1);
      expect(input('Name').value).to.equal('Ada');
    });

    it('is busy until the action ends, runs it once, and succeeds with no errors', async () => {
      const server = remote();
      render(<SignUp server={server} />);
      change('Name', 'Ada');
      await userEvent.dblClick(button('Save'));
      expect(textOf('state')).to.equal('isSubmitting,isDirty');
      await server.last().answer({});
      await nextTask();
      expect(textOf('state')).to.equal('isSubmitted');
      expect(server.calls).to.have.length(1);
    });

    it('keeps the input and shows the errors of a rejection', async () => {
      const server = remote();
      render(<SignUp server={server} />);
      change('Name', 'Ada');
      await send(server, { errors: { name: 'Taken' } });
      expect(input('Name').value).to.equal('Ada');
      expect(isShown('Taken')).to.equal(true);
      expect(textOf('state')).to.equal('isDirty');
    });

    it('shows the same rejection again after the next action, and none after a success', async () => {
      const server = remote();
      render(<SignUp server={server} />);
      change('Name', 'Ada');
      await send(server, { errors: { name: 'Taken' } });
      change('Name', 'Eve');
      expect(isShown('Taken')).to.equal(false);
      await send(server, { errors: { name: 'Taken' } });
      expect(isShown('Taken')).to.equal(true);
      await send(server, {});
      expect(isShown('Taken')).to.equal(false);
      expect(textOf('state')).to.equal('isSubmitted');
    });

    it('runs for submit() called from code', async () => {
      const action = spy();
      const { form, user } = renderForm(
        { action, defaultValues: { name: 'Ada' } },
        ({ submit }) => (
          <>
            {field}
            <button type="button" onClick={submit}>
              Send
            </button>
          </>
        ),
      );
      await user.click(button('Send'));
      await nextTask();
      expect(action.calls.map(([data]) => data.get('name'))).to.eql(['Ada']);
      expect(form().isSubmitted).to.equal(true);
    });
  });
}
