import { expect } from 'chai';
import { z } from 'zod';
import { faults } from '../../validation/support/checks.js';
import { byHand, fakeTime, fill, openForm, pass, shown, typeInto } from '../support/harness.js';

const schema = { name: { required: true, minLength: 3 }, 'home.city': ['required'] };

describe('when an error shows', () => {
  fakeTime();

  const steps = {
    mount: () => undefined,
    change: (form) => form.setValue('name', 'A'),
    blur: (form) => form.blurHandler('name'),
    submit: (form) => form.submit(),
  };
  for (const [index, showErrorsOn] of Object.keys(steps).entries()) {
    it(`waits for ${showErrorsOn} when told to, and is invalid all along`, async () => {
      const form = await openForm({ schema, showErrorsOn });
      for (const [at, [name, step]] of Object.entries(steps).entries()) {
        await step(form);
        expect(shown(form).includes('name'), `after ${name}`).to.equal(at >= index);
        expect(form.getState().isValid).to.equal(false);
      }
    });
  }

  it('shows by default after the field is first left, then live', async () => {
    const form = await openForm({ schema });
    form.setValue('name', 'A');
    expect(shown(form)).to.eql([]);
    form.blurHandler('name');
    expect(shown(form)).to.eql(['name']);
    form.setValue('name', 'Ada');
    expect(shown(form)).to.eql([]);
    form.setValue('name', '');
    expect(faults(form.getState())).to.eql(['name:required']);
  });

  it('lists and counts every issue being shown', async () => {
    const form = await openForm({ schema: { ...schema, code: { minLength: 3, alpha: true } } });
    await fill(form, 'code', '1');
    expect(faults(form.getState())).to.eql(['code:minLength', 'code:alpha']);
    expect(form.getState().errorCount).to.equal(2);
  });

  it("shows a group's own error once one of its fields was left", async () => {
    const form = await openForm({
      schema: { range: { order: ({ from, to }) => from < to } },
      defaultValues: { range: { from: 1, to: 2 } },
    });
    await fill(form, 'range.to', 0);
    expect(shown(form)).to.eql(['range']);
  });

  it('touches and untouches chosen fields, or all', async () => {
    const form = await openForm({
      schema,
      defaultValues: { name: '', home: { city: '' }, note: '' },
    });
    form.setTouches({ name: true });
    expect(shown(form)).to.eql(['name']);
    form.setTouches(true);
    expect(shown(form)).to.eql(['home.city', 'name']);
    expect(form.getState().touches).to.include({ name: true, 'home.city': true, note: true });
    form.setTouches({ name: false });
    expect(shown(form)).to.eql(['home.city']);
    form.setTouches(false);
    expect(shown(form)).to.eql([]);
    expect(form.getState().touches).to.eql({});
  });

  it('shows a warning by the same policy, and lets the submit through', async () => {
    const form = await openForm({ schema: { pin: { warn: { weak: () => 'Weak' } } } });
    form.setValue('pin', '1234');
    expect(form.getState().warnings).to.eql({});
    form.blurHandler('pin');
    expect(form.getState().warnings).to.eql({ pin: 'Weak' });
    expect(form.getState()).to.include({ isValid: true, errorCount: 0 });
    expect(await form.submit()).to.equal(true);
  });

  it('blocks on a schema issue with no path or no field, and shows it', async () => {
    const form = await openForm({
      schema: z.object({}).superRefine((values, context) => {
        context.addIssue({ code: 'custom', message: 'Whole' });
        context.addIssue({ code: 'custom', message: 'Hidden', path: ['no', 'field'] });
      }),
    });
    expect(await form.submit()).to.equal(false);
    expect(form.getState().error).to.equal('Whole');
    expect(form.getState().errors).to.eql({ '': 'Whole', 'no.field': 'Hidden' });
    expect(form.getFieldsValue()).to.eql({});
  });
});

describe('errorDelay', () => {
  fakeTime();
  const open = () => openForm({ schema, showErrorsOn: 'change', errorDelay: 300 });

  it('brings a new error up after a pause in typing, though the form is invalid at once', async () => {
    const form = await open();
    form.setValues({ name: 'Ada', 'home.city': 'Oslo' });
    typeInto(form, 'name', 'Ad');
    expect(form.getState().isValid).to.equal(false);
    await pass(200);
    typeInto(form, 'name', 'A');
    await pass(299);
    expect(shown(form)).to.eql([]);
    await pass(1);
    expect(shown(form)).to.eql(['name']);
  });

  it('keeps an error that is showing, and clears it at once', async () => {
    const form = await open();
    typeInto(form, 'name', 'A');
    await pass(300);
    typeInto(form, 'name', 'Ad');
    expect(shown(form)).to.eql(['name']);
    typeInto(form, 'name', 'Ada');
    expect(shown(form)).to.eql([]);
  });

  for (const [name, action] of Object.entries({
    blur: (form) => form.blurHandler('name'),
    validate: (form) => form.validate(['name']),
    submit: (form) => form.submit(),
  })) {
    it(`is cut short by ${name}`, async () => {
      const form = await open();
      typeInto(form, 'name', 'A');
      await action(form);
      expect(shown(form)).to.include('name');
    });
  }

  it('brings nothing up after a reset', async () => {
    const form = await open();
    typeInto(form, 'name', 'A');
    form.reset();
    await pass(300);
    expect(shown(form)).to.eql([]);
  });
});

describe('validate', () => {
  fakeTime();

  it('resolves like a Validator, and shows everything', async () => {
    const form = await openForm({ schema: { ...schema, age: Number }, showErrorsOn: 'submit' });
    const result = await form.validate();
    expect(result).to.have.all.keys('valid', 'values', 'errors', 'issues', 'warnings');
    expect(faults(result)).to.have.members(['name:required', 'home.city:required']);
    expect(form.getState().errors).to.eql(result.errors);
    expect(form.getState().submitCount).to.equal(0);

    form.setValues({ name: 'Ada', 'home.city': 'Oslo', age: '36' });
    expect((await form.validate()).values).to.eql({ name: 'Ada', home: { city: 'Oslo' }, age: 36 });
  });

  it("gates one step, and leaves the next step's errors hidden", async () => {
    const form = await openForm({ schema });
    expect(faults(await form.validate(['home']))).to.eql(['home.city:required']);
    expect(shown(form)).to.eql(['home.city']);
    form.setValue('home.city', 'Oslo');
    expect((await form.validate(['home'])).valid).to.equal(true);
    expect(shown(form)).to.eql([]);
  });

  it('gates one step of a whole-form Standard Schema', async () => {
    const form = await openForm({
      schema: z.object({ a: z.string(), b: z.string() }),
      debounce: 500,
    });
    expect((await form.validate(['a'])).errors).to.have.all.keys('a');
    expect(shown(form)).to.eql(['a']);
    form.setValue('a', 'x');
    expect((await form.validate(['a'])).valid).to.equal(true);
  });

  it('shows nothing when silent', async () => {
    const form = await openForm({ schema });
    expect((await form.validate(undefined, { silent: true })).errors).to.have.all.keys(
      'name',
      'home.city',
    );
    expect((await form.validate(['name'], { silent: true })).valid).to.equal(false);
    expect(shown(form)).to.eql([]);
  });

  it('does not wait for the check of a field that it was not asked about', async () => {
    const form = await openForm({ schema: { a: { slow: byHand() }, b: ['required'] } });
    form.setValues({ a: 'x', b: 'y' });
    expect((await form.validate(['b'])).valid).to.equal(true);
  });

  it('may be passed straight to onClick', async () => {
    const form = await openForm({ schema });
    await form.validate({ type: 'click', target: {}, preventDefault() {} });
    expect(shown(form)).to.eql(['home.city', 'name']);
  });
});
