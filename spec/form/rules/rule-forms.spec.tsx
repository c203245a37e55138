import { screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Validator } from 'formkeel';
import { change, input, isShown, renderForm } from '../../react/support/harness.js';

function setUp(options, props) {
  const view = renderForm(
    { showErrorsOn: 'change', ...options },
    <Field name="code" label="Code" {...props} />,
  );
  return {
    ...view,
    failing: () => view.state().issues.map(({ rule }) => rule),
    messages: () => view.state().issues.map(({ message }) => message),
  };
}

describe('ways to state rules in a form', () => {
  it('takes native types, typed arrays and nested objects', async () => {
    const schema = {
      age: Number,
      scores: [Number],
      address: { type: { city: { type: String, required: true } } },
    };
    const { submit, submitted, state } = renderForm(
      { schema, defaultValues: { age: '42', scores: ['1', 'x'] } },
      <>
        <Field name="scores.1" label="Score" />
        <Field name="address.city" label="City" />
      </>,
    );
    await submit();
    expect(state().errors).to.have.keys('scores.1', 'address.city');
    change('Score', '2');
    change('City', 'Oslo');
    await submit();
    expect(submitted).to.eql([{ age: 42, scores: [1, 2], address: { city: 'Oslo' } }]);
  });

  it('takes rule strings with arguments', () => {
    const { failing } = setUp({}, { rules: ['required', 'minLength:3'] });
    change('Code', 'ab');
    expect(failing()).to.eql(['minLength']);
  });

  it('takes bounds on length, capitals and digits, and character classes', () => {
    const { failing } = setUp(
      {},
      { rules: { maxLength: 4, minUppercase: 1, maxDigits: 1, alphaDash: true } },
    );
    change('Code', 'ab 12');
    expect(failing()).to.have.members(['maxLength', 'minUppercase', 'maxDigits', 'alphaDash']);
    change('Code', 'Ab-c');
    expect(failing()).to.eql([]);
  });

  it('takes a calendar day as text', () => {
    const { failing } = setUp({}, { rules: { date: true } });
    change('Code', '2023-02-29');
    expect(failing()).to.eql(['date']);
  });

  it('takes named validators and validator factories, with a message for each', () => {
    const even = (code) => code.length % 2 === 0;
    const without = (letter) => (code) => !code.includes(letter);
    const { messages } = setUp(
      {},
      { rules: { even, noX: without('x') }, errorMessages: { even: 'Pairs', noX: 'No x' } },
    );
    change('Code', 'x');
    expect(messages()).to.eql(['Pairs', 'No x']);
  });

  it('takes a validator that returns a list of Errors', () => {
    const { messages } = setUp(
      {},
      { rules: { strong: () => [new Error('Longer'), new Error('Odder')] } },
    );
    change('Code', 'x');
    expect(messages()).to.eql(['Longer', 'Odder']);
  });

  it('copies another field’s rules', () => {
    const { state } = setUp({
      schema: { pin: { minLength: 4, message: 'Four' }, code: { copy: 'pin' } },
    });
    change('Code', '1');
    expect(state().errors).to.eql({ code: 'Four' });
  });

  it('gives a Field the rules in the form’s registry', () => {
    const customRules = {
      prefix: {
        test: (code, { arg }) => code.startsWith(arg),
        message: ({ label, arg }) => `${label} starts with ${arg}`,
      },
    };
    const { messages } = setUp({ customRules }, { rules: ['prefix:NO'] });
    change('Code', 'SE');
    expect(messages()).to.eql(['Code starts with NO']);
  });

  it('overrides the test or the message of a built-in rule, for attributes too', () => {
    const customRules = {
      required: { message: 'Needed' },
      email: { test: (code) => code.endsWith('@intranet') },
    };
    const { messages } = setUp({ customRules }, { required: true, type: 'email' });
    change('Code', 'ada@intranet');
    expect(messages()).to.eql([]);
    change('Code', '');
    expect(messages()).to.eql(['Needed']);
  });

  it('shares a Validator, registry and all, between the form and outside JSON', async () => {
    const validator = new Validator(
      { code: ['slug'] },
      { customRules: { slug: { test: (code) => !code.includes(' '), message: 'No spaces' } } },
    );
    const { state } = setUp({ schema: validator });
    change('Code', 'a b');
    const { errors } = await validator.validate(JSON.parse('{"code":"a b"}'));
    expect(state().errors).to.eql(errors).and.eql({ code: 'No spaces' });
  });
});

describe('messages in a form', () => {
  it('takes one message for a whole field', () => {
    setUp({ errorMessages: { code: 'Three digits' } }, { rules: { numeric: true } });
    change('Code', 'x');
    expect(isShown('Three digits')).to.equal(true);
  });

  it('prefers a Field’s message to the form’s', () => {
    const { messages } = setUp(
      { schema: { code: { numeric: true } }, errorMessages: { code: { numeric: 'Form' } } },
      { errorMessages: { numeric: 'Field' } },
    );
    change('Code', 'x');
    expect(messages()).to.eql(['Field']);
  });

  it('draws an element', () => {
    setUp({}, { rules: { free: () => <a href="#login">Log in instead</a> } });
    change('Code', 'x');
    expect(
      input('Code').form.contains(screen.getByRole('link', { name: 'Log in instead' })),
    ).to.equal(true);
  });

  it('passes any other object through, for an i18n library', () => {
    const message = { id: 'errors.required' };
    const { state } = renderForm(
      { showErrorsOn: 'mount' },
      <Field name="code" rules={{ required: { message } }}>
        {({ error }) => <p>{error?.id}</p>}
      </Field>,
    );
    expect(isShown('errors.required')).to.equal(true);
    expect(state().errors.code).to.equal(message);
  });

  it('rewords what is showing when the messages or the label change', () => {
    const { update, state } = setUp(
      { showErrorsOn: 'mount', errorMessages: { code: 'Old' } },
      { required: true },
    );
    update({ errorMessages: { code: ({ label }) => `${label}?` } });
    expect(isShown('Code?')).to.equal(true);
    update({}, <Field name="code" label="PIN" required />);
    expect(isShown('PIN?')).to.equal(true);
    expect(state().errors).to.eql({ code: 'PIN?' });
  });
});
