import { act, screen } from '@testing-library/react';
import { expect } from 'chai';
import { ErrorSummary, Field } from 'formkeel';
import { useSteps } from 'formkeel/steps';
import { useLayoutEffect } from 'react';
import {
  button,
  change,
  hasFocus,
  input,
  isShown,
  renderForm,
  textOf,
} from '../react/support/harness.js';
import { nextTask } from '../react/support/time.js';

const plan = { who: ['name'], firm: ['company'], size: ['seats'], review: [] };

function open(options) {
  let steps;
  const keep = (given) => void (steps = given);
  function Wizard({ onCommit }) {
    const api = useSteps(plan);
    useLayoutEffect(() => onCommit(api));
    return (
      <>
        <ErrorSummary />
        <p data-testid="step">{`${api.step} ${api.index + 1}/${api.steps.length}`}</p>
        {plan[api.step].map((name) => (
          <Field key={name} name={name} required />
        ))}
      </>
    );
  }
  const view = renderForm(options, <Wizard onCommit={keep} />);
  async function call(action, ...args) {
    let result;
    act(() => void (result = steps[action](...args)));
    for (let turn = 0; turn < 4; turn++) await nextTask();
    return result;
  }
  return { ...view, call, steps: () => steps };
}

const filled = { name: 'Ada', company: 'Keel', seats: '2' };

describe('useSteps', () => {
  it('goes on at Enter once the step is valid, moves the focus, and submits at the last', async () => {
    const { user, submitted, state, submit } = open();
    await user.type(input('Name'), '{Enter}');
    expect([textOf('step'), isShown('Name is required.')]).to.eql(['who 1/4', true]);
    await user.keyboard('Ada{Enter}');
    expect([textOf('step'), hasFocus(input('Company')), isShown(/required/)]).to.eql([
      'firm 2/4',
      true,
      false,
    ]);
    await user.keyboard('Keel{Enter}2{Enter}');
    expect([textOf('step'), state().submitCount, state().meta]).to.eql([
      'review 4/4',
      0,
      { step: 'review' },
    ]);
    expect(hasFocus(button('Submit').form)).to.equal(true);
    await submit();
    expect(submitted).to.eql([filled]);
  });

  it('goes back unchecked, and forward only as far as the steps are valid', async () => {
    const { call, steps } = open({ defaultValues: { ...filled, seats: '' } });
    expect([await call('back'), steps().isFirst]).to.eql([false, true]);
    expect([await call('goTo', 'review'), textOf('step')]).to.eql([false, 'size 3/4']);
    expect(hasFocus(input('Seats'))).to.equal(true);
    expect([await call('back'), textOf('step')]).to.eql([true, 'firm 2/4']);
  });

  it('leaves out a step whose paths are all off', async () => {
    const { call } = open({
      schema: { company: { when: ({ values }) => values.name !== 'Solo' } },
    });
    change('Name', 'Solo');
    await call('next');
    expect(textOf('step')).to.equal('size 2/3');
  });

  it('checks the steps that a restored one has skipped, before it submits', async () => {
    for (const name of ['', 'Ada']) {
      const view = open({ meta: { step: 'review' }, defaultValues: { ...filled, name } });
      await view.submit();
      await screen.findByText(name ? 'review 4/4' : 'who 1/4');
      await nextTask();
      expect(view.submitted).to.eql(name ? [filled] : []);
      view.unmount();
    }
  });

  it('opens the step of a server’s error, and of a link in the summary', async () => {
    const onSubmit = (_, { setErrors }) => setErrors({ seats: 'Too many', company: 'Taken' });
    const { call, submit, user } = open({ defaultValues: filled, onSubmit });
    await call('goTo', 'review');
    await submit();
    expect([textOf('step'), hasFocus(input('Company'))]).to.eql(['firm 2/4', true]);
    await user.click(screen.getByRole('link', { name: 'Too many' }));
    expect([textOf('step'), hasFocus(input('Seats'))]).to.eql(['size 3/4', true]);
  });

  it('opens the step on which submit() fails, and the first after a reset', async () => {
    const { run } = open({ schema: { seats: ['required'] }, defaultValues: { name: 'Ada' } });
    await run((form) => form.submit());
    expect(textOf('step')).to.equal('size 3/4');
    await run((form) => form.reset());
    expect(textOf('step')).to.equal('who 1/4');
  });

  it('names an unknown step and the known ones, and loses no input', () => {
    const { steps } = open();
    change('Name', 'Ada');
    expect(() => steps().goTo('sise')).to.throw(
      'Unknown step "sise". Use one of those given to useSteps: "who", "firm"',
    );
    expect(input('Name').value).to.equal('Ada');
  });
});

describe('a step of useSteps', () => {
  function openWith(steps, pages, options) {
    function Wizard() {
      const { step, back } = useSteps(steps);
      return (
        <div key={step}>
          <p data-testid="step">{step}</p>
          {pages[step]}
          <button type="button" onClick={back}>
            Back
          </button>
        </div>
      );
    }
    return renderForm(options, <Wizard />);
  }

  it('is checked again at the end if its values have changed since it passed', async () => {
    const pages = { one: <Field name="a" required />, two: <Field name="b" /> };
    const page = openWith({ one: ['a'], two: ['b'] }, pages, { defaultValues: { a: 'x' } });
    await page.submit();
    await page.run((form) => form.setValue('a', ''));
    await page.submit();
    await screen.findByText('A is required.');
    expect([textOf('step'), page.submitted]).to.eql(['one', []]);
  });

  it('covers every row with *, and leaves the rest of each row to its own step', async () => {
    const schema = { 'rows.*.a': ['required'], 'rows.*.b': ['required'] };
    const defaultValues = { rows: [{ a: 'x' }, {}] };
    const page = openWith({ one: ['rows.*.a'], two: ['rows.*.b'] }, {}, { schema, defaultValues });
    await page.submit();
    expect([textOf('step'), Object.keys(page.state().errors)]).to.eql(['one', ['rows.1.a']]);
    await page.run((form) => form.setValue('rows.1.a', 'y'));
    await page.submit();
    expect(textOf('step')).to.equal('two');
  });

  it('keeps the text of a plain input with no handlers on the way back', async () => {
    const page = openWith({ one: ['a'], two: ['b'] }, { two: <input name="b" aria-label="B" /> });
    await page.submit();
    change('B', 'typed');
    await page.user.click(button('Back'));
    await page.submit();
    await nextTask();
    expect(input('B').value).to.equal('typed');
  });
});
