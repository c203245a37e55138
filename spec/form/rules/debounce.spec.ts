import { expect } from 'chai';
import { createForm } from 'formkeel/core';
import { z } from 'zod';
import { byHand, fakeTime, openForm, pass, shown, spy, timerCount } from '../support/harness.js';

describe('debounce', () => {
  fakeTime();
  let free, form;
  beforeEach(async () => {
    free = byHand();
    form = await openForm({
      defaultValues: { user: 'start' },
      schema: { user: { minLength: 2, debounce: 300, free } },
      showErrorsOn: 'change',
    });
  });

  it('asks once, after a pause, and is pending from the keystroke to the answer', async () => {
    const seen = new Set();
    form.subscribe(() => seen.add(form.getState().isValidating));
    form.setValue('user', 'ad');
    expect(form.getState()).to.include({ isValidating: true, isValid: false });
    await pass(200);
    form.setValue('user', 'ada');
    await pass(299);
    expect(free.asked()).to.eql([]);
    await pass(1);
    await pass(10);
    expect(free.asked()).to.eql(['ada']);
    expect([...seen]).to.eql([true]);
    await free.last().answer(true);
    expect(form.getState()).to.include({ isValidating: false, isValid: true });
  });

  it('does not delay built-in rules, which cancel the wait', async () => {
    form.setValue('user', 'ad');
    form.setValue('user', 'a');
    expect(shown(form)).to.eql(['user']);
    expect(form.getState().isValidating).to.equal(false);
    await pass(300);
    expect(free.asked()).to.eql([]);
  });

  it('aborts the running check at the keystroke, not after the wait', async () => {
    form.setValue('user', 'old');
    await pass(300);
    form.setValue('user', 'new');
    await free.runs[0].answer('Taken');
    expect(free.runs[0].context.signal.aborted).to.equal(true);
    expect(form.getState()).to.include({ isValidating: true, errorCount: 0 });
  });

  it('leaves an unedited starting value unasked, and not pending', async () => {
    await pass(1000);
    expect(free.asked()).to.eql([]);
    expect(form.getState()).to.include({ isValidating: false, isValid: true });
  });

  for (const [name, action] of Object.entries({
    blur: () => form.blurHandler('user'),
    validate: () => form.validate(),
    submit: () => form.submit(),
  })) {
    it(`is skipped by ${name}, with no second run afterwards`, async () => {
      form.setValue('user', 'ada');
      action();
      await pass();
      expect(free.asked()).to.eql(['ada']);
      await pass(300);
      expect(free.asked()).to.eql(['ada']);
    });

    it(`checks the starting value on ${name}`, async () => {
      action();
      await pass();
      await free.last().answer('Taken');
      expect(free.asked()).to.eql(['start']);
      expect(form.getState().isValid).to.equal(false);
    });
  }

  it('checks the starting value when a blur is the first thing to happen', () => {
    const schema = { user: { debounce: 300, free } };
    createForm({ schema, defaultValues: { user: 'first' } }).blurHandler('user');
    expect(free.asked()).to.eql(['first']);
  });

  it('leaves no timer and no check behind after a reset', async () => {
    form.setValue('user', 'ada');
    form.reset();
    await pass();
    expect(timerCount()).to.equal(0);
    expect(free.asked()).to.eql([]);
    expect(form.getState()).to.include({ isValidating: false, isValid: true });
  });

  it('delays a whole-form Standard Schema, except for a submit', async () => {
    const long = spy(({ user }) => user.length > 2);
    const whole = await openForm({
      defaultValues: { user: 'ada' },
      schema: z.object({ user: z.string() }).refine(long),
      debounce: 300,
    });
    long.calls.length = 0;
    whole.setValue('user', 'adam');
    whole.setValue('user', 'adams');
    await pass(299);
    expect(long.calls).to.have.length(0);
    await pass(1);
    expect(long.calls).to.have.length(1);
    whole.setValue('user', 'a');
    expect(await whole.submit()).to.equal(false);
  });

  it('does not call a form valid before its delayed Standard Schema has seen it', async () => {
    const whole = await openForm({ schema: z.object({ user: z.string() }), debounce: 300 });
    expect(whole.getState().isValid).to.equal(false);
  });
});
