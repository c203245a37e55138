import { render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import {
  ErrorSummary,
  Field,
  FieldArray,
  FieldGroup,
  Form,
  useFormContext,
  useWatch,
} from 'formkeel';
import { Component } from 'react';
import { z } from 'zod';
import { captureConsole } from '../support/console.js';
import { button, renderForm } from './support/harness.js';
import { spy } from './support/spy.js';
import { nextTask } from './support/time.js';

class Boundary extends Component {
  state = { failed: false };
  static getDerivedStateFromError = () => ({ failed: true });
  componentDidCatch(error) {
    this.props.onCatch(error);
  }
  render() {
    return this.state.failed ? null : this.props.children;
  }
}

function messageFrom(page) {
  const onCatch = spy();
  captureConsole();
  render(<Boundary onCatch={onCatch}>{page}</Boundary>);
  expect(onCatch.calls, 'errors thrown').not.to.have.length(0);
  return onCatch.calls[0][0].message;
}

function Context() {
  return String(useFormContext().isValid);
}

function Watch() {
  return useWatch('name');
}

describe('errors that say what to do', () => {
  for (const [name, page] of Object.entries({
    Field: <Field name="city" />,
    FieldGroup: <FieldGroup name="address" />,
    FieldArray: <FieldArray name="items">{() => null}</FieldArray>,
    ErrorSummary: <ErrorSummary />,
    useFormContext: <Context />,
    useWatch: <Watch />,
  })) {
    it(`tells ${name} outside a form to go inside a <Form>`, () => {
      expect(messageFrom(page)).to.match(/(inside|wrap|within).*<Form/is);
    });
  }

  for (const [name, page] of Object.entries({
    Field: <Field label="City" />,
    'Field with an empty name': <Field name="" />,
    FieldGroup: <FieldGroup />,
    FieldArray: <FieldArray>{() => null}</FieldArray>,
    hook: ({ hook }) => hook()(<input />),
  })) {
    it(`asks a ${name} for its name`, () => {
      expect(messageFrom(<Form>{page}</Form>))
        .to.match(/\b(name|path)\b/)
        .and.not.match(/Cannot read|not a function/);
    });
  }

  for (const path of ['items..qty', 'items[0', 'items.', 'hosts["a]']) {
    it(`quotes the malformed path ${path} and shows a good one`, () => {
      const message = messageFrom(
        <Form>
          <Field name={path} />
        </Form>,
      );
      expect(message.replaceAll('\\', '')).to.contain(path);
      expect(message).to.match(/\w\.0\.\w|\w\[0\]|\w\["[\w.]+"\]/);
    });
  }

  it('refuses __proto__ as a name', () => {
    expect(
      messageFrom(
        <Form>
          <Field name="__proto__.admin" defaultValue="yes" />
        </Form>,
      ),
    ).to.contain('__proto__');
    expect({}.admin).to.equal(undefined);
  });

  it('names the field and the likely fix for a misspelt rule on a Field', () => {
    const message = messageFrom(
      <Form>
        <FieldGroup name="user">
          <Field name="name" rules={{ minlength: 3 }} />
        </FieldGroup>
      </Form>,
    );
    expect(message).to.contain('user.name').and.contain('minLength');
  });

  it('says what `form` takes when given something else', () => {
    expect(messageFrom(<Form form={{}} />))
      .to.contain('useForm')
      .and.contain('createForm');
  });

  it('points changeHandler’s callers to a name or to hook', () => {
    const { changeHandler } = renderForm({}).form();
    for (const change of ['Oslo', { target: document.createElement('input') }]) {
      expect(() => changeHandler(change)).to.throw(/name.*hook/s);
    }
  });

  it('says that hook needs an element', () => {
    expect(messageFrom(<Form>{({ hook }) => hook('plan')(Context)}</Form>))
      .to.match(/element/i)
      .and.contain('hook');
  });
});

describe('an error that nothing shows', () => {
  async function warningsFrom(schema, content) {
    render(
      <Form schema={schema}>
        {content}
        <button>Save</button>
      </Form>,
    );
    const lines = captureConsole();
    await userEvent.click(button('Save'));
    await nextTask();
    return lines.join();
  }
  const schema = { secret: { required: true } };

  it('is named in a development warning when it blocks a submit', async () => {
    expect(await warningsFrom(schema, <Field name="name" label="Name" />)).to.contain('secret');
  });

  it('is warned of when it has no path', async () => {
    expect(await warningsFrom(z.object({}).refine(() => false, 'Closed'))).not.to.equal('');
  });

  function Errors() {
    return <p>{useFormContext().errors.secret}</p>;
  }

  for (const [name, content] of Object.entries({
    'its Field': <Field name="secret" label="Secret" />,
    'a summary': <ErrorSummary />,
    'a component that reads `errors`': <Errors />,
  })) {
    it(`is not warned of when ${name} shows it`, async () => {
      expect(await warningsFrom(schema, content)).to.equal('');
    });
  }
});
