import { expect } from 'chai';
import { fakeTime, fill, openForm, shown } from '../support/harness.js';

const defaultValues = { name: 'Ada', home: { city: 'Oslo', zip: '0150' }, tags: ['a'] };
const schema = { name: ['required'], 'home.city': ['required'] };

describe('reset', () => {
  fakeTime();
  let form;
  beforeEach(async () => {
    form = await openForm({ defaultValues, schema, meta: { step: 1 } });
  });

  it('goes back to the defaults, and forgets touches, errors and submits', async () => {
    await fill(form, 'name', '');
    form.setValues({ extra: 1, 'tags.1': 'b' });
    form.removeValue('home');
    await form.submit();
    form.reset();
    expect(form.getState()).to.deep.include({
      values: defaultValues,
      errors: {},
      touches: {},
      isDirty: false,
      isValid: true,
      submitCount: 0,
    });
    form.setValue('name', '');
    expect(shown(form)).to.eql([]);
  });

  it('goes back to the defaults even after a successful submit', async () => {
    form.setValue('name', 'Bo');
    await form.submit();
    form.reset({ type: 'initial' });
    expect(form.getState()).to.deep.include({
      values: defaultValues,
      isDirty: false,
      isSubmitted: false,
    });
  });

  it('empties each field by its type for clean, and shows no errors', async () => {
    form.setValues({ news: true, age: 36, born: new Date(0) });
    form.reset({ type: 'clean' });
    const { age, born, ...rest } = form.getFieldsValue();
    expect(rest).to.eql({ name: '', home: { city: '', zip: '' }, tags: [], news: false });
    expect([age, born]).to.eql([undefined, undefined]);
    expect(form.getState()).to.include({ isValid: false, errorCount: 0 });
    form.reset();
    expect(form.getFieldsValue()).to.eql(defaultValues);
  });

  it('goes back to the last successful submit for saved, as it was typed', async () => {
    const typed = await openForm({ schema: { age: { type: Number, min: 1 } } });
    for (const age of ['36', '0']) {
      typed.setValue('age', age);
      await typed.submit();
    }
    typed.reset({ type: 'saved' });
    expect(typed.getState()).to.deep.include({ values: { age: '36' }, isDirty: false, errors: {} });
  });

  it('takes the defaults for saved when nothing was saved yet', () => {
    form.setValue('name', 'Bo');
    form.reset({ type: 'saved' });
    expect(form.getFieldsValue()).to.eql(defaultValues);
  });

  it('resets chosen fields only, a group with its children', async () => {
    await fill(form, 'name', '');
    await fill(form, 'home.city', '');
    form.setErrors({ 'home.zip': 'Unknown' });
    form.reset({ fields: ['home'] });
    expect(form.getState()).to.deep.include({
      values: { ...defaultValues, name: '' },
      touches: { name: true },
      isDirty: true,
    });
    expect(shown(form)).to.eql(['name']);
  });

  it("hides a chosen field's errors again after a failed submit", async () => {
    form.setValue('name', '');
    await form.submit();
    form.reset({ type: 'clean', fields: ['name', 'home.city'] });
    expect(form.getValue('home')).to.eql({ city: '', zip: '0150' });
    expect(shown(form)).to.eql([]);
  });

  it('resets a chosen field to what was saved', async () => {
    form.setValue('name', 'Bo');
    await form.submit();
    form.setValues({ name: 'Cy', 'home.city': 'Bergen' });
    form.reset({ type: 'saved', fields: ['name'] });
    expect(form.getChangedValues()).to.eql({ home: { city: 'Bergen' } });
  });
});

describe('dirtiness and new defaults', () => {
  fakeTime();
  const loaded = { name: 'Bo', home: { city: 'Bergen', zip: '5003' }, tags: ['x', 'y'] };
  let form;
  beforeEach(async () => {
    form = await openForm({ defaultValues, schema });
  });

  it('is dirty only while values differ', () => {
    const steps = [
      ['home.city', 'Bergen', true],
      ['home', { city: 'Oslo', zip: '0150' }, false],
      ['tags.1', 'b', true],
      ['tags', ['a'], false],
      ['home', undefined, true],
      ['home.city', 'Oslo', true],
      ['home.zip', '0150', false],
    ];
    for (const [path, value, dirty] of steps) {
      form.setValue(path, value);
      expect(form.getState().isDirty, path).to.equal(dirty);
    }
  });

  it('counts from the last successful submit', async () => {
    form.setValue('name', 'Bo');
    await form.submit();
    expect(form.getState().isDirty).to.equal(false);
    form.setValue('name', 'Ada');
    expect(form.getState().isDirty).to.equal(true);
  });

  it('counts from markSaved, which keeps the defaults and touches', async () => {
    await fill(form, 'name', 'Bo');
    form.markSaved();
    expect(form.getState()).to.deep.include({ isDirty: false, touches: { name: true } });
    form.reset();
    expect(form.getValue('name')).to.equal('Ada');
  });

  it('replaces values and defaults with initialize', async () => {
    await fill(form, 'name', '');
    form.setValue('extra', 1);
    form.initialize(loaded);
    expect(form.getState()).to.deep.include({ values: loaded, isDirty: false, touches: {} });
    form.setValue('name', 'Cy');
    form.reset();
    expect(form.getFieldsValue()).to.eql(loaded);
  });

  it('keeps edited fields with keepDirty, a cleared one too, and fills in the rest', async () => {
    await fill(form, 'home.city', '');
    form.initialize(loaded, { keepDirty: true });
    expect(form.getFieldsValue()).to.eql({ ...loaded, home: { city: '', zip: '5003' } });
    expect(form.getState().isDirty).to.equal(true);
    expect(shown(form)).to.eql(['home.city']);
  });

  it('keeps an edited list whole with keepDirty', () => {
    form.removeValue('tags.0');
    form.initialize(loaded, { keepDirty: true });
    expect(form.getValue('tags')).to.eql([]);
  });

  it('is clean when the new defaults hold what was typed', () => {
    form.setValue('name', 'Bo');
    form.initialize(loaded, { keepDirty: true });
    expect(form.getState().isDirty).to.equal(false);
  });
});
