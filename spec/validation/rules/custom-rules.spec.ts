import { inspect } from 'node:util';
import { expect } from 'chai';
import { createForm, Validator } from 'formkeel/core';
import { spy } from '../../form/support/harness.js';
import { check, failedRules, faults } from '../support/checks.js';

// What React makes of <b>Taken</b>, as far as anything outside React can tell.
const element = { $$typeof: Symbol.for('react.transitional.element'), type: 'b', props: {} };

async function judge(rule, onError = spy()) {
  const form = createForm({
    defaultValues: { field: 'x' },
    schema: { field: { rule } },
    errorMessages: { field: { rule: 'Fallback' } },
    onError,
  });
  return form.validate();
}

describe('what a custom rule returns', () => {
  const table = [
    ...[true, undefined, null, '', []].map((result) => [result, []]),
    [false, ['Fallback']],
    ['Taken', ['Taken']],
    [new Error('Taken'), ['Taken']],
    [element, [element]],
    [
      ['One', new TypeError('Two'), element],
      ['One', 'Two', element],
    ],
  ];
  for (const [result, messages] of table) {
    const name = inspect(result, { depth: 0, breakLength: Infinity }).split('\n')[0];
    it(`${messages.length ? 'fails' : 'passes'} for ${name}, at once or later`, async () => {
      for (const rule of [() => result, async () => result]) {
        const { valid, issues } = await judge(rule);
        expect(valid).to.equal(messages.length === 0);
        expect(issues).to.eql(
          messages.map((message) => ({ path: 'field', rule: 'rule', message })),
        );
      }
    });
  }

  for (const [name, result] of [
    ['a RegExp match', 'x'.match(/x/)],
    ['0', 0],
    ['1', 1],
    ['an object', { valid: true }],
    ['a list of numbers', [1]],
  ]) {
    it(`reports ${name} as a mistake, and does not pass`, async () => {
      const onError = spy();
      expect((await judge(() => result, onError)).valid).to.equal(false);
      expect(onError.calls[0][0].message).to.include('field').and.include('rule');
    });
  }

  it('fails as "could not be checked" when it throws or rejects, and reports why', async () => {
    const failure = new Error('Database password rejected');
    const throwing = () => {
      throw failure;
    };
    for (const rule of [throwing, () => Promise.reject(failure)]) {
      const onError = spy();
      const { valid, errors } = await judge(rule, onError);
      expect(valid).to.equal(false);
      expect(errors.field).to.include('could not be checked').and.not.include('password');
      expect(onError.calls[0][0]).to.equal(failure);
    }
  });
});

describe('what a custom rule is given', () => {
  it('gets the converted value and its context', async () => {
    let seen;
    const look = (value, { values, parent, meta, path, label, signal }) => {
      seen = { value, currency: values.currency, sku: parent.sku, role: meta.role, path, label };
      seen.aborted = signal.aborted;
    };
    const validator = new Validator({ 'rows.*.qty': { type: Number, label: 'Quantity', look } });
    await validator.validate(
      { currency: 'EUR', rows: [{ sku: 'pen', qty: '2' }] },
      { meta: { role: 'admin' } },
    );
    expect(seen).to.eql({
      value: 2,
      currency: 'EUR',
      sku: 'pen',
      role: 'admin',
      path: 'rows.0.qty',
      label: 'Quantity',
      aborted: false,
    });
  });

  it('reads other fields as their declared types', () => {
    const schema = {
      to: { type: Number, after: (to, { values }) => to > values.from && values.from === 9 },
      from: Number,
    };
    expect(faults(new Validator(schema).validateSync({ from: '9', to: '10' }))).to.eql([]);
  });

  it('has the root as the parent of a top field, and an empty meta when none is given', () => {
    const look = (value, { parent, meta }) => `${parent.field} ${meta.role}`;
    expect(check({ look }, 'x').errors).to.eql({ field: 'x undefined' });
  });

  it('can use values as ordinary data', async () => {
    const defaultValues = { field: 'x', rows: [{ n: 1 }, { n: 2 }], day: new Date(5) };
    const look = (value, { values }) =>
      [
        Array.isArray(values.rows),
        values.rows.reduce((sum, row) => sum + row.n, 0),
        JSON.stringify([...values.rows]),
        Object.keys(values),
        'day' in values,
        values.day.getTime(),
      ].join(' ');
    const schema = { field: { look } };
    const expected = { field: 'true 3 [{"n":1},{"n":2}] field,rows,day true 5' };
    expect(new Validator(schema).validateSync(defaultValues).errors).to.eql(expected);
    expect((await createForm({ schema, defaultValues }).validate()).errors).to.eql(expected);
  });
});

describe('a function under a built-in name', () => {
  it('is a custom rule with that name and its message', () => {
    const rules = { email: (value) => value.endsWith('@intranet') };
    expect(failedRules(rules, 'ada@intranet')).to.eql([]);
    expect(check(rules, 'ada@example.com').issues).to.eql(check({ email: true }, 'x').issues);
  });

  it('gets a whole sentence though it has no argument to show', () => {
    for (const rule of ['min', 'minLength', 'oneOf', 'maxSize', 'match']) {
      const { errors } = check({ [rule]: () => false }, 'x');
      expect(errors.field, rule)
        .to.be.a('string')
        .and.not.match(/undefined|NaN|=>|true/);
    }
  });
});

describe('customRules', () => {
  const customRules = {
    slug: { test: (value) => /^[a-z-]+$/.test(value), message: 'Not a slug' },
    prefix: { test: (value, { arg }) => value.startsWith(arg), message: ({ arg }) => `No ${arg}` },
  };

  it('registers a rule for objects and rule strings', () => {
    for (const rules of [{ slug: true }, ['slug']]) {
      expect(check(rules, 'A B', { customRules }).issues).to.eql([
        { path: 'field', rule: 'slug', message: 'Not a slug' },
      ]);
      expect(failedRules(rules, 'a-b', { customRules })).to.eql([]);
      expect(failedRules(rules, '', { customRules })).to.eql([]);
    }
    expect(failedRules({ slug: false }, 'A B', { customRules })).to.eql([]);
  });

  it('hands the argument to the test and the message', () => {
    for (const rules of [{ prefix: 'a:b' }, ['prefix:a:b'], { prefix: { value: 'a:b' } }]) {
      expect(check(rules, 'x', { customRules }).errors).to.eql({ field: 'No a:b' });
      expect(failedRules(rules, 'a:b!', { customRules })).to.eql([]);
    }
  });

  it('takes an async test', async () => {
    const options = { customRules: { free: { test: async () => false, message: 'Taken' } } };
    const result = await new Validator({ user: ['free'] }, options).validate({ user: 'ada' });
    expect(result.errors).to.eql({ user: 'Taken' });
  });

  it("overrides a built-in rule's message and keeps its test", () => {
    const options = { customRules: { required: { message: 'Needed' } } };
    expect(check(['required'], '', options).errors).to.eql({ field: 'Needed' });
    expect(failedRules(['required'], 'x', options)).to.eql([]);
  });

  it("overrides a built-in rule's test and keeps its message", () => {
    const options = { customRules: { email: { test: (value) => value.endsWith('@intranet') } } };
    expect(failedRules(['email'], 'ada@intranet', options)).to.eql([]);
    expect(check(['email'], 'ada@example.com', options).errors).to.eql(
      check(['email'], 'x').errors,
    );
  });

  it('overrides the test of required', () => {
    const options = { customRules: { required: { test: (value) => !!value && value !== '-' } } };
    expect(failedRules(['required'], '-', options)).to.eql(['required']);
    expect(failedRules(['required'], '', options)).to.eql(['required']);
  });

  it('does not leak into other validators', () => {
    const rules = { email: true };
    expect(failedRules(rules, 'x', { customRules: { email: { test: () => true } } })).to.eql([]);
    expect(failedRules(rules, 'x')).to.eql(['email']);
  });
});
