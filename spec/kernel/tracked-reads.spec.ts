import { expect } from 'chai';
import { byHand, fakeTime, fill, openForm, pass, shown, spy } from '../form/support/harness.js';

describe('tracked reads', () => {
  fakeTime();
  const defaultValues = {
    field: 'x',
    flag: false,
    other: 1,
    home: { city: 'Oslo', zip: '0150' },
    rows: [
      { qty: 1, note: '' },
      { qty: 2, note: '' },
    ],
  };

  /** Gives a function that says how often a step makes a rule run that reads with `read`. */
  async function watch(read) {
    const rule = spy((value, context) => void read(context));
    const form = await openForm({ defaultValues, meta: { step: 1 }, schema: { field: { rule } } });
    return async (step) => {
      const before = rule.calls.length;
      step(form);
      await pass();
      return rule.calls.length - before;
    };
  }
  const set = (path, value) => (form) => form.setValue(path, value);

  it('re-runs a rule for its own value, and not for a blur, a touch or another field', async () => {
    const runs = await watch(() => undefined);
    expect(await runs(set('field', 'y'))).to.equal(1);
    expect(await runs(set('field', 'y'))).to.equal(0);
    expect(await runs(set('other', 2))).to.equal(0);
    expect(await runs((form) => form.blurHandler('field'))).to.equal(0);
  });

  it('follows one leaf of a group, however it is written', async () => {
    const runs = await watch(({ values }) => values.home?.city);
    expect(await runs(set('home.zip', '5003'))).to.equal(0);
    expect(await runs(set('home.city', 'Bergen'))).to.equal(1);
    expect(await runs(set('home', { city: 'Bodø' }))).to.equal(1);
    expect(await runs((form) => form.removeValue('home'))).to.equal(1);
    expect(await runs(set('home.city', 'Oslo'))).to.equal(1);
  });

  it('follows a field that does not exist yet', async () => {
    const runs = await watch(({ values }) => values.later);
    expect(await runs(set('unrelated', 1))).to.equal(0);
    expect(await runs(set('later', 1))).to.equal(1);
  });

  it('follows the keys of a group', async () => {
    const runs = await watch(({ values }) => Object.keys(values.home));
    expect(await runs(set('home.street', 'Storgata'))).to.equal(1);
    expect(await runs((form) => form.removeValue('home.zip'))).to.equal(1);
  });

  it('follows what a sum over rows read, and no more', async () => {
    const runs = await watch(({ values }) => values.rows.reduce((sum, { qty }) => sum + qty, 0));
    expect(await runs(set('rows.1.qty', 5))).to.equal(1);
    expect(await runs(set('rows.1.note', 'Gift'))).to.equal(0);
    expect(await runs(set('rows.2', { qty: 1 }))).to.equal(1);
    expect(await runs((form) => form.removeValue('rows.0'))).to.equal(1);
  });

  it('follows only the branch that was last taken', async () => {
    const runs = await watch(({ values }) => (values.flag ? values.other : values.home.city));
    expect(await runs(set('other', 2))).to.equal(0);
    expect(await runs(set('flag', true))).to.equal(1);
    expect(await runs(set('other', 3))).to.equal(1);
    expect(await runs(set('home.city', 'Bergen'))).to.equal(0);
  });

  it('follows one key of meta', async () => {
    const runs = await watch(({ meta }) => meta.step);
    expect(await runs((form) => form.setMeta({ role: 'admin' }))).to.equal(0);
    expect(await runs((form) => form.setMeta({ step: 2 }))).to.equal(1);
  });

  it('runs once for several changes made together', async () => {
    const runs = await watch(({ values }) => [values.flag, values.other]);
    expect(await runs((form) => form.setValues({ field: 'y', flag: true, other: 2 }))).to.equal(1);
  });

  it('follows parent within its own row, also after the row has moved up', async () => {
    const small = spy((note, { parent }) => parent.qty < 5);
    const schema = { 'rows.*.note': { checkEmpty: true, small } };
    const form = await openForm({ defaultValues, schema, showErrorsOn: 'mount' });
    small.calls.length = 0;
    form.setValue('rows.1.qty', 9);
    expect(small.calls).to.have.length(1);
    form.removeValue('rows.0');
    expect(shown(form)).to.eql(['rows.0.note']);
    form.setValue('rows.0.qty', 1);
    expect(shown(form)).to.eql([]);
  });

  it("leaves a field's other rules alone when only one read the change", async () => {
    const free = byHand();
    const form = await openForm({
      defaultValues,
      schema: { field: { free, differs: (value, { values }) => value !== values.other } },
    });
    await free.last().answer(true);
    form.setValue('other', 2);
    await pass();
    expect(free.runs).to.have.length(1);
  });

  it('follows a read made after an await', async () => {
    const gate = byHand();
    const rule = async (value, { values }) => (await gate()) ?? values.other === 1;
    const form = await openForm({ defaultValues, schema: { field: { rule } } });
    await gate.last().answer();
    expect(form.getState().isValid).to.equal(true);
    form.setValue('other', 2);
    await pass();
    await gate.last().answer();
    expect(form.getState()).to.include({ isValid: false, isValidating: false });
  });

  it('judges by a value that changed before the rule came to read it', async () => {
    const gate = byHand();
    const rule = async (value, { values }) => (await gate()) ?? values.other === 1;
    const form = await openForm({ defaultValues, schema: { field: { rule } } });
    form.setValue('other', 2);
    await pass();
    for (const run of gate.runs) await run.answer();
    expect(form.getState()).to.include({ isValid: false, isValidating: false });
  });

  it('fails a confirmation when the password changes, and clears it when they agree', async () => {
    const form = await openForm({ schema: { again: { match: 'password' } } });
    await fill(form, 'password', 'one');
    await fill(form, 'again', 'one');
    form.setValue('password', 'two');
    expect(shown(form)).to.eql(['again']);
    form.setValue('password', 'one');
    expect(shown(form)).to.eql([]);
  });

  it('follows what when and required read', async () => {
    const form = await openForm({
      defaultValues,
      showErrorsOn: 'mount',
      schema: {
        vat: { required: ({ values }) => values.flag },
        billing: { when: ({ values }) => values.flag, type: { city: ['required'] } },
      },
    });
    expect(shown(form)).to.eql([]);
    form.setValue('flag', true);
    expect(shown(form)).to.eql(['billing.city', 'vat']);
    form.setValue('flag', false);
    expect(form.getState()).to.include({ isValid: true, errorCount: 0 });
  });

  it('gives a rule the starting value as initial', async () => {
    const changed = (value, { initial }) => value !== initial;
    const form = await openForm({ defaultValues, schema: { field: { changed } } });
    expect(form.getState().isValid).to.equal(false);
    form.setValue('field', 'y');
    expect(form.getState().isValid).to.equal(true);
    form.initialize({ field: 'y' });
    expect(form.getState().isValid).to.equal(false);
  });

  it('checks a new row of a list that was set to the same length', async () => {
    const form = await openForm({ defaultValues, schema: { 'rows.*.qty': ['required'] } });
    form.setValue('rows', (rows) => [rows[1], { note: '' }]);
    expect(await form.submit()).to.equal(false);
    expect(shown(form)).to.eql(['rows.1.qty']);
  });

  it('runs one rule for a keystroke among 1,000 fields', async () => {
    const rule = spy();
    const rows = Array.from({ length: 1000 }, () => 'x');
    const form = await openForm({ defaultValues: { rows }, schema: { 'rows.*': { rule } } });
    expect(rule.calls).to.have.length(1000);
    form.setValue('rows.500', 'y');
    await pass();
    expect(rule.calls).to.have.length(1001);
  });
});
