import { expect } from 'chai';
import { Field } from 'formkeel';
import { z } from 'zod';
import { fakeClock } from '../../support/clock.js';
import { change, isShown, leave, renderForm } from '../../react/support/harness.js';
import { spy } from '../../react/support/spy.js';
import { remote } from '../../react/support/time.js';

const field = <Field name="user" label="User" />;

describe('debounce', () => {
  let tick;
  beforeEach(() => {
    tick = fakeClock().tick;
  });

  it('asks once, after a pause in typing', async () => {
    const free = remote();
    renderForm({ schema: { user: { free, debounce: 300 } } }, field);
    change('User', 'a');
    await tick(299);
    change('User', 'ada');
    await tick(299);
    expect(free.asked()).to.eql([]);
    await tick(1);
    expect(free.asked()).to.eql(['ada']);
  });

  it('is validating from the keystroke until the last check ends', async () => {
    const free = remote();
    const { history, state } = renderForm({ schema: { user: { free, debounce: 300 } } }, field);
    change('User', 'a');
    expect(state().isValidating).to.equal(true);
    history.splice(0, history.length - 1);
    await tick(300);
    change('User', 'ada');
    await free.calls[0].answer(true);
    await tick(300);
    await tick(10);
    expect(history.every(({ isValidating, isValid }) => isValidating && !isValid)).to.equal(true);
    await free.calls[1].answer(true);
    expect(state()).to.include({ isValidating: false, isValid: true });
  });

  it('does not delay built-in rules', () => {
    renderForm(
      {
        showErrorsOn: 'change',
        schema: {
          user: { minLength: { value: 3, message: 'Short' }, free: remote(), debounce: 300 },
        },
      },
      field,
    );
    change('User', 'a');
    expect(isShown('Short')).to.equal(true);
  });

  it('skips the wait on blur', async () => {
    const free = remote();
    renderForm({ schema: { user: { free, debounce: 300 } } }, field);
    change('User', 'ada');
    leave('User');
    await tick();
    expect(free.asked()).to.eql(['ada']);
    await tick(300);
    expect(free.asked()).to.eql(['ada']);
  });

  it('leaves an unedited starting value unchecked and not pending until validate', async () => {
    const free = spy(() => 'Taken');
    const { state, run } = renderForm(
      { defaultValues: { user: 'ada' }, schema: { user: { free, debounce: 300 } } },
      field,
    );
    await tick(1000);
    expect(free.calls).to.eql([]);
    expect(state()).to.include({ isValidating: false, isValid: true });
    await run((form) => form.validate());
    expect(isShown('Taken')).to.equal(true);
  });

  it('is not restarted by renders that bring new inline rules', async () => {
    const server = remote();
    const content = () => (
      <Field name="user" label="User" rules={{ debounce: 300, free: (name) => server(name) }} />
    );
    const { update } = renderForm({}, content());
    change('User', 'ada');
    await tick(200);
    update({}, content());
    await tick(100);
    expect(server.asked()).to.eql(['ada']);
  });

  it('never asks once the form has gone', async () => {
    const free = remote();
    const { unmount } = renderForm({ schema: { user: { free, debounce: 300 } } }, field);
    change('User', 'ada');
    unmount();
    await tick(1000);
    expect(free.asked()).to.eql([]);
  });

  it('delays a whole-form Standard Schema', async () => {
    const check = spy((name) => name !== 'ada');
    const schema = z.object({ user: z.string().refine(check, 'Taken') });
    const { state } = renderForm(
      { schema, debounce: 300, showErrorsOn: 'change', defaultValues: { user: '' } },
      field,
    );
    await tick(300);
    check.calls.length = 0;
    change('User', 'ad');
    change('User', 'ada');
    await tick(299);
    expect(check.calls).to.eql([]);
    expect(state().isValidating).to.equal(true);
    await tick(1);
    expect(check.calls.map(([name]) => name)).to.eql(['ada']);
    expect(isShown('Taken')).to.equal(true);
  });
});

describe('errorDelay', () => {
  let tick;
  beforeEach(() => {
    tick = fakeClock().tick;
  });

  const options = {
    errorDelay: 500,
    showErrorsOn: 'change',
    schema: { user: { minLength: { value: 3, message: 'Short' } } },
  };

  it('brings up a new error only after a pause in typing', async () => {
    const { state } = renderForm(options, field);
    change('User', 'a');
    await tick(499);
    change('User', 'ad');
    await tick(499);
    expect(isShown('Short')).to.equal(false);
    expect(state()).to.deep.include({ isValid: false, errors: {} });
    await tick(1);
    expect(isShown('Short')).to.equal(true);
  });

  it('keeps an error that is already showing, and clears it at once', async () => {
    renderForm(options, field);
    change('User', 'a');
    await tick(500);
    change('User', 'ad');
    expect(isShown('Short')).to.equal(true);
    change('User', 'ada');
    expect(isShown('Short')).to.equal(false);
  });

  it('does not hold an error back from a blur', async () => {
    renderForm(options, field);
    change('User', 'a');
    leave('User');
    await tick();
    expect(isShown('Short')).to.equal(true);
  });

  it('does not hold an error back from a submit', async () => {
    const { run } = renderForm(options, field);
    change('User', 'a');
    await run((form) => form.submit());
    expect(isShown('Short')).to.equal(true);
  });
});
