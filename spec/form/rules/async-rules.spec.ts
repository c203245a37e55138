import { expect } from 'chai';
import * as yup from 'yup';
import { byHand, fakeTime, fill, openForm, pass, shown, spy } from '../support/harness.js';

describe('async rules', () => {
  fakeTime();
  let free, onError, form;
  beforeEach(async () => {
    [free, onError] = [byHand(), spy()];
    form = await openForm({
      defaultValues: { user: '', name: 'Ada' },
      schema: { user: { minLength: 2, free }, name: ['required'] },
      showErrorsOn: 'change',
      onError,
    });
  });
  async function type(value) {
    form.setValue('user', value);
    await pass();
  }

  it('are pending, and the form not valid, until they answer', async () => {
    await type('ada');
    expect(form.getState()).to.include({ isValidating: true, isValid: false, errorCount: 0 });
    await free.last().answer(true);
    expect(form.getState()).to.include({ isValidating: false, isValid: true });
  });

  it('tell listeners of an answer', async () => {
    await type('ada');
    const heard = [];
    form.subscribe(() => heard.push(form.getState().errors));
    await free.last().answer('Taken');
    expect(heard).to.eql([{ user: 'Taken' }]);
  });

  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    it(`count only the current value's answer, the old one coming ${order[0] ? 'last' : 'first'}`, async () => {
      await type('old');
      await type('new');
      expect(free.runs.map(({ context }) => context.signal.aborted)).to.eql([true, false]);
      await free.runs[order[0]].answer(order[0] === 1 || 'Taken');
      expect(form.getState()).to.include({ isValidating: order[0] === 0, errorCount: 0 });
      await free.runs[order[1]].answer(order[1] === 1 || 'Taken');
      expect(form.getState()).to.include({ isValidating: false, isValid: true });
    });
  }

  it("drop the old value's message when the value changes, without waiting for the answer", async () => {
    await type('ada');
    await free.last().answer('Taken');
    await type('ada2');
    expect(shown(form)).to.eql([]);
  });

  for (const [name, step] of Object.entries({
    'a built-in rule fails': () => form.setValue('user', 'a'),
    'the field is emptied': () => form.setValue('user', ''),
    'the value is removed': () => form.removeValue('user'),
    'the form is reset': () => form.reset(),
    'the field is reset': () => form.reset({ fields: ['user'] }),
    'another record is loaded': () => form.initialize({ name: 'Bo' }),
  })) {
    it(`are aborted when ${name}`, async () => {
      await type('ada');
      step();
      await pass();
      expect(free.runs[0].context.signal.aborted).to.equal(true);
      expect(form.getState().isValidating).to.equal(false);
      await free.runs[0].answer('Taken');
      expect(Object.values(form.getState().errors)).to.not.include('Taken');
    });
  }

  it('do not report the rejection of an aborted run', async () => {
    await type('old');
    await type('new');
    await free.runs[0].fail(new DOMException('Aborted', 'AbortError'));
    expect(onError.calls).to.eql([]);
    expect(shown(form)).to.eql([]);
  });

  it("hold up no other field, and are not asked again for another's edit", async () => {
    await type('ada');
    await fill(form, 'name', '');
    expect(shown(form)).to.eql(['name']);
    expect(free.asked()).to.eql(['ada']);
  });

  it('are not asked again by blur, validate or submit once they have answered', async () => {
    await type('ada');
    await free.last().answer(true);
    form.blurHandler('user');
    await form.validate();
    expect(await form.submit()).to.equal(true);
    expect(free.asked()).to.eql(['ada']);
  });

  it('run again on the next submit after throwing', async () => {
    const failure = new Error('Offline');
    await type('ada');
    await free.last().fail(failure);
    expect(form.getState()).to.include({ isValid: false, isValidating: false });
    expect(onError.calls.map(([error]) => error)).to.eql([failure]);

    const failing = form.submit();
    await pass();
    await free.last().fail(failure);
    expect(await failing).to.equal(false);

    const retry = form.submit();
    await pass();
    await free.last().answer(true);
    expect(await retry).to.equal(true);
    expect(free.asked()).to.eql(['ada', 'ada', 'ada']);
  });

  it('land one by one', async () => {
    const [slow, quick] = [byHand(), byHand()];
    const pair = await openForm({ schema: { user: { slow, quick } } });
    await fill(pair, 'user', 'ada');
    await quick.last().answer('Rude');
    expect(pair.getState().errors).to.eql({ user: 'Rude' });
    expect(pair.getState().isValidating).to.equal(true);
    await slow.last().answer('Taken');
    expect(pair.getState().issues.map(({ message }) => message)).to.eql(['Taken', 'Rude']);
  });

  it('follow their row, and are aborted with it', async () => {
    const known = byHand();
    const list = await openForm({
      defaultValues: { tags: ['a', 'b'] },
      schema: { 'tags.*': { known } },
      showErrorsOn: 'mount',
    });
    list.removeValue('tags.0');
    await pass();
    const run = (tag) => known.runs.findLast(({ value }) => value === tag);
    expect(run('a').context.signal.aborted).to.equal(true);
    await run('b').answer('Unknown');
    expect(list.getState().errors).to.eql({ 'tags.0': 'Unknown' });
    expect(known.runs).to.have.length(2);
  });

  it('never block as a warning, even while pending', async () => {
    const warned = await openForm({ schema: { user: { warn: { rare: byHand() } } } });
    await fill(warned, 'user', 'ada');
    expect(warned.getState().isValid).to.equal(true);
    expect(await warned.submit()).to.equal(true);
  });
});

describe('a check that answers within the same task', () => {
  fakeTime();

  for (const [name, schema] of Object.entries({
    'an async function': { user: { long: async (value) => value.length > 2 } },
    'Yup, for a field': { user: yup.string().min(3) },
    'Yup, for the form': yup.object({ user: yup.string().min(3) }),
  })) {
    async function record(start, next, read) {
      const form = await openForm({
        schema,
        defaultValues: { user: start },
        showErrorsOn: 'mount',
      });
      const seen = new Set();
      form.subscribe(() => seen.add(read(form.getState())));
      form.setValue('user', next);
      await pass(10);
      return [...seen];
    }

    it(`never shows as pending: ${name}`, async () => {
      expect(await record('abc', 'a', (state) => state.isValidating)).to.eql([false]);
    });

    it(`does not blink isValid off: ${name}`, async () => {
      expect(await record('abc', 'abcd', (state) => state.isValid)).to.eql([true]);
    });

    it(`does not blink a standing error off: ${name}`, async () => {
      expect(await record('a', 'ab', (state) => state.errorCount)).to.eql([1]);
    });

    it(`is still awaited by a submit in that task: ${name}`, async () => {
      const form = await openForm({ schema, defaultValues: { user: 'abc' } });
      form.setValue('user', 'a');
      expect(await form.submit()).to.equal(false);
    });
  }
});
