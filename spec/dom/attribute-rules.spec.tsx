import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { Field } from 'formkeel';
import { change, fileNamed, input, renderForm } from '../react/support/harness.js';

const ways = {
  'a Field': (attributes) => <Field name="answer" label="Answer" {...attributes} />,
  'a Field with a render function': (attributes) => (
    <Field name="answer" {...attributes}>
      {({ getInputProps }) => <input aria-label="Answer" {...getInputProps()} />}
    </Field>
  ),
  'a hooked element':
    (attributes) =>
    ({ hook }) =>
      hook('answer')(<input aria-label="Answer" {...attributes} />),
  'a plain input':
    (attributes) =>
    ({ changeHandler }) => (
      <input aria-label="Answer" name="answer" onChange={changeHandler} {...attributes} />
    ),
};

const examples = [
  { attributes: { required: true }, good: 'a', bad: '', rule: 'required' },
  { attributes: { type: 'email' }, good: 'ada@example.com', bad: 'ada', rule: 'email' },
  {
    attributes: { type: 'email', multiple: true },
    good: 'a@example.com, b@example.com',
    bad: 'a@example.com, b',
    rule: 'email',
  },
  { attributes: { type: 'url' }, good: 'https://example.com', bad: 'example', rule: 'url' },
  { attributes: { type: 'number', min: '9' }, good: '10', bad: '8', rule: 'min' },
  { attributes: { type: 'number', max: 0 }, good: '0', bad: '1', rule: 'max' },
  { attributes: { type: 'time', min: '09:00' }, good: '09:30', bad: '08:30', rule: 'min' },
  { attributes: { minLength: 2 }, good: 'ab', bad: 'a', rule: 'minLength' },
  { attributes: { maxLength: 2 }, good: 'ab', bad: 'abc', rule: 'maxLength' },
  { attributes: { pattern: 'a|b' }, good: 'b', bad: 'ab', rule: 'pattern' },
];

for (const [way, draw] of Object.entries(ways)) {
  describe(`HTML attributes as rules, on ${way}`, () => {
    function setUp(attributes) {
      const view = renderForm({ showErrorsOn: 'mount' }, draw(attributes));
      return { ...view, failing: () => view.state().issues.map(({ rule }) => rule) };
    }

    for (const { attributes, good, bad, rule } of examples) {
      it(`reads ${JSON.stringify(attributes)}`, () => {
        const { failing } = setUp(attributes);
        change('Answer', good);
        expect(failing()).to.eql([]);
        change('Answer', bad);
        expect(failing()).to.eql([rule]);
      });
    }

    it('ignores min on a text input, as the browser does', () => {
      const { failing } = setUp({ type: 'text', min: 5 });
      change('Answer', '3');
      expect(failing()).to.eql([]);
    });

    it('ignores an attribute that is switched off', () => {
      expect(setUp({ required: false, minLength: undefined }).state().isValid).to.equal(true);
    });

    it('needs a required checkbox to be ticked', async () => {
      const { user, state } = setUp({ type: 'checkbox', required: true });
      await user.click(input('Answer'));
      expect(state().isValid).to.equal(true);
      await user.click(input('Answer'));
      expect(state().isValid).to.equal(false);
    });

    it('checks a file against accept', async () => {
      const { failing } = setUp({ type: 'file', accept: 'image/*' });
      await userEvent.upload(input('Answer'), fileNamed('cv.txt'), { applyAccept: false });
      expect(failing()).to.eql(['accept']);
      await userEvent.upload(input('Answer'), fileNamed('me.png', 'image/png'));
      expect(failing()).to.eql([]);
    });
  });
}

describe('HTML attributes beside other rules', () => {
  it('runs them together with the field’s rules and the form’s schema', () => {
    const { state } = renderForm(
      { showErrorsOn: 'change', schema: { code: { startsWith: 'A' } } },
      <Field name="code" label="Code" minLength={3} rules={{ numeric: true }} />,
    );
    change('Code', 'x');
    expect(state().issues.map(({ rule }) => rule)).to.have.members([
      'startsWith',
      'minLength',
      'numeric',
    ]);
  });

  it('gives one issue, in the schema’s words, for a rule that is stated twice', () => {
    const { state } = renderForm(
      { showErrorsOn: 'mount', schema: { code: { required: { message: 'Code?' } } } },
      <Field name="code" label="Code" required />,
    );
    expect(state().issues.map(({ message }) => message)).to.eql(['Code?']);
  });

  it('follows an attribute that changes', () => {
    const field = (max) => <Field name="qty" label="Quantity" type="number" max={max} />;
    const { state, update } = renderForm({ defaultValues: { qty: 5 } }, field(5));
    expect(state().isValid).to.equal(true);
    update({}, field(4));
    expect(state().isValid).to.equal(false);
  });
});
