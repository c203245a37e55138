import { expect } from 'chai';
import { createForm, parseFormData, Validator } from 'formkeel/core';
import { faults } from '../validation/support/checks.js';

function written(path, options = {}) {
  const form = createForm(options);
  form.setValue(path, 'x');
  return form.getFieldsValue();
}

describe('paths', () => {
  it('reads dots and brackets as the same path', () => {
    const form = createForm({ defaultValues: { items: [{ name: 'Pen', tags: [['a', 'b']] }] } });
    expect(form.getValue('items.0.name')).to.equal('Pen');
    expect(form.getValue('items[0].name')).to.equal('Pen');
    expect(form.getValue('items[0].tags[0][1]')).to.equal('b');
  });

  it('reads a bare key in brackets, in a path, a posted name and an error', () => {
    expect(written('user[name]')).to.eql({ user: { name: 'x' } });
    expect(written('hosts[example.com].port')).to.eql({ hosts: { 'example.com': { port: 'x' } } });

    const posted = new URLSearchParams('items[0][sku]=A&user[tags][]=b&user[__proto__][c]=d');
    expect(parseFormData(posted)).to.eql({ items: [{ sku: 'A' }], user: { tags: ['b'] } });

    const form = createForm({ defaultValues: { items: [{ sku: '' }] } });
    form.setErrors({ 'items[0][sku]': 'Unknown' });
    expect(form.getState().errors).to.eql({ 'items.0.sku': 'Unknown' });
  });

  it('reports with dots whatever the input used', () => {
    const validator = new Validator({ 'items[0].name': { required: true } });
    expect(validator.validateSync({ items: [{}] }).errors).to.have.all.keys('items.0.name');

    const form = createForm({ defaultValues: { items: [{ name: '' }] } });
    form.setErrors({ 'items[0].name': 'Taken' });
    form.setTouches({ 'items[0].name': true });
    expect(form.getState().errors).to.eql({ 'items.0.name': 'Taken' });
    expect(form.getState().touches).to.include({ 'items.0.name': true });
  });

  it('addresses a key that holds a dot or a bracket by quoting it', () => {
    expect(written('hosts["example.com"]')).to.eql({ hosts: { 'example.com': 'x' } });
    expect(written('hosts["a[0]"].port')).to.eql({ hosts: { 'a[0]': { port: 'x' } } });
    expect(written('["a.b"]')).to.eql({ 'a.b': 'x' });
  });

  it('quotes such a key in errors', () => {
    const validator = new Validator({ 'hosts["example.com"].port': { min: 1 } });
    const result = validator.validateSync({ hosts: { 'example.com': { port: 0 } } });
    expect(faults(result)).to.eql(['hosts["example.com"].port:min']);
  });

  it('takes names with spaces, dashes and other scripts as they are', () => {
    expect(written('first name')).to.eql({ 'first name': 'x' });
    expect(written('住所.post-code')).to.eql({ 住所: { 'post-code': 'x' } });
  });

  it('matches every item with *, at any depth', () => {
    const validator = new Validator({ 'rows.*.cells.*': { min: 1 } });
    const result = validator.validateSync({ rows: [{ cells: [1, 0] }, { cells: [0] }] });
    expect(faults(result)).to.eql(['rows.0.cells.1:min', 'rows.1.cells.0:min']);
  });

  it('applies both * and one index to that item', () => {
    const validator = new Validator({ 'tags.*': { minLength: 2 }, 'tags.0': { alpha: true } });
    expect(faults(validator.validateSync({ tags: ['1', '2'] }))).to.have.members([
      'tags.0:minLength',
      'tags.0:alpha',
      'tags.1:minLength',
    ]);
  });

  for (const path of ['a..b', 'a.', '.a', 'a[0', 'a["b]', 'a]']) {
    it(`refuses the malformed path ${path} and names it`, () => {
      expect(() => written(path)).to.throw(path);
    });
  }

  it('reads a path through a missing parent or a leaf as no value', () => {
    const form = createForm({ defaultValues: { name: 'Ada', none: null } });
    for (const path of ['a.b.c', 'name.length', 'none.a']) {
      expect(form.getValue(path), path).to.equal(undefined);
    }
    expect(form.getFieldsValue()).to.eql({ name: 'Ada', none: null });
  });
});

describe('a missing parent', () => {
  it('becomes an array for the segment 0', () => {
    expect(written('items.0.name')).to.eql({ items: [{ name: 'x' }] });
  });

  it('becomes an object for any other segment', () => {
    expect(written('answers.1')).to.eql({ answers: { 1: 'x' } });
    expect(written('answers.20240117')).to.eql({ answers: { 20240117: 'x' } });
    expect(written('answers.00')).to.eql({ answers: { '00': 'x' } });
  });

  it('becomes an array when the schema declares one', () => {
    const { tags } = written('tags.1', { schema: { tags: [String] } });
    expect(tags).to.be.an('array').with.length(2);
    expect(tags[1]).to.equal('x');
  });

  it('is not guessed when an object is already there', () => {
    expect(written('answers.0', { defaultValues: { answers: {} } })).to.eql({
      answers: { 0: 'x' },
    });
  });

  it('replaces null', () => {
    expect(written('address.city', { defaultValues: { address: null } })).to.eql({
      address: { city: 'x' },
    });
  });
});

describe('own properties', () => {
  for (const name of ['constructor', 'toString', 'hasOwnProperty', 'valueOf', 'prototype']) {
    it(`treats ${name} as an ordinary field`, async () => {
      const form = createForm({ schema: { [name]: { required: true } } });
      expect(form.getValue(name)).to.equal(undefined);
      expect(faults(await form.validate())).to.eql([`${name}:required`]);
      expect(form.getState().errors[name]).to.be.a('string');

      form.setValue(name, 'x');
      expect(Object.entries(form.getFieldsValue())).to.eql([[name, 'x']]);
      expect((await form.validate()).valid).to.equal(true);
    });
  }

  it('writes constructor.prototype as plain data', () => {
    const values = written('constructor.prototype.polluted');
    expect(JSON.stringify(values)).to.equal('{"constructor":{"prototype":{"polluted":"x"}}}');
    expect({}.polluted).to.equal(undefined);
  });

  for (const path of ['__proto__', '__proto__.polluted', 'a.__proto__.b', 'a["__proto__"].b']) {
    it(`refuses ${path}`, () => {
      expect(() => written(path)).to.throw('__proto__');
      expect({}.polluted).to.equal(undefined);
    });
  }

  it('gives no object a new prototype when parsed JSON holds __proto__', () => {
    const input = JSON.parse('{"a":" x ","__proto__":{"admin":true}}');
    const { values } = new Validator({ a: { trim: true } }).validateSync(input);
    expect(values.admin).to.equal(undefined);

    const form = createForm({ defaultValues: input });
    form.setValue('a', 'y');
    expect(form.getFieldsValue().admin).to.equal(undefined);
  });
});
