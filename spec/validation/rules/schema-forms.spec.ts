import { inspect } from 'node:util';
import { expect } from 'chai';
import { Validator } from 'formkeel/core';
import { check, failedRules, faults, file } from '../support/checks.js';

const run = (schema, input, options) => new Validator(schema).validateSync(input, options);

describe('types', () => {
  const upload = file('a.txt');
  const table = [
    [String, 'string', ['a'], [123, true, ['a'], {}]],
    [Number, 'number', [1, 0], ['a', true, Infinity, [1], {}]],
    [Boolean, 'boolean', [true, false], ['maybe', 2, {}]],
    [Date, 'date', [new Date(0)], ['soon', true, {}]],
    [Array, 'array', [[], [1]], [{}, 5]],
    [Object, 'object', [{}, { a: 1 }], [[], 'a', 5]],
    [File, 'file', [upload], ['a.txt', { name: 'a.txt', size: 1, type: '' }]],
  ];
  for (const [type, name, passing, failing] of table) {
    it(`knows ${name} by its constructor and by its name`, () => {
      for (const definition of [type, { type }, { type: name }]) {
        for (const value of [...passing, undefined, null]) {
          expect(failedRules(definition, value), inspect(value)).to.eql([]);
        }
        for (const value of failing) {
          expect(failedRules(definition, value), inspect(value)).to.eql(['type']);
        }
      }
    });
  }

  it('reads text as the declared type', () => {
    const schema = { age: Number, yes: Boolean, ticked: Boolean, no: Boolean, zip: String };
    const input = { age: '42', yes: 'true', ticked: 'on', no: 'false', zip: '007' };
    expect(run(schema, input).values).to.eql({
      age: 42,
      yes: true,
      ticked: true,
      no: false,
      zip: '007',
    });
  });

  it('checks and converts each item of a typed list', () => {
    expect(faults(run({ tags: [String] }, { tags: ['a', 1] }))).to.eql(['tags.1:type']);
    expect(faults(run({ tags: [String] }, { tags: { a: 1 } }))).to.eql(['tags:type']);
    expect(run({ grid: [[Number]] }, { grid: [['1', '2']] }).values).to.eql({ grid: [[1, 2]] });
  });
});

describe('rule strings', () => {
  it('reads names and arguments', () => {
    const rules = ['required', 'minLength:3', 'maxDigits:0'];
    expect(failedRules(rules, '')).to.eql(['required']);
    expect(failedRules(rules, 'a1')).to.eql(['minLength', 'maxDigits']);
    expect(failedRules(rules, 'abc')).to.eql([]);
  });

  it('keeps colons and commas in a text argument', () => {
    expect(failedRules(['startsWith:https://'], 'https://a')).to.eql([]);
    expect(failedRules(['startsWith:https://'], 'https-a')).to.eql(['startsWith']);
    expect(failedRules(['pattern:\\d{1,2}:\\d{2}'], '9:30')).to.eql([]);
    expect(failedRules(['startsWith:007'], '7')).to.eql(['startsWith']);
  });

  it('splits a list argument at commas', () => {
    expect(failedRules(['oneOf:red,green'], 'green')).to.eql([]);
    expect(failedRules(['oneOf:red,green'], 're')).to.eql(['oneOf']);
    expect(failedRules(['excludes:ab,cd'], 'xcd')).to.eql(['excludes']);
  });

  it('reads a number argument the same in every locale', () => {
    expect(failedRules(['min:1.125'], 2, { locale: 'de' })).to.eql([]);
    expect(failedRules(['min:1.125'], 1, { locale: 'de' })).to.eql(['min']);
  });

  it('takes a single rule as a list of one, not as an item type', () => {
    expect(failedRules(['number'], 'abc')).to.eql(['number']);
  });
});

describe('nesting', () => {
  it('checks the fields of a group', () => {
    const schema = { address: { type: { city: { required: true }, zip: Number } } };
    expect(faults(run(schema, { address: { zip: 'x' } }))).to.eql([
      'address.city:required',
      'address.zip:type',
    ]);
  });

  it('checks a list and its rows', () => {
    const schema = {
      items: { type: [{ type: { qty: Number } }], minItems: 3 },
      'items.*.qty': { min: 1 },
    };
    expect(faults(run(schema, { items: [{ qty: 'x' }, { qty: '0' }] }))).to.have.members([
      'items:minItems',
      'items.0.qty:type',
      'items.1.qty:min',
    ]);
  });

  it('allows fields named like rules and options', () => {
    const schema = { row: { type: { type: { required: true }, label: Number, min: Number } } };
    expect(faults(run(schema, { row: { label: 'x', min: 1 } }))).to.eql([
      'row.type:required',
      'row.label:type',
    ]);
  });

  it('checks the children of a missing group', () => {
    const schema = { address: { type: { city: { required: true } } }, 'a.b.c': ['required'] };
    for (const input of [{}, { address: null }]) {
      expect(faults(run(schema, input))).to.eql(['address.city:required', 'a.b.c:required']);
    }
  });

  it('invents no group in the output for optional children', () => {
    expect(run({ address: { type: { city: String } } }, {}).values).to.eql({});
  });

  it('runs the rules of a missing list or group', () => {
    expect(faults(run({ tags: { type: [String], minItems: 1 } }, {}))).to.eql(['tags:minItems']);
    expect(faults(run({ tags: { minItems: 1 } }, {}))).to.eql(['tags:minItems']);
    const contact = { type: { phone: String }, reachable: (group) => Boolean(group?.phone) };
    expect(faults(run({ contact }, {}))).to.eql(['contact:reachable']);
  });

  it("gives a list's own rules the converted items", () => {
    expect(failedRules({ type: [Number], unique: true }, ['1', '1.0'])).to.eql(['unique']);
  });
});

describe('options beside the rules', () => {
  it('trims only where asked, before the rules see the text', () => {
    const schema = { a: { trim: true, maxLength: 1 }, b: String, c: { email: true }, d: ['url'] };
    const input = { a: '\u00a0x ', b: ' x ', c: ' a@example.com ', d: ' https://example.com\n' };
    const { valid, values } = run(schema, input);
    expect(valid).to.equal(true);
    expect(values).to.eql({ a: 'x', b: ' x ', c: 'a@example.com', d: 'https://example.com' });
  });

  it('takes any rule as { value, message }, with true for a missing value', () => {
    const rules = { required: { message: 'Needed' }, min: { value: 0, message: 'Too low' } };
    expect(check(rules, '').errors).to.eql({ field: 'Needed' });
    expect(check(rules, -1).errors).to.eql({ field: 'Too low' });
    expect(check({ required: { value: false, message: 'Needed' } }, '').valid).to.equal(true);
    expect(check({ odd: { value: () => false, message: 'Odd' } }, 1).errors).to.eql({
      field: 'Odd',
    });
  });

  describe('when', () => {
    const schema = {
      billing: { when: ({ values }) => values.separate, type: { city: { required: true } } },
    };

    it('switches a field and its children off, and leaves them out of the output', () => {
      const { valid, values } = run(schema, { separate: false, billing: { city: '' } });
      expect({ valid, values }).to.eql({ valid: true, values: { separate: false } });
    });

    it('leaves them on while it is true', () => {
      expect(faults(run(schema, { separate: true }))).to.eql(['billing.city:required']);
    });

    it('covers children declared by path', () => {
      expect(run({ a: { when: () => false }, 'a.b': ['required'] }, {}).valid).to.equal(true);
    });

    it('is asked row by row', () => {
      const rows = { 'rows.*.note': { required: true, when: ({ parent }) => parent.gift } };
      const result = run(rows, { rows: [{ gift: false }, { gift: true }] });
      expect(faults(result)).to.eql(['rows.1.note:required']);
    });

    it('sees converted values', () => {
      const typed = { vat: { required: true, when: ({ values }) => values.firm }, firm: Boolean };
      expect(run(typed, { firm: 'false' }).valid).to.equal(true);
      expect(run(typed, { firm: 'true' }).valid).to.equal(false);
    });
  });

  describe('copy', () => {
    it("puts another field's rules under the field's own", () => {
      const schema = { b: { copy: 'a', minLength: 2 }, a: { minLength: 5, alpha: true } };
      expect(faults(run(schema, { b: '12' }))).to.eql(['b:alpha']);
    });

    it('follows a chain, and lets a copied rule be switched off', () => {
      const schema = { a: ['required'], b: { copy: 'a' }, c: { copy: 'b' } };
      expect(faults(run({ ...schema, d: { copy: 'c', required: false } }, {}))).to.eql([
        'a:required',
        'b:required',
        'c:required',
      ]);
    });

    it('copies a group with its children, and a nested field by path', () => {
      const schema = {
        home: { type: { city: { required: true } } },
        work: { copy: 'home' },
        born: { copy: 'home.city' },
      };
      expect(faults(run(schema, { home: { city: 'Oslo' } }))).to.eql([
        'work.city:required',
        'born:required',
      ]);
    });
  });

  describe('warn', () => {
    it('gives a warning and never blocks', () => {
      const result = check({ warn: { minLength: { value: 5, message: 'Short' } } }, 'abc');
      expect(result).to.deep.include({ valid: true, errors: {}, warnings: { field: 'Short' } });
    });

    it('takes custom rules, and says nothing when they pass', () => {
      const rules = { warn: { large: (value) => value < 100 || 'Sure?' } };
      expect(check(rules, 500).warnings).to.eql({ field: 'Sure?' });
      expect(check(rules, 5).warnings).to.eql({});
    });

    it('does not hold back the custom rules that block', () => {
      expect(failedRules({ warn: { minLength: 5 }, free: () => false }, 'abc')).to.eql(['free']);
    });
  });
});
