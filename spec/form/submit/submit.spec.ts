import { expect } from 'chai';
import { z } from 'zod';
import { captureConsole } from '../../support/console.js';
import { byHand, fakeTime, openForm, pass, shown, spy } from '../support/harness.js';

const sent = (handler) => handler.calls.map(([values]) => values);

describe('submit', () => {
  fakeTime();
  const schema = { name: { required: true, trim: true, message: 'Name?' }, age: Number };
  const defaultValues = { name: ' Ada ', age: '36' };

  it("hands over the validator's output and the form, and keeps the text", async () => {
    const onSubmit = spy();
    const form = await openForm({ schema, defaultValues, onSubmit });
    expect(await form.submit()).to.equal(true);
    expect(sent(onSubmit)).to.eql([{ name: 'Ada', age: 36 }]);
    expect(onSubmit.calls[0][1].setErrors).to.equal(form.setErrors);
    expect(form.getFieldsValue()).to.eql(defaultValues);
    expect(form.getState()).to.include({ isSubmitted: true, submitCount: 1, isDirty: false });
  });

  it("hands over a Standard Schema's output, and keeps the text", async () => {
    const onSubmit = spy();
    const form = await openForm({
      schema: z.object({ age: z.string().transform(Number) }),
      onSubmit,
    });
    form.setValue('age', '36');
    await form.submit();
    expect(sent(onSubmit)).to.eql([{ age: 36 }]);
    expect(form.getValue('age')).to.equal('36');
  });

  it('leaves a switched-off field out of the output, but not out of the form', async () => {
    const onSubmit = spy();
    const form = await openForm({
      schema: { age: { when: () => false } },
      defaultValues,
      onSubmit,
    });
    await form.submit();
    expect(sent(onSubmit)).to.eql([{ name: ' Ada ' }]);
    expect(form.getValue('age')).to.equal('36');
  });

  it('calls onInvalid instead when a rule fails', async () => {
    const [onSubmit, onInvalid] = [spy(), spy()];
    const form = await openForm({ schema, onSubmit, onInvalid });
    expect(await form.submit()).to.equal(false);
    expect(onSubmit.calls).to.eql([]);
    expect(sent(onInvalid)).to.eql([{ name: 'Name?' }]);
    expect(onInvalid.calls[0][1].reset).to.equal(form.reset);
    expect(form.getState()).to.include({ isSubmitted: false, isSubmitting: false, submitCount: 1 });
  });

  it('takes handlers for one call', async () => {
    const [usual, onSubmit, onInvalid] = [spy(), spy(), spy()];
    const form = await openForm({ schema, onSubmit: usual, onInvalid: usual });
    await form.submit({ onSubmit, onInvalid });
    form.setValue('name', 'Ada');
    await form.submit({ onSubmit, onInvalid });
    expect([usual, onSubmit, onInvalid].map(({ calls }) => calls.length)).to.eql([0, 1, 1]);
    await form.submit();
    expect(usual.calls).to.have.length(1);
  });

  it("stops the event's default and passes on its submitter", async () => {
    const [onSubmit, preventDefault, submitter] = [
      spy(),
      spy(),
      { name: 'intent', value: 'draft' },
    ];
    const form = await openForm({ onSubmit });
    form.submitHandler({ type: 'submit', preventDefault, submitter, nativeEvent: { submitter } });
    await pass();
    form.submitHandler();
    await pass();
    expect(preventDefault.calls).to.have.length(1);
    expect(onSubmit.calls).to.have.length(2);
    expect(onSubmit.calls[0][2]).to.equal(submitter);
  });

  it('runs one at a time, busy until the handler settles', async () => {
    const onSubmit = byHand();
    const form = await openForm({ onSubmit });
    const attempts = [form.submit(), form.submit()];
    await pass();
    attempts.push(form.submit());
    await pass();
    expect(form.getState()).to.include({ isSubmitting: true, isSubmitted: false });
    await onSubmit.last().answer();
    expect((await Promise.all(attempts))[0]).to.equal(true);
    expect(onSubmit.runs).to.have.length(1);
    expect(form.getState()).to.include({ isSubmitting: false, isSubmitted: true, submitCount: 1 });
  });

  it('is not started again from inside its own handler or a listener', async () => {
    const onSubmit = spy(() => void form.submit());
    const form = await openForm({ onSubmit });
    form.subscribe(() => form.getState().isSubmitting && form.submit());
    await form.submit();
    await pass();
    expect(onSubmit.calls).to.have.length(1);
  });

  for (const how of ['throws', 'rejects']) {
    it(`fails, reports and allows a retry when onSubmit ${how}`, async () => {
      const [failure, onError] = [new Error('Offline'), spy()];
      const form = await openForm({ onError });
      const onSubmit = () => {
        if (how === 'throws') throw failure;
        return Promise.reject(failure);
      };
      form.setValue('name', 'Ada');
      expect(await form.submit({ onSubmit })).to.equal(false);
      expect(sent(onError)).to.eql([failure]);
      expect(form.getState()).to.include({
        isSubmitting: false,
        isSubmitted: false,
        isDirty: true,
        submitError: failure,
      });
      expect(await form.submit()).to.equal(true);
      expect(form.getState()).to.include({ submitError: undefined, submitCount: 2 });
    });
  }

  it('reports an exception from onInvalid, and does not reject', async () => {
    const [failure, onError] = [new Error('Broken'), spy()];
    const form = await openForm({ schema, onError, onInvalid: () => Promise.reject(failure) });
    expect(await form.submit()).to.equal(false);
    await pass();
    expect(sent(onError)).to.eql([failure]);
  });

  it('reports to the console when there is no onError', async () => {
    const logged = captureConsole();
    const form = await openForm({ onSubmit: () => Promise.reject(new Error('Offline')) });
    await form.submit();
    expect(logged.join()).to.include('Offline');
  });

  it('fails when the handler sets errors, and stays dirty', async () => {
    const form = await openForm({});
    form.setValue('name', 'Ada');
    await form.submit();
    form.setValue('name', 'Bo');
    const onSubmit = async (values, { setErrors }) => setErrors({ name: await 'Taken' });
    expect(await form.submit({ onSubmit })).to.equal(false);
    expect(form.getState().errors).to.eql({ name: 'Taken' });
    expect(form.getState()).to.include({ isSubmitted: false, isDirty: true });
  });

  it('succeeds when the handler sets an empty map of errors', async () => {
    const form = await openForm({ onSubmit: (values, { setErrors }) => setErrors({}) });
    expect(await form.submit()).to.equal(true);
  });

  it('counts as saved only what it handed over', async () => {
    const onSubmit = byHand();
    const form = await openForm({ onSubmit });
    form.setValue('name', 'Ada');
    form.submit();
    await pass();
    form.setValue('name', 'Adam');
    await onSubmit.last().answer();
    expect(onSubmit.last().value).to.eql({ name: 'Ada' });
    expect(form.getState()).to.include({ isSubmitted: true, isDirty: true });
    form.setValue('name', 'Ada');
    expect(form.getState().isDirty).to.equal(false);
  });

  it('stays busy past the handler after setIsSubmitting(true)', async () => {
    const onSubmit = spy((values, { setIsSubmitting }) => setIsSubmitting(true));
    const form = await openForm({ onSubmit });
    form.submit();
    await pass();
    form.submit();
    await pass();
    expect(form.getState().isSubmitting).to.equal(true);
    expect(onSubmit.calls).to.have.length(1);
    form.setIsSubmitting(false);
    expect(form.getState().isSubmitting).to.equal(false);
  });

  for (const [action, expected] of [
    ['reset', { name: 'Start' }],
    ['initialize', { name: 'Stored' }],
  ]) {
    it(`leaves the form clean after ${action} inside onSubmit`, async () => {
      const onSubmit = async (values, form) =>
        action === 'reset' ? form.reset() : form.initialize({ name: 'Stored' });
      const form = await openForm({ defaultValues: { name: 'Start' }, onSubmit });
      form.setValue('name', 'Ada', { touch: true });
      expect(await form.submit()).to.equal(true);
      expect(form.getFieldsValue()).to.eql(expected);
      expect(form.getState()).to.deep.include({ isDirty: false, isSubmitting: false, touches: {} });
    });
  }
});

describe('a submit that waits for a check', () => {
  fakeTime();
  let free, onSubmit, onInvalid, form, attempt;
  beforeEach(async () => {
    [free, onSubmit, onInvalid] = [byHand(), spy(), spy()];
    const schema = { user: { debounce: 300, free }, name: ['required'] };
    form = await openForm({ schema, defaultValues: { name: 'Ada' }, onSubmit, onInvalid });
    form.setValue('user', 'accepted');
    await pass(300);
    await free.last().answer(true);
    form.setValue('user', 'ada');
    attempt = form.submit();
    await pass();
  });

  it('is busy meanwhile, and is not let through by the earlier answer', async () => {
    expect(form.getState().isSubmitting).to.equal(true);
    await free.last().answer('Taken');
    expect(await attempt).to.equal(false);
    expect(onSubmit.calls).to.eql([]);
    expect(shown(form)).to.eql(['user']);
  });

  it('checks a value typed meanwhile, without the debounce, and hands that over', async () => {
    form.setValue('user', 'adam');
    await pass();
    await free.runs[1].answer(true);
    expect(onSubmit.calls).to.eql([]);
    await free.runs[2].answer(true);
    expect(await attempt).to.equal(true);
    expect(sent(onSubmit)).to.eql([{ name: 'Ada', user: 'adam' }]);
  });

  it('fails when another field was broken meanwhile', async () => {
    form.setValue('name', '');
    await free.last().answer(true);
    expect(await attempt).to.equal(false);
    expect(shown(form)).to.eql(['name']);
  });

  it('goes on when the check is no longer needed, though it never answers', async () => {
    form.setValue('user', '');
    expect(await attempt).to.equal(true);
  });

  it('is cancelled by a reset, and leaves the way free for the next', async () => {
    form.reset();
    expect(form.getState().isSubmitting).to.equal(false);
    const next = form.submit();
    expect([await attempt, await next]).to.eql([false, true]);
    await free.last().answer(true);
    expect(sent(onSubmit)).to.eql([{ name: 'Ada' }]);
    expect(onInvalid.calls).to.eql([]);
  });
});
