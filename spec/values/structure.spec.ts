import { expect } from 'chai';
import { createForm, Validator } from 'formkeel/core';
import { file, frozen } from '../validation/support/checks.js';

class Money {
  cents = 100;
}

const leaves = {
  Date: () => new Date(0),
  File: () => file('a.txt'),
  Map: () => new Map([['a', 1]]),
  'class instance': () => new Money(),
};

function isDirtyAfter(start, next) {
  const form = createForm({ defaultValues: { field: start } });
  form.setValue('field', next);
  return form.getState().isDirty;
}

describe('structure and leaves', () => {
  for (const [kind, make] of Object.entries(leaves)) {
    it(`never clones a ${kind}`, async () => {
      const leaf = make();
      const submitted = [];
      const form = createForm({
        defaultValues: { group: { leaf, other: '' } },
        onSubmit: (values) => submitted.push(values),
      });
      form.setValue('group.other', 'x');
      await form.submit();
      form.reset();
      expect(submitted[0].group.leaf).to.equal(leaf);
      expect(form.getState().values.group.leaf).to.equal(leaf);
    });
  }

  it('treats an object with no prototype as structure', () => {
    const address = Object.assign(Object.create(null), { city: 'Oslo', zip: '0150' });
    const form = createForm({ defaultValues: { address } });
    form.setValue('address.city', 'Bergen');
    expect({ ...form.getValue('address') }).to.eql({ city: 'Bergen', zip: '0150' });
  });

  it("never changes the caller's objects", () => {
    const defaults = frozen({ address: { city: 'Oslo' }, tags: ['a', 'b'] });
    const given = frozen({ name: 'Pen' });
    const form = createForm({ defaultValues: defaults });
    form.setValue('address.city', 'Bergen');
    form.removeValue('tags.0');
    form.setValue('item', given);
    form.setValue('item.name', 'Ink');
    expect(form.getValue('item')).to.eql({ name: 'Ink' });
    expect(defaults).to.eql({ address: { city: 'Oslo' }, tags: ['a', 'b'] });
  });

  it('converts and trims into a copy of the input', () => {
    const input = frozen({ rows: [{ qty: '2', name: ' Pen ' }] });
    const validator = new Validator({ 'rows.*.qty': Number, 'rows.*.name': { trim: true } });
    expect(validator.validateSync(input).values).to.eql({ rows: [{ qty: 2, name: 'Pen' }] });
  });

  it('shares unchanged branches between snapshots, and leaves old ones as they were', () => {
    const form = createForm({ defaultValues: { a: { x: 1 }, rows: [{ n: 1 }, { n: 2 }] } });
    const before = form.getState().values;
    form.setValue('rows.1.n', 3);
    const after = form.getState().values;
    expect(after.a).to.equal(before.a);
    expect(after.rows[0]).to.equal(before.rows[0]);
    expect(after.rows).to.eql([{ n: 1 }, { n: 3 }]);
    expect(before.rows).to.eql([{ n: 1 }, { n: 2 }]);
  });

  it('gives plain data', () => {
    const form = createForm({ defaultValues: { rows: [{ n: 1 }] } });
    form.setValue('rows.0.n', 2);
    expect(structuredClone(form.getState().values)).to.eql({ rows: [{ n: 2 }] });
  });

  it('lets a group become a leaf, a list and a group again', () => {
    const form = createForm({ defaultValues: { field: { a: 1 } } });
    form.setValue('field.a', 2);
    for (const value of ['text', [1], null, { b: 1 }]) {
      form.setValue('field', value);
      expect(form.getFieldsValue()).to.eql({ field: value });
      expect(form.getValue('field.a')).to.equal(undefined);
    }
  });
});

describe('equality, as dirtiness sees it', () => {
  const picked = file('a.txt');
  const rows = [
    ['a Date with the same time', new Date(5), new Date(5), false],
    ['a Date with another time', new Date(5), new Date(6), true],
    ['the same File', picked, picked, false],
    ['a File that only looks the same', picked, file('a.txt'), true],
    ['an equal Map', new Map(), new Map(), true],
    ['an equal class instance', new Money(), new Money(), true],
    ['equal structure', { a: [1, { b: 2 }] }, { a: [1, { b: 2 }] }, false],
    ['keys in another order', { a: 1, b: 2 }, { b: 2, a: 1 }, false],
    ['items in another order', [1, 2], [2, 1], true],
    ['one more empty item', ['a'], ['a', ''], true],
    ['a key removed', { a: 1, b: 2 }, { a: 1 }, true],
    ['empty text for no value', undefined, '', false],
    ['no value for empty text', '', undefined, false],
    ['empty text for null', null, '', false],
    ['empty text under a new key', { a: 1 }, { a: 1, b: '' }, false],
    ['0 for no value', undefined, 0, true],
    ['empty text for 0', 0, '', true],
    ['NaN for NaN', NaN, NaN, false],
  ];
  for (const [name, start, next, dirty] of rows) {
    it(`counts ${name} as ${dirty ? 'a change' : 'no change'}`, () => {
      expect(isDirtyAfter(start, next)).to.equal(dirty);
    });
  }
});
