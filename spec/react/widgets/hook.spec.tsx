import { screen } from '@testing-library/react';
import { expect } from 'chai';
import { FieldGroup } from 'formkeel';
import { createRef, useState } from 'react';
import {
  button,
  change,
  hasFocus,
  input,
  isInvalid,
  isShown,
  renderForm,
  required,
  textOf,
} from '../support/harness.js';
import { latest, spy } from '../support/spy.js';
import { Stars } from '../support/widgets.js';

describe('hook', () => {
  it('gives the element its value, handlers, name and id', async () => {
    const { user, state } = renderForm({ defaultValues: { address: { city: 'Os' } } }, ({ hook }) =>
      hook('address.city')(<input aria-label="City" />),
    );
    expect(input('City')).to.include({ name: 'address.city', id: 'address.city', value: 'Os' });
    await user.type(input('City'), 'lo{Tab}');
    expect(state()).to.deep.include({
      values: { address: { city: 'Oslo' } },
      touches: { 'address.city': true },
    });
  });

  it('keeps the element’s own id, handlers and ref', async () => {
    const [onChange, onBlur, ref] = [spy(), spy(), createRef()];
    const { user, state } = renderForm({}, ({ hook }) =>
      hook('city')(
        <input aria-label="City" id="mine" ref={ref} onChange={onChange} onBlur={onBlur} />,
      ),
    );
    await user.type(input('City'), 'a{Tab}');
    expect(input('City').id).to.equal('mine');
    expect(ref.current).to.equal(input('City'));
    expect([onChange.calls.length, onBlur.calls.length]).to.eql([1, 1]);
    expect(state().values).to.eql({ city: 'a' });
  });

  it('takes plain values from a widget, null included', async () => {
    const { user, state } = renderForm({}, ({ hook }) => hook('rating')(<Stars />));
    await user.click(button('2 stars'));
    expect(state().values).to.eql({ rating: 2 });
    expect(input('Rating').dataset.value).to.equal('2');
    await user.click(button('No stars'));
    expect(state().values).to.eql({ rating: null });
  });

  for (const [kind, value] of Object.entries({
    'an option object': { value: 'no', label: 'Norway' },
    'an object with a `target` of its own': { target: 'sales', amount: 3 },
    'a list': [{ id: 1 }, { id: 2 }],
    'a Date': new Date(0),
    'a Map': new Map([['a', 1]]),
    false: false,
  })) {
    it(`stores ${kind} as it is, and hands it back`, async () => {
      const seen = spy(({ onChange }) => (
        <button type="button" onClick={() => onChange(value)}>
          Pick
        </button>
      ));
      const Picker = (props) => seen(props);
      const { user, state } = renderForm({}, ({ hook }) => hook('choice')(<Picker />));
      await user.click(button('Pick'));
      expect(state().values.choice).to.eql(value);
      expect(latest(seen).value).to.eql(value);
    });
  }

  it('reads the event-like object that UI kits make up', async () => {
    function Select({ onChange, name }) {
      return (
        <button type="button" onClick={() => onChange({ target: { name, value: 20 } })}>
          Pick
        </button>
      );
    }
    const { user, state } = renderForm({}, ({ hook }) => hook('age')(<Select />));
    await user.click(button('Pick'));
    expect(state().values).to.eql({ age: 20 });
  });

  it('uses other names for the value and the handlers', async () => {
    function Toggle({ on, onToggle, onLeave }) {
      return (
        <button
          type="button"
          aria-pressed={on}
          onClick={() => onToggle(!on)}
          onBlur={() => onLeave()}
        >
          News
        </button>
      );
    }
    const names = {
      valuePropName: 'on',
      changeHandlerName: 'onToggle',
      blurHandlerName: 'onLeave',
    };
    const { user, state } = renderForm({ defaultValues: { news: false } }, ({ hook }) =>
      hook('news', names)(<Toggle />),
    );
    await user.click(button('News'));
    await user.tab();
    expect(button('News').getAttribute('aria-pressed')).to.equal('true');
    expect(state()).to.deep.include({ values: { news: true }, touches: { news: true } });
  });

  it('picks the value from other signatures with getValue, and passes all arguments on', async () => {
    function Slider({ onChange }) {
      return (
        <button type="button" onClick={(event) => onChange(event, 7)}>
          Slide
        </button>
      );
    }
    const onChange = spy();
    const { user, state } = renderForm({}, ({ hook }) =>
      hook('volume', { getValue: (event, value) => value })(<Slider onChange={onChange} />),
    );
    await user.click(button('Slide'));
    expect(state().values).to.eql({ volume: 7 });
    expect(onChange.calls[0][1]).to.equal(7);
  });

  it('connects a checkbox as a boolean', async () => {
    const { user, state } = renderForm({ defaultValues: { news: true } }, ({ hook }) =>
      hook('news')(<input aria-label="News" type="checkbox" />),
    );
    expect(input('News').checked).to.equal(true);
    await user.click(input('News'));
    expect(state().values).to.eql({ news: false });
  });

  it('connects radios that keep their own values', async () => {
    const { user, state } = renderForm({ defaultValues: { size: 1 } }, ({ hook }) => (
      <>
        {hook('size')(<input aria-label="Small" id="small" type="radio" value={1} />)}
        {hook('size')(<input aria-label="Large" id="large" type="radio" value={2} />)}
      </>
    ));
    expect(input('Small').checked).to.equal(true);
    await user.click(input('Large'));
    expect(state().values).to.eql({ size: 2 });
  });

  it('keeps the keys of elements made in a list', () => {
    const { state } = renderForm({}, ({ hook }) =>
      ['a', 'b'].map((name) => hook(name)(<input key={name} aria-label={name} />)),
    );
    change('b', 'x');
    expect(state().values).to.eql({ b: 'x' });
  });

  it('gives an uncontrolled widget a defaultValue, and remounts it on reset only', async () => {
    function Editor({ defaultValue, value, onChange }) {
      const [text, setText] = useState(defaultValue);
      function edit({ target }) {
        setText(target.value);
        onChange(target.value);
      }
      return (
        <textarea
          aria-label="Bio"
          data-controlled={value !== undefined}
          value={text}
          onChange={edit}
        />
      );
    }
    const { user, state, submit } = renderForm({ defaultValues: { bio: 'Hi' } }, ({ hook }) =>
      hook('bio', { controlled: false })(<Editor />),
    );
    const first = input('Bio');
    await user.type(first, '!!');
    await submit();
    expect(input('Bio')).to.equal(first);
    expect(first.dataset.controlled).to.equal('false');
    expect(state().values).to.eql({ bio: 'Hi!!' });
    await user.click(button('Reset'));
    expect(input('Bio').value).to.equal('Hi');
  });

  it('shows late defaults in an uncontrolled widget', () => {
    function Editor({ defaultValue }) {
      const [text] = useState(defaultValue);
      return <p data-testid="bio">{text}</p>;
    }
    renderForm({}, ({ hook }) => hook('bio', { controlled: false })(<Editor />)).update({
      defaultValues: { bio: 'Hi' },
    });
    expect(textOf('bio')).to.equal('Hi');
  });

  it('takes rules, which stop when the element goes', async () => {
    const { submit, state, update } = renderForm({}, ({ hook }) =>
      hook('rating', { rules: required('Rate us') })(<Stars />),
    );
    await submit();
    expect(state().errors).to.eql({ rating: 'Rate us' });
    update({}, () => null);
    expect(state()).to.deep.include({ errors: {}, isValid: true });
  });

  it('marks and focuses its input after a failed submit', async () => {
    const { submit } = renderForm({ schema: { city: { required: true } } }, ({ hook }) =>
      hook('city')(<input aria-label="City" />),
    );
    await submit();
    expect(isInvalid(input('City'))).to.equal(true);
    expect(hasFocus(input('City'))).to.equal(true);
  });

  it('is relative to the group it is placed in', () => {
    const { state } = renderForm({}, ({ hook }) => (
      <FieldGroup name="address">{hook('city')(<input aria-label="City" />)}</FieldGroup>
    ));
    change('City', 'Oslo');
    expect(state().values).to.eql({ address: { city: 'Oslo' } });
    expect(screen.getByRole('textbox').name).to.equal('address.city');
  });
});

describe('a widget that never blurs', () => {
  function Dial({ onChange, onClose }) {
    return (
      <>
        <button type="button" onClick={() => onChange(1)}>
          Turn
        </button>
        <button type="button" onClick={onClose}>
          Close
        </button>
      </>
    );
  }
  const options = { schema: { level: { min: { value: 2, message: 'Too low' } } } };

  it('can say when it was left, by a handler of another name', async () => {
    const { user } = renderForm(options, ({ hook, errors }) => (
      <>
        {hook('level', { blurHandlerName: 'onClose' })(<Dial />)}
        <p>{errors.level}</p>
      </>
    ));
    await user.click(button('Turn'));
    expect(isShown('Too low')).to.equal(false);
    await user.click(button('Close'));
    expect(isShown('Too low')).to.equal(true);
  });

  it('can be touched by its path', async () => {
    const { user, state } = renderForm(options, ({ hook, blurHandler }) =>
      hook('level')(<Dial onClose={() => blurHandler('level')} />),
    );
    await user.click(button('Turn'));
    await user.click(button('Close'));
    expect(state().errors).to.eql({ level: 'Too low' });
  });

  it('shows its error on submit regardless', async () => {
    const { user, submit, state } = renderForm(options, ({ hook }) => hook('level')(<Dial />));
    await user.click(button('Turn'));
    await submit();
    expect(state().errors).to.eql({ level: 'Too low' });
  });
});
