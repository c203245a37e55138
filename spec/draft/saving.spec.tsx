import { fireEvent, render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form, useForm } from 'formkeel';
import { useDraft } from 'formkeel/draft';
import * as React from 'react';
import { fakeClock } from '../support/clock.js';
import {
  KEY,
  input,
  memoryStorage,
  open,
  seed,
  slowSubmit,
  stored,
  storedValues,
  type,
} from './support/page.js';

const fields = (
  <>
    <Field name="name" label="Name" />
    <Field name="city" label="City" />
  </>
);

describe('saving a draft', () => {
  it('stores nothing for a form that is untouched, or changed back', () => {
    open({ defaultValues: { name: 'Ada' } }, fields);
    expect(stored()).to.equal(null);
    type('Name', 'Bo');
    expect(stored()).to.contain('Bo');
    type('Name', 'Ada');
    expect(stored()).to.equal(null);
  });

  it('writes once for a burst of typing, without waiting for it to stop', async () => {
    const [clock, storage] = [fakeClock(), memoryStorage()];
    open({ draft: { storage } }, fields);
    for (const text of ['A', 'Ad', 'Ada']) {
      type('Name', text);
      await clock.tick(100);
    }
    expect(storage.writes).to.equal(1);
    expect(storage.items.get(KEY)).to.contain('Ada');
  });

  const departures = {
    'the tab closes': () => fireEvent(window, new Event('pagehide')),
    'the page is hidden': () => fireEvent(document, new Event('visibilitychange')),
    'the form unmounts': (page) => page.close(),
  };
  for (const [departure, leave] of Object.entries(departures)) {
    it(`keeps the last keystroke when ${departure}`, () => {
      const page = open({}, fields);
      type('Name', 'Ada');
      leave(page);
      expect(localStorage.getItem(KEY)).to.contain('Ada');
    });
  }

  it('keeps a removeOnUnmount field when the whole form goes', () => {
    const page = open({}, <Field name="name" label="Name" removeOnUnmount />);
    type('Name', 'Ada');
    expect(page.reload().values()).to.eql({ name: 'Ada' });
  });

  it('leaves no timer or listener behind', async () => {
    const [clock, storage] = [fakeClock(), memoryStorage()];
    const page = open({ draft: { storage } }, fields);
    type('Name', 'Ada');
    page.close();
    await page.set({ name: 'Bo' });
    fireEvent(window, new Event('pagehide'));
    expect(clock.countTimers()).to.equal(0);
    expect(storage.items.get(KEY)).to.contain('Ada');
  });

  it("does not overwrite another tab's draft while idle", () => {
    seed({ name: 'Ada' });
    const page = open({}, fields);
    seed({ name: 'From the other tab' });
    fireEvent.blur(input('Name'));
    page.close();
    expect(stored()).to.contain('From the other tab');
  });

  it('discards a draft older than maxAge, counted from its last change', async () => {
    const clock = fakeClock();
    const first = open({ draft: { maxAge: 60_000 } }, fields);
    type('Name', 'Ada');
    stored();
    await clock.tick(60_000);
    const second = first.reload();
    expect(second.restored()).to.equal(true);
    await clock.tick(1);
    expect(second.reload().restored()).to.equal(false);
    expect(stored()).to.equal(null);
  });

  it('leaves out excluded fields, groups and columns', async () => {
    const page = open({ draft: { exclude: ['iban', 'health', 'rows.*.salary'] } });
    await page.set({ iban: 'X', 'health.notes': 'Y', rows: [{ name: 'Ada', salary: 9 }] });
    expect(page.reload().values()).to.eql({ rows: [{ name: 'Ada' }] });
  });

  it('purges what has been excluded since the draft was stored', () => {
    seed({ iban: 'DE02', name: 'Ada' });
    expect(open({ draft: { exclude: ['iban'] } }).values()).to.eql({ name: 'Ada' });
    expect(localStorage.getItem(KEY)).not.to.contain('DE02');
  });

  if (React.version.startsWith('19')) {
    it('saves when hidden by Activity, and carries on when shown again', async () => {
      function Editor() {
        const form = useForm();
        useDraft({ key: KEY, form });
        return <Form form={form}>{fields}</Form>;
      }
      const page = (mode) => (
        <React.Activity mode={mode}>
          <Editor />
        </React.Activity>
      );
      const { rerender } = render(page('visible'));
      type('Name', 'Ada');
      await React.act(async () => rerender(page('hidden')));
      expect(localStorage.getItem(KEY)).to.contain('Ada');
      await React.act(async () => rerender(page('visible')));
      type('City', 'Bath');
      expect(stored()).to.contain('Ada').and.contain('Bath');
    });
  }
});

describe('clearing a draft', () => {
  it('happens at once on success, meta and all', async () => {
    seed({ name: 'Ada' });
    const page = open({ meta: { step: 0 } }, fields);
    await page.run((form) => form.setMeta({ step: 2 }));
    await page.submit();
    expect(localStorage.getItem(KEY)).to.equal(null);
    expect(page.restored()).to.equal(false);
    await page.run((form) => form.setMeta({ step: 'thanks' }));
    expect(stored()).to.equal(null);
  });

  it('does not happen when the form is invalid, or the handler fails', async () => {
    const server = slowSubmit();
    const page = open({ schema: { city: ['required'] }, onSubmit: server.onSubmit }, fields);
    type('Name', 'Ada');
    await page.submit();
    expect(stored()).to.contain('Ada');
    type('City', 'Bath');
    await page.submit();
    await server.fail();
    expect(stored()).to.contain('Ada').and.contain('Bath');
  });

  it('keeps what was typed during the submit', async () => {
    const server = slowSubmit();
    const page = open({ onSubmit: server.onSubmit }, fields);
    type('Name', 'Ada');
    await page.submit();
    type('City', 'Bath');
    await server.succeed();
    expect(storedValues()).to.eql([{ path: ['city'], value: 'Bath' }]);
  });

  async function leaveWhileSubmitting() {
    const server = slowSubmit();
    const page = open({ meta: { step: 0 }, onSubmit: server.onSubmit }, fields);
    type('Name', 'Ada');
    await page.run((form) => form.setMeta({ step: 1 }));
    await page.submit();
    return [server, page];
  }

  it('happens when the form has gone by the time that its submit succeeds', async () => {
    const [server, page] = await leaveWhileSubmitting();
    page.close();
    expect(stored()).to.contain('Ada');
    await server.succeed();
    expect(stored()).to.equal(null);
  });

  it('empties a remounted form of what its predecessor has sent', async () => {
    const [server, first] = await leaveWhileSubmitting();
    const page = first.reload();
    type('City', 'Bath');
    await server.succeed();
    expect(page.values()).to.eql({ city: 'Bath' });
    expect(page.form().meta).to.eql({ step: 0 });
    expect(storedValues()).to.eql([{ path: ['city'], value: 'Bath' }]);
  });

  it('lets a remounted form keep a restored field that has been typed in since', async () => {
    const [server, first] = await leaveWhileSubmitting();
    const page = first.reload();
    type('Name', 'Bo');
    await server.succeed();
    expect(page.values()).to.eql({ name: 'Bo' });
  });

  it('leaves a remounted form the text that its predecessor failed to send', async () => {
    const [server, first] = await leaveWhileSubmitting();
    const page = first.reload();
    await server.fail();
    expect(page.values()).to.eql({ name: 'Ada' });
    expect(stored()).to.contain('Ada');
  });

  it('covers the old key when the key changes during the submit', async () => {
    const [server, page] = await leaveWhileSubmitting();
    page.update({ draft: { key: 'order-17' } });
    type('City', 'Bath');
    await server.succeed();
    expect(stored()).to.equal(null);
    expect(storedValues('order-17')).to.eql([{ path: ['city'], value: 'Bath' }]);
  });

  it('happens at once on a reset, although meta stays in the form', async () => {
    seed({ name: 'Ada' });
    const page = open({}, fields);
    await page.run((form) => form.setMeta({ step: 2 }));
    await page.run((form) => form.reset());
    expect(localStorage.getItem(KEY)).to.equal(null);
    expect(page.restored()).to.equal(false);
    expect(page.reload().restored()).to.equal(false);
  });

  it('drops only that field on the reset of one', async () => {
    seed({ name: 'Ada', city: 'Bath' });
    const page = open({}, fields);
    await page.run((form) => form.reset({ fields: ['name'] }));
    expect(storedValues()).to.eql([{ path: ['city'], value: 'Bath' }]);
    expect(page.restored()).to.equal(true);
  });

  it('follows markSaved', async () => {
    seed({ name: 'Ada' });
    await open({}, fields).run((form) => form.markSaved());
    expect(stored()).to.equal(null);
  });

  it('lasts after clear() until the next change, and leaves the form as it is', () => {
    seed({ name: 'Ada' });
    const page = open({}, fields);
    type('Name', 'Ada L.');
    page.clear();
    expect(stored()).to.equal(null);
    expect(page.restored()).to.equal(false);
    expect(input('Name').value).to.equal('Ada L.');
    type('City', 'Bath');
    expect(stored()).to.contain('Ada L.').and.contain('Bath');
  });
});
