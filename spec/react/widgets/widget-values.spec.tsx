import { expect } from 'chai';
import { Field } from 'formkeel';
import { button, hasFocus, input, renderForm } from '../support/harness.js';

const german = (price) => ({ locale: 'de', schema: { price: Number }, defaultValues: { price } });
const Wrapped = (props) => <input aria-label="Price" {...props} />;

describe('a number in a German form', () => {
  for (const props of [{}, { inputMode: 'decimal' }]) {
    it(`reaches a widget as a number, given ${JSON.stringify(props)}`, () => {
      const given = new Set();
      function Amount({ value, name }) {
        given.add(value);
        return <input name={name} value={String(value)} readOnly />;
      }
      renderForm(german(19.99), ({ hook }) => (
        <>
          {hook('price')(<Amount {...props} />)}
          <Field name="price" as={Amount} {...props} />
        </>
      ));
      expect([...given]).to.eql([19.99]);
    });
  }

  it('reaches a component that is declared a text input as German text', () => {
    renderForm(german(19.99), <Field name="price" as={Wrapped} type="text" />);
    expect(input('Price').value).to.equal('19,99');
  });

  for (const [start, keys, price] of [
    [1.234, '{Backspace}5', 1.235],
    [1.5, '{Backspace}{Backspace}.250', 1250],
    [1.5, '{Backspace}{Backspace},25', 1.25],
    [1, '.250', 1250],
  ]) {
    it(`is ${price} after "${keys}" is typed on from ${start} in a wrapped input`, async () => {
      const { user, state } = renderForm(german(start), <Field name="price" as={Wrapped} />);
      await user.type(input('Price'), keys);
      expect(state().values).to.eql({ price });
    });
  }
});

describe("a widget's own named input", () => {
  const Phone = ({ name, value, onChange }) => (
    <>
      <select name={`${name}Country`} defaultValue="US">
        <option>US</option>
      </select>
      <input name={name} value={value} onChange={onChange} />
    </>
  );

  it('is not among the values', async () => {
    const { submit, submitted } = renderForm(
      {},
      <Field name="phone" as={Phone} defaultValue="1" />,
    );
    await submit();
    expect(submitted).to.eql([{ phone: '1' }]);
  });

  it('is, if the form knows its path', async () => {
    const { submit, submitted } = renderForm(
      { schema: { phoneCountry: String } },
      <Field name="phone" as={Phone} defaultValue="1" />,
    );
    await submit();
    expect(submitted).to.eql([{ phone: '1', phoneCountry: 'US' }]);
  });
});

describe('a widget whose name is on a hidden input beside it', () => {
  const Picker = ({ name, hasButton = true }) => (
    <>
      {hasButton && <button type="button">Pick</button>}
      <input type="hidden" name={name} />
    </>
  );
  const renderPicker = (props) =>
    renderForm({ schema: { size: { required: true } } }, ({ hook }) => (
      <>
        <Field name="name" />
        {hook('size')(<Picker {...props} />)}
      </>
    ));

  it('has its own control focused by a failed submit', async () => {
    await renderPicker({}).submit();
    expect(hasFocus(button('Pick'))).to.equal(true);
  });

  it('never has another field focused in its place', async () => {
    await renderPicker({ hasButton: false }).submit();
    expect(hasFocus(input('Name'))).to.equal(false);
  });
});

describe('an unusual value from a widget', () => {
  function renderField(props) {
    let field;
    const view = renderForm(
      {},
      <Field name="answer" {...props}>
        {(given) => void (field = given)}
      </Field>,
    );
    return { ...view, give: (value) => view.run(() => field.onChange(value)) };
  }

  it('is missing if it is NaN, or an empty collection', async () => {
    const { give, state } = renderField({ required: true });
    const { files } = Object.assign(document.createElement('input'), { type: 'file' });
    for (const value of [NaN, files, new Set()]) {
      await give(value);
      expect(state().isValid).to.equal(false);
    }
  });

  it('may refer back to itself', async () => {
    const { give, submit, submitted, state } = renderField({});
    for (const name of ['Ada', 'Eve']) {
      const person = { name, friends: [] };
      person.friends.push(person);
      await give(person);
    }
    await submit();
    expect(submitted[0].answer.friends[0].name).to.equal('Eve');
    expect(state().types).to.include({ 'answer.name': 'string' });
  });
});
