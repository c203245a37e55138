import { expect } from 'chai';
import fc from 'fast-check';
import { createForm, parseFormData, toFormData, Validator } from 'formkeel/core';
import * as packs from 'formkeel/locales';

const holds = (property, numRuns = 300) => fc.assert(property, { seed: 20240117, numRuns });
const locales = { en: 'en', ...packs };

const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));
const anyText = fc.string({ unit: 'grapheme' });
const oddName = fc.oneof(
  fc.string({ unit: 'binary' }),
  textOf(
    [
      ...['.', '.', '.', '[', ']', '["', '"]', '"', "'", '\\', '*', ' ', '[]'],
      ...['a', 'rows', '0', '1', '-1', '1e9', '4294967295', 'length', 'polluted'],
      ...['__proto__', 'constructor', 'prototype', 'toString'],
    ],
    8,
  ),
);
// Adding 0 turns -0, which no one types, into 0.
const number = fc
  .oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -2_000_000, max: 2_000_000 }).map((thousandths) => thousandths / 1000),
  )
  .map((value) => value + 0);
const plain = { noNullPrototype: true };

const builtIns = [Object.prototype, Array.prototype, Function.prototype, Object, Array];
const snapshot = () => builtIns.map((target) => Reflect.ownKeys(target).length);

function expectPlainAndSmall(value) {
  if (typeof value !== 'object' || value === null) return;
  expect(Object.getPrototypeOf(value)).to.be.oneOf([Object.prototype, Array.prototype]);
  expect(Object.keys(value)).to.not.include('__proto__');
  if (Array.isArray(value)) expect(value.length).to.be.at.most(100);
  Object.values(value).forEach(expectPlainAndSmall);
}

describe('any values', () => {
  const schema = {
    note: String,
    price: Number,
    paid: Boolean,
    due: Date,
    sizes: [Number],
    rows: { type: [{ type: { qty: Number, gift: Boolean, tags: [String] } }] },
  };
  const words = anyText.filter((text) => text.trim() !== '');
  const order = fc.record(
    {
      note: words,
      price: number,
      paid: fc.boolean(),
      due: fc.date({
        noInvalidDate: true,
        min: new Date('0001-01-01'),
        max: new Date('9999-12-31'),
      }),
      sizes: fc.array(number, { maxLength: 3 }),
      rows: fc.array(
        fc.record(
          { qty: number, gift: fc.boolean(), tags: fc.array(words, { maxLength: 2 }) },
          plain,
        ),
        { maxLength: 3 },
      ),
    },
    plain,
  );

  for (const [name, locale] of Object.entries(locales)) {
    const validator = new Validator(schema, { locale });

    it(`survive toFormData and validation in ${name}`, () => {
      holds(
        fc.property(order, (values) => {
          const result = validator.validateSync(toFormData(values));
          expect(result.issues).to.eql([]);
          expect(result.values).to.eql(values);
        }),
        100,
      );
    });

    it(`are read as Intl writes them in ${name}, or refused, never misread`, () => {
      const format = new Intl.NumberFormat(name, { maximumFractionDigits: 3 });
      holds(
        fc.property(fc.integer(), fc.constantFrom(1, 100, 1000), (whole, divisor) => {
          const price = whole / divisor;
          const text = format.format(price);
          const { valid, values } = validator.validateSync({ price: text });
          // One point before three digits is the only spelling that has two readings.
          if (!valid) expect(text).to.match(/^-?\d{1,3}\.\d{3}$/);
          else expect(values.price).to.equal(price);
        }),
      );
    });
  }

  it('come back from toFormData under any key', () => {
    const key = fc.oneof(oddName, anyText).filter((text) => {
      return text.isWellFormed() && text !== '__proto__' && text !== '0';
    });
    holds(
      fc.property(key, key, anyText, (outer, inner, text) => {
        const values = { [outer]: { [inner]: [text] } };
        expect(JSON.stringify(parseFormData(toFormData(values)))).to.equal(JSON.stringify(values));
      }),
    );
  });
});

describe('odd input', () => {
  const validator = new Validator({
    a: { type: { rows: [Number] } },
    rows: { type: [{ type: { a: Boolean, length: Date } }], unique: true },
    constructor: { type: String, minLength: 2 },
  });

  it('never makes parseFormData or a Validator throw, balloon or reach a prototype', () => {
    const before = snapshot();
    holds(
      fc.property(fc.array(fc.tuple(oddName, oddName), { maxLength: 8 }), (entries) => {
        const data = new URLSearchParams(entries);
        expectPlainAndSmall(parseFormData(data));
        expectPlainAndSmall(validator.validateSync(data).values);
      }),
      1500,
    );
    expect(snapshot()).to.eql(before);
  });

  it('is either a path that reads back what was written, or refused with a plain Error', () => {
    const before = snapshot();
    holds(
      fc.property(oddName.filter(Boolean), (path) => {
        const form = createForm({});
        try {
          form.setValue(path, 'x');
        } catch (error) {
          expect(error.constructor).to.equal(Error);
          return;
        }
        expect(form.getValue(path)).to.equal('x');
        expectPlainAndSmall(form.getFieldsValue());
      }),
      1500,
    );
    expect(snapshot()).to.eql(before);
  });

  it('is read as a finite number, or kept as typed with a type issue', () => {
    const text = fc.oneof(anyText, textOf([..."0019.,-+e '’٫٬٣９\u00a0\u2212x"], 10));
    holds(
      fc.property(text, fc.constantFrom(...Object.values(locales)), (typed, locale) => {
        const numbers = new Validator({ n: { type: Number, required: true } }, { locale });
        const { valid, values, issues } = numbers.validateSync({ n: typed });
        if (valid) expect(Number.isFinite(values.n)).to.equal(true);
        else if (issues[0].rule === 'type') expect(values.n).to.equal(typed);
        else expect(typed.trim()).to.equal('');
      }),
      1500,
    );
  });

  it('gets a verdict from every built-in rule, whatever its type', () => {
    const strict = new Validator({
      field: {
        ...{ accepted: true, equals: 1, oneOf: [1], match: 'other', number: true, integer: true },
        ...{ min: 1, max: 2, date: true, minLength: 1, maxLength: 2, alpha: true, alphaDash: true },
        ...{ minLengthWithoutSpace: 1, maxLengthWithoutSpace: 2, alphaSpace: true, numeric: true },
        ...{ minUppercase: 1, maxUppercase: 1, minDigits: 1, maxDigits: 1, excludes: ['a'] },
        ...{ pattern: 'a', startsWith: 'a', endsWith: 'a', email: true, url: true, minItems: 1 },
        ...{ maxItems: 2, unique: true, accept: '.png', maxSize: 1 },
      },
    });
    const anything = fc.anything({
      key: fc.constantFrom('a', 'toString', 'valueOf', 'length', 'name', 'size', 'type'),
      maxDepth: 2,
      withBigInt: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
    });
    holds(
      fc.property(anything, (field) => {
        const { valid, errors } = strict.validateSync({ field });
        expect(valid).to.equal(false);
        expect(errors.field).to.be.a('string');
      }),
      1000,
    );
  });
});
