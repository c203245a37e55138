import { expect } from 'chai';
import { createForm } from 'formkeel/core';
import { byHand, fakeTime, openForm } from '../support/harness.js';

describe('submit() during a submit', () => {
  fakeTime();

  async function joinAfter(meanwhile, before = () => {}) {
    const server = byHand();
    const onSubmit = (values, form) => (before(form), server(values, form));
    const form = await openForm({ defaultValues: { name: 'a', note: '' }, onSubmit });
    form.setValue('name', 'b');
    const first = form.submit();
    meanwhile(form, server.last().context);
    const second = form.submit();
    await server.last().answer();
    expect(server.runs).to.have.length(1);
    return Promise.all([first, second]);
  }

  it('shares its success', async () => {
    expect(await joinAfter(() => {})).to.eql([true, true]);
  });

  it('says no after an edit that was not sent', async () => {
    expect(await joinAfter((form) => form.setValue('name', 'c'))).to.eql([true, false]);
  });

  it('says no after the values were discarded', async () => {
    expect(await joinAfter((form) => form.reset({ type: 'saved' }))).to.eql([true, false]);
  });

  it('says yes after an edit that was undone', async () => {
    const undone = (form) => ['c', 'b'].forEach((name) => form.setValue('name', name));
    expect(await joinAfter(undone)).to.eql([true, true]);
  });

  it('says yes after an edit by onSubmit itself, at once or later', async () => {
    const later = (_, given) => given.setValue('note', 'later');
    expect(await joinAfter(later, (form) => form.setValue('note', 'now'))).to.eql([true, true]);
  });
});

describe('a submit with nowhere to post', () => {
  it('fails, and says why', async () => {
    const errors = [];
    const form = createForm({ action: '/people', onError: (error) => errors.push(error) });
    expect(await form.submit()).to.equal(false);
    expect(errors[0].message).to.contain('no page from which to post to "/people"');
  });
});
