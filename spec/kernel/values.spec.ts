import { expect } from 'chai';
import { createForm, Validator } from 'formkeel/core';
import { file } from '../validation/support/checks.js';
import { fakeTime, openForm, pass, shown, spy } from '../form/support/harness.js';

const profile = () => ({ name: 'Ada', home: { city: 'Oslo', zip: '0150' }, tags: ['a', 'b', 'c'] });

describe('createForm', () => {
  fakeTime();

  it('starts empty, clean and idle with no options', async () => {
    const state = (await openForm(undefined)).getState();
    const expected = {
      ...{ values: {}, meta: {}, errors: {}, warnings: {}, touches: {}, types: {}, issues: [] },
      ...{ error: undefined, errorCount: 0, isValid: true, isDirty: false, isValidating: false },
      ...{ isSubmitting: false, isSubmitted: false, submitCount: 0, submitError: undefined },
    };
    for (const [key, value] of Object.entries(expected)) expect(state[key], key).to.eql(value);
  });

  it('knows its validity at once, having nothing to mount', () => {
    const schema = { name: ['required'] };
    expect(createForm({ schema }).getState().isValid).to.equal(false);
    expect(createForm({ schema, defaultValues: { name: 'Ada' } }).getState().isValid).to.equal(
      true,
    );
  });

  it('starts from default errors and touches, keyed by path', async () => {
    const form = await openForm({
      schema: { 'home.city': { required: true, message: 'City?' } },
      defaultErrors: { name: 'Taken' },
      defaultTouches: { 'home.city': true },
    });
    expect(form.getState().errors).to.eql({ name: 'Taken', 'home.city': 'City?' });
    expect(form.getState().touches).to.eql({ 'home.city': true });
  });

  it('takes a Validator as its schema, with the messages and rules it was given', async () => {
    const schema = new Validator(
      { name: ['slug'] },
      { customRules: { slug: { test: () => false } }, errorMessages: { name: 'Not a slug' } },
    );
    const form = await openForm({ schema, defaultValues: profile(), showErrorsOn: 'mount' });
    expect(form.getState().errors).to.eql({ name: 'Not a slug' });
  });

  it('names the type of each value by path', async () => {
    const defaultValues = { a: '', n: 1, b: true, d: new Date(0), f: file('a'), g: { list: [1] } };
    const form = await openForm({ defaultValues });
    expect(form.getState().types).to.include({
      ...{ a: 'string', n: 'number', b: 'boolean', d: 'date', f: 'file' },
      ...{ 'g.list': 'array', 'g.list.0': 'number' },
    });
    form.setValue('a', 5);
    expect(form.getState().types.a).to.equal('number');
  });
});

describe('writing values', () => {
  fakeTime();
  let form;
  beforeEach(async () => {
    form = await openForm({ defaultValues: profile() });
  });

  it('shows a write to every reader at once', () => {
    form.setValue('home.city', 'Bergen');
    expect(form.getValue('home.city')).to.equal('Bergen');
    expect(form.getFieldsValue().home.city).to.equal('Bergen');
    expect(form.getState().values.home.city).to.equal('Bergen');
    expect(form.getFormData().get('home.city')).to.equal('Bergen');
  });

  it('gives an updater the latest value', () => {
    form.setValue('tags', (tags) => [...tags, 'd']);
    form.setValue('tags', (tags) => tags.slice(2));
    expect(form.getValue('tags')).to.eql(['c', 'd']);
  });

  it('touches a field only when asked', () => {
    form.setValue('name', 'Bo');
    form.setValue('home.city', 'Bergen', { touch: true });
    expect(form.getState().touches).to.eql({ 'home.city': true });
  });

  it('replaces a group whole', () => {
    form.setValue('home.zip', '5003');
    form.setValue('home', { city: 'Bergen' });
    expect(form.getValue('home')).to.eql({ city: 'Bergen' });
  });

  it('sets many paths and leaves the rest alone', () => {
    form.setValues({ 'home.city': 'Bergen', 'tags[1]': 'x' });
    expect(form.getFieldsValue()).to.eql({
      name: 'Ada',
      home: { city: 'Bergen', zip: '0150' },
      tags: ['a', 'x', 'c'],
    });
  });

  it('adds rows at the end of a list, and leaves the caller’s list alone', () => {
    const before = form.getValue('tags');
    form.setValues({ 'tags.0': 'z', 'tags.3': 'd', 'tags.4': undefined, 'tags.6': 'g' });
    expect(form.getValue('tags')).to.eql(['z', 'b', 'c', 'd', undefined, undefined, 'g']);
    expect(before).to.eql(['a', 'b', 'c']);
  });

  it('removes keys, and ignores a path that is not there', () => {
    form.removeValue('name', 'home.zip', 'no.such');
    expect(form.getFieldsValue()).to.eql({ home: { city: 'Oslo' }, tags: ['a', 'b', 'c'] });
  });

  it('removes the items that were named, and leaves no holes', () => {
    form.removeValue('tags.0', 'tags.1');
    expect(form.getValue('tags')).to.eql(['c']);
  });

  it("moves a row's error and touch up when the row before it is removed", () => {
    form.setErrors({ 'tags.0': 'First', 'tags.2': 'Third' });
    form.setTouches({ 'tags.2': true });
    form.removeValue('tags.0');
    expect(form.getState().errors).to.eql({ 'tags.1': 'Third' });
    expect(form.getState().touches).to.eql({ 'tags.1': true });
  });

  it('keeps a cleared value cleared, in the payload too', async () => {
    const onSubmit = spy();
    form.setValues({ name: '', 'home.city': undefined });
    await form.submit({ onSubmit });
    const [{ name, home }] = onSubmit.calls[0];
    expect([name, home.city, form.getValue('home.city')]).to.eql(['', undefined, undefined]);
  });

  it('takes a change or blur event by name, else by id', () => {
    form.changeHandler({
      target: { name: 'home.city', id: 'other', type: 'text', value: 'Bergen' },
    });
    form.changeHandler({ target: { name: '', id: 'name', type: 'text', value: 'Bo' } });
    form.blurHandler({ target: { name: '', id: 'name' } });
    expect(form.getFieldsValue()).to.deep.include({
      name: 'Bo',
      home: { city: 'Bergen', zip: '0150' },
    });
    expect(form.getState().touches).to.eql({ name: true });
  });

  it('lets actions be called apart from the form', () => {
    const { setValue, getValue, reset } = form;
    setValue('name', 'Bo');
    expect(getValue('name')).to.equal('Bo');
    reset({ type: 'click', target: {}, preventDefault() {} });
    expect(getValue('name')).to.equal('Ada');
  });

  describe('getChangedValues', () => {
    it('gives values as the rules saw them, without the fields that are switched off', async () => {
      const account = await openForm({
        defaultValues: { email: 'a@x.io', age: '1', name: 'Ada', firm: { vat: 'NO1' } },
        schema: { email: 'email', age: Number, name: { trim: true }, 'firm.vat': { when: false } },
      });
      account.setValues({ email: ' b@x.io ', name: 'Ada ', 'firm.vat': 'junk' });
      expect(account.getChangedValues()).to.eql({ email: 'b@x.io' });
      account.setValue('age', '2');
      expect(account.getChangedValues()).to.eql({ email: 'b@x.io', age: 2 });
    });

    it('is empty until something differs', () => {
      form.setValue('name', 'Bo');
      form.setValue('name', 'Ada');
      expect(form.getChangedValues()).to.eql({});
    });

    it('gives edited leaves, whole arrays, and null for what was removed', () => {
      form.setValues({ 'home.city': 'Bergen', 'tags.1': 'x', age: 36 });
      form.removeValue('name');
      expect(form.getChangedValues()).to.eql({
        name: null,
        home: { city: 'Bergen' },
        tags: ['a', 'x', 'c'],
        age: 36,
      });
    });

    it('gives cleared text as empty, and a removed group as null', () => {
      form.setValues({ name: '', home: undefined });
      expect(form.getChangedValues()).to.eql({ name: '', home: null });
    });

    it('counts from the last save', () => {
      form.setValue('name', 'Bo');
      form.markSaved();
      form.setValue('home.zip', '5003');
      expect(form.getChangedValues()).to.eql({ home: { zip: '5003' } });
    });
  });
});

describe('listeners', () => {
  fakeTime();

  it('hear once of setValues, with everything in place', async () => {
    const form = await openForm({ schema: { a: ['required'], b: { match: 'a' } } });
    const heard = [];
    form.subscribe(() => heard.push([form.getState().values, form.getState().isValid]));
    form.setValues({ a: 1, b: 1 });
    await pass();
    expect(heard).to.eql([[{ a: 1, b: 1 }, true]]);
  });

  it('hear nothing of a write that changes nothing, or after leaving', async () => {
    const form = await openForm({ defaultValues: profile() });
    const listener = spy();
    const leave = form.subscribe(listener);
    form.setValue('name', 'Ada');
    await pass();
    leave();
    form.setValue('name', 'Bo');
    await pass();
    expect(listener.calls).to.eql([]);
  });

  it('may write from inside a notification', async () => {
    const form = await openForm({ defaultValues: { qty: 1, total: 5 } });
    form.subscribe(() => form.setValue('total', form.getValue('qty') * 5));
    form.setValue('qty', 3);
    await pass();
    expect(form.getState().values).to.eql({ qty: 3, total: 15 });
  });

  it('get the same state until it changes, and unchanged parts after', async () => {
    const form = await openForm({ defaultValues: profile(), defaultErrors: { tags: 'Too many' } });
    const before = form.getState();
    const { errors, touches, values } = before;
    expect(form.getState()).to.equal(before);
    form.setValue('name', 'Bo');
    expect(form.getState()).to.not.equal(before);
    expect(form.getState().values).to.not.equal(values);
    expect(form.getState().errors).to.equal(errors);
    expect(form.getState().touches).to.equal(touches);
  });

  it('can compare an earlier state with the present one', async () => {
    const form = await openForm({ defaultValues: profile() });
    const before = form.getState();
    form.setValue('name', 'Bo');
    expect([before.values.name, before.isDirty]).to.eql(['Ada', false]);
  });

  it('tells onChange of values only', async () => {
    const onChange = spy();
    const form = await openForm({ defaultValues: { a: 1, b: 1 }, onChange });
    form.setTouches(true);
    form.setMeta({ step: 2 });
    form.setErrors({ a: 'No' });
    form.setValues({ a: 2, b: 2 });
    await pass();
    expect(onChange.calls.map(([values]) => values)).to.eql([{ a: 2, b: 2 }]);
  });
});

describe('meta', () => {
  fakeTime();

  it('is patched, reaches rules, and is never dirty or submitted', async () => {
    const onSubmit = spy();
    const form = await openForm({
      defaultValues: { note: '' },
      meta: { step: 2, role: 'admin' },
      schema: { note: { required: ({ meta }) => meta.step === 2 } },
      showErrorsOn: 'mount',
      onSubmit,
    });
    expect(shown(form)).to.eql(['note']);
    form.setMeta({ step: 1 });
    expect(form.getState().meta).to.eql({ step: 1, role: 'admin' });
    expect(form.getState()).to.include({ isDirty: false, isValid: true });
    await form.submit();
    expect(onSubmit.calls[0][0]).to.eql({ note: '' });
  });
});
