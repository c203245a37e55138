import { expect } from 'chai';
import { parseFormData, toFormData, Validator } from 'formkeel/core';
import { faults, file, formData } from '../validation/support/checks.js';

describe('parseFormData', () => {
  it('builds nested values from names', () => {
    const data = formData({
      name: 'Ada',
      'address.city': 'Oslo',
      'items[0].qty': '2',
      'items.1.qty': '3',
      'hosts["example.com"]': 'up',
    });
    expect(parseFormData(data)).to.eql({
      name: 'Ada',
      address: { city: 'Oslo' },
      items: [{ qty: '2' }, { qty: '3' }],
      hosts: { 'example.com': 'up' },
    });
  });

  it('reads URLSearchParams', () => {
    expect(parseFormData(new URLSearchParams('a.b=1&c=x+y'))).to.eql({ a: { b: '1' }, c: 'x y' });
  });

  it('makes a list of a repeated name', () => {
    expect(parseFormData(new URLSearchParams('tag=a&tag=b&tag=c'))).to.eql({
      tag: ['a', 'b', 'c'],
    });
  });

  it('orders rows by index, whatever order they were sent in', () => {
    expect(parseFormData(new URLSearchParams('row.1=b&row.0=a&row.2=c'))).to.eql({
      row: ['a', 'b', 'c'],
    });
  });

  it('keeps files', () => {
    const { photo } = parseFormData(formData({ photo: file('me.png', 'image/png', 5) }));
    expect(photo).to.be.instanceOf(File).and.include({ name: 'me.png', size: 5 });
  });

  it('makes no huge array of an id', () => {
    expect(parseFormData(formData({ 'answers.20240117': 'yes' }))).to.eql({
      answers: { 20240117: 'yes' },
    });
    const { rows } = parseFormData(new URLSearchParams('rows.0=a&rows.4000000000=b'));
    expect(Object.values(rows)).to.eql(['a', 'b']);
    expect(rows.length ?? 2).to.equal(2);
  });

  it('keeps names such as constructor, and never follows __proto__', () => {
    const values = parseFormData(
      new URLSearchParams('constructor=a&toString.b=c&__proto__.admin=1&x[__proto__][admin]=1'),
    );
    expect(values.constructor).to.equal('a');
    expect(values.toString).to.eql({ b: 'c' });
    expect([values.admin, values.x?.admin, {}.admin]).to.eql([undefined, undefined, undefined]);
  });

  it('reads the rest when a name is malformed, or is both a value and a group', () => {
    for (const query of ['a..b=1', 'a[=1', '=1', 'a=1&a.b=2', 'a.b=2&a=1', 'a.0=1&a.length=9']) {
      expect(parseFormData(new URLSearchParams(`${query}&ok=yes`)).ok, query).to.equal('yes');
    }
  });
});

describe('toFormData', () => {
  it('names entries with dots, and quotes keys that need it', () => {
    const data = toFormData({ items: [{ name: 'Pen' }], hosts: { 'example.com': 'up' } });
    expect([...data]).to.eql([
      ['items.0.name', 'Pen'],
      ['hosts["example.com"]', 'up'],
    ]);
  });

  it('is undone by parseFormData', () => {
    const values = { a: '', one: ['x'], many: ['x', 'y'], rows: [{ cells: [['deep']] }] };
    expect(parseFormData(toFormData(values))).to.eql(values);
  });

  it('writes files as files', () => {
    const entries = [...toFormData({ docs: [file('a.txt'), file('b.txt')] }).values()];
    expect(entries.map(({ name }) => name)).to.eql(['a.txt', 'b.txt']);
  });

  it('writes no value as anything but the words null and undefined', () => {
    const texts = [...toFormData({ a: null, b: undefined, c: 'x' }).values()];
    expect(texts.filter(Boolean)).to.eql(['x']);
  });

  for (const locale of ['en', 'de', 'fr', 'de-CH', 'ar-EG', 'hi']) {
    it(`writes numbers that ${locale} reads back the same`, () => {
      const list = [0, 1.234, -12.345, 123.456, 0.001, 1234, 1234.567, 1e21, 1.5e-7];
      const validator = new Validator({ list: [Number] }, { locale });
      expect(validator.validateSync(toFormData({ list })).values).to.eql({ list });
    });
  }
});

describe('limits', () => {
  const many = (count) =>
    new URLSearchParams(Array.from({ length: count }, (_, n) => [`k${n}`, '']));
  const deep = (levels) => new URLSearchParams([[Array(levels).fill('a').join('.'), 'x']]);
  const validator = new Validator({ name: { required: true } });

  it('takes 100,000 entries and 64 levels', () => {
    expect(Object.keys(parseFormData(many(100_000)))).to.have.length(100_000);
    expect(JSON.stringify(parseFormData(deep(64))).split('{')).to.have.length(65);
    expect(faults(validator.validateSync(deep(64)))).to.eql(['name:required']);
  });

  it('makes parseFormData throw past either, naming the limit', () => {
    expect(() => parseFormData(many(100_001))).to.throw(/100,?000/);
    expect(() => parseFormData(deep(65))).to.throw('64');
  });

  it('makes validate answer with one issue for the form, naming the limit', async () => {
    for (const [input, limit] of [
      [many(100_001), /100,?000/],
      [deep(65), /64/],
    ]) {
      const result = await validator.validate(input);
      expect(result.valid).to.equal(false);
      expect(faults(result)).to.eql([':limit']);
      expect(result.errors['']).to.match(limit);
    }
  });

  it('counts a repeated name each time', () => {
    const repeated = new URLSearchParams('a=1&'.repeat(100_001));
    expect(faults(validator.validateSync(repeated))).to.eql([':limit']);
  });

  it('holds for objects too, and runs no rule', () => {
    let runs = 0;
    const counting = new Validator({ 'list.*': { seen: () => void runs++ } });
    let nested = 'x';
    for (let level = 0; level < 10_000; level++) nested = { a: nested };
    const circular = { list: [1] };
    circular.self = circular;

    for (const input of [{ list: Array(100_001).fill(1) }, { list: [1], nested }, circular]) {
      expect(faults(counting.validateSync(input))).to.eql([':limit']);
    }
    expect(runs).to.equal(0);
  });

  it('is not got round by a list that only claims a length', () => {
    const result = new Validator({ list: [String] }).validateSync({ list: Array(2 ** 32 - 1) });
    expect(faults(result)).to.eql([':limit']);
  });
});
