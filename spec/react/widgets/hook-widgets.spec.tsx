import { expect } from 'chai';
import { Component, forwardRef, memo, useEffect, useImperativeHandle, useRef } from 'react';
import {
  button,
  change,
  fileNamed,
  hasFocus,
  input,
  leave,
  renderForm,
} from '../support/harness.js';
import { spy } from '../support/spy.js';
import { nextTask, remote } from '../support/time.js';
import { Stars } from '../support/widgets.js';

describe('kinds of hooked element', () => {
  const schema = { name: { required: true } };
  const Plain = (props) => <input aria-label="Name" {...props} />;
  const Forwarding = forwardRef(function Forwarding(props, ref) {
    return (
      <div ref={ref}>
        <Plain {...props} />
      </div>
    );
  });
  class Classic extends Component {
    render() {
      return <Plain {...this.props} />;
    }
  }

  for (const [kind, Widget] of Object.entries({
    function: Plain,
    memoised: memo(Plain),
    'ref-forwarding': Forwarding,
    class: Classic,
  })) {
    it(`fills, focuses and resets a ${kind} component`, async () => {
      const { user, submit, state } = renderForm({ schema }, ({ hook }) =>
        hook('name')(<Widget />),
      );
      await submit();
      expect(hasFocus(input('Name'))).to.equal(true);
      await user.keyboard('Ada');
      expect(state().values).to.eql({ name: 'Ada' });
      await user.click(button('Reset'));
      expect(input('Name').value).to.equal('');
    });
  }

  it('focuses a widget through its own handle', async () => {
    const focus = spy();
    const Editor = forwardRef(function Editor(props, ref) {
      useImperativeHandle(ref, () => ({ focus }));
      return null;
    });
    await renderForm({ schema }, ({ hook }) => hook('name')(<Editor />)).submit();
    expect(focus.calls).to.have.length(1);
  });

  it('keeps a number’s text in a wrapped input', async () => {
    const { user, state } = renderForm(
      { schema: { name: Number }, locale: 'de', defaultValues: { name: 1.5 } },
      ({ hook }) => hook('name')(<Plain />),
    );
    await user.type(input('Name'), '05');
    expect(state().values).to.eql({ name: 1.505 });
  });

  it('connects a multiple select and a file input', async () => {
    const file = fileNamed('cv.txt');
    const { user, state } = renderForm({}, ({ hook }) => (
      <>
        {hook('days')(
          <select aria-label="Days" multiple>
            <option>Mon</option>
            <option>Tue</option>
          </select>,
        )}
        {hook('cv')(<input aria-label="CV" type="file" />)}
      </>
    ));
    await user.selectOptions(input('Days'), 'Tue');
    await user.upload(input('CV'), file);
    expect(state().values.days).to.eql(['Tue']);
    expect(state().values.cv).to.equal(file);
  });

  it('keeps a widget’s server error until it reports another value', async () => {
    const { user, run, state } = renderForm({ defaultValues: { rating: 1 } }, ({ hook }) =>
      hook('rating')(<Stars />),
    );
    await run((form) => form.setErrors({ rating: 'Too harsh' }));
    await user.click(button('1 stars'));
    leave('Rating');
    expect(state().errors).to.eql({ rating: 'Too harsh' });
    await user.click(button('3 stars'));
    expect(state().errors).to.eql({});
  });

  it('counts only the latest answer of a hooked rule', async () => {
    const free = remote();
    const { state } = renderForm({ showErrorsOn: 'change' }, ({ hook, isValidating }) =>
      hook('name', { rules: { free: (name) => free(name) } })(<Plain aria-busy={isValidating} />),
    );
    for (const name of ['ada', 'eve']) {
      change('Name', name);
      await nextTask();
    }
    await free.calls[1].answer(true);
    await free.calls[0].answer('Taken');
    expect(free.asked()).to.eql(['ada', 'eve']);
    expect(state()).to.deep.include({ errors: {}, isValid: true });
  });

  it('keeps a choice when late defaults arrive, null included', async () => {
    const { user, update, state } = renderForm({}, ({ hook }) => hook('rating')(<Stars />));
    await user.click(button('No stars'));
    update({ defaultValues: { rating: 3, name: 'Ada' } });
    expect(state().values).to.eql({ rating: null, name: 'Ada' });
  });
});

describe('a widget that mirrors its value into a hidden select', () => {
  const copied = Object.getOwnPropertyDescriptor(globalThis, 'event');

  // In a browser the global object is the window; here it holds only a copy of its properties.
  before(() => {
    Object.defineProperty(globalThis, 'event', { get: () => window.event, configurable: true });
  });
  after(() => {
    Object.defineProperty(globalThis, 'event', copied);
  });

  it('keeps a loaded value when the select echoes a blank', async () => {
    // As Radix Select does in a form, before the option for a new value has mounted.
    function Select({ value, onValueChange }) {
      const mirror = useRef();
      useEffect(() => {
        if (value) mirror.current.dispatchEvent(new Event('change', { bubbles: true }));
      }, [value]);
      return (
        <select aria-hidden ref={mirror} onChange={(event) => onValueChange(event.target.value)} />
      );
    }
    const { run, state } = renderForm({}, ({ hook }) =>
      hook('plan', { changeHandlerName: 'onValueChange' })(<Select />),
    );
    await run((form) => form.initialize({ plan: 'team' }));
    expect(state()).to.deep.include({ values: { plan: 'team' }, isDirty: false });
  });
});
