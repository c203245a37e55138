import { type } from 'arktype';
import { expect } from 'chai';
import { Validator } from 'formkeel/core';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { check, faults, formData } from '../support/checks.js';

const libraries = {
  Zod: {
    order: z.object({
      name: z.string().min(2),
      rows: z.array(z.object({ qty: z.number().min(1) })),
    }),
    hosts: z.object({ hosts: z.object({ 'example.com': z.number() }) }),
    word: z.string().min(2),
    length: z.string().transform((text) => text.length),
  },
  Yup: {
    order: yup.object({
      name: yup.string().min(2),
      rows: yup.array(yup.object({ qty: yup.number().min(1) })),
    }),
    hosts: yup.object({ hosts: yup.object({ 'example.com': yup.number() }) }),
    word: yup.string().defined().min(2),
    length: yup.mixed().transform((text) => text.length),
  },
  Valibot: {
    order: v.object({
      name: v.pipe(v.string(), v.minLength(2)),
      rows: v.array(v.object({ qty: v.pipe(v.number(), v.minValue(1)) })),
    }),
    hosts: v.object({ hosts: v.object({ 'example.com': v.number() }) }),
    word: v.pipe(v.string(), v.minLength(2)),
    length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
  },
  ArkType: {
    order: type({ name: 'string >= 2', rows: type({ qty: 'number >= 1' }).array() }),
    hosts: type({ hosts: { 'example.com': 'number' } }),
    word: type('string >= 2'),
    length: type('string').pipe((text) => text.length),
  },
};

const run = (schema, input, options) => new Validator(schema, options).validate(input);
const handMade = (validate) => ({ '~standard': { version: 1, vendor: 'spec', validate } });

for (const [library, { order, hosts, word, length }] of Object.entries(libraries)) {
  describe(`a ${library} schema`, () => {
    it('passes a whole form', async () => {
      const values = { name: 'Ada', rows: [{ qty: 1 }] };
      expect(await run(order, values)).to.deep.include({ valid: true, values, issues: [] });
    });

    it('puts each issue at its path, with its own message', async () => {
      const values = { name: 'A', rows: [{ qty: 1 }, { qty: 0 }] };
      const result = await run(order, values);
      const own = (await order['~standard'].validate(values)).issues;
      expect(result.errors).to.have.all.keys('name', 'rows.1.qty');
      expect(Object.values(result.errors)).to.have.members([...own].map(({ message }) => message));
      expect(result.values).to.eql(values);
    });

    it('finds a key that holds a dot', async () => {
      const { errors } = await run(hosts, { hosts: { 'example.com': 'x' } });
      expect(errors).to.have.all.keys('hosts["example.com"]');
    });

    it('is narrowed to the chosen fields', async () => {
      const validator = new Validator(order);
      const input = { name: 'A', rows: [{ qty: 1 }] };
      expect((await validator.validate(input, { fields: ['rows'] })).valid).to.equal(true);
      expect((await validator.validate(input, { fields: ['name'] })).valid).to.equal(false);
    });

    it('checks one field, even when that is empty', async () => {
      for (const name of ['A', '', undefined]) {
        expect((await run({ name: word }, { name })).errors).to.have.all.keys('name');
      }
      expect((await run({ name: word }, { name: 'Ada' })).valid).to.equal(true);
    });

    it("puts a group's issues under the group, beside those of our rules", async () => {
      const schema = { order, 'order.name': { alpha: true }, note: ['required'] };
      const result = await run(schema, { order: { name: '1', rows: [{ qty: 0 }] } });
      expect(result.errors).to.have.all.keys('order.name', 'order.rows.0.qty', 'note');
      expect(result.issues.filter(({ path }) => path === 'order.name')).to.have.length(2);
    });

    it('hands on its transformed output, for a field and for each item', async () => {
      const { values } = await run(
        { a: length, 'list.*': length },
        { a: 'abc', list: ['a', 'ab'] },
      );
      expect(values).to.eql({ a: 3, list: [1, 2] });
    });

    it('reads FormData by the types option', async () => {
      const data = formData({ name: 'Ada', 'rows.0.qty': '1,5' });
      const result = await run(order, data, { types: { 'rows.*.qty': Number }, locale: 'de' });
      expect(result).to.deep.include({
        valid: true,
        values: { name: 'Ada', rows: [{ qty: 1.5 }] },
      });
    });
  });
}

describe('any Standard Schema', () => {
  it('gives an issue with no path to the form', async () => {
    for (const issue of [{ message: 'No' }, { message: 'No', path: [] }]) {
      const schema = handMade(() => ({ issues: [issue] }));
      expect(await run(schema, {})).to.deep.include({ valid: false, errors: { '': 'No' } });
    }
  });

  it('fails for an empty list of issues, with something to show', async () => {
    const result = await run(
      handMade(() => ({ issues: [] })),
      {},
    );
    expect(result.valid).to.equal(false);
    expect(result.errors).to.have.all.keys('');
  });

  it('reads a path that mixes keys and segments', async () => {
    const issues = [{ message: 'No', path: ['rows', { key: 0 }, { key: 'a.b' }] }];
    expect(
      (
        await run(
          handMade(() => ({ issues })),
          {},
        )
      ).errors,
    ).to.eql({ 'rows.0["a.b"]': 'No' });
  });

  it('still fails when an issue names __proto__ or a symbol', async () => {
    for (const key of ['__proto__', Symbol('key')]) {
      const result = await run(
        handMade(() => ({ issues: [{ message: 'No', path: [key] }] })),
        {},
      );
      expect(result.valid).to.equal(false);
      expect(Object.values(result.errors)).to.eql(['No']);
    }
  });

  it('works in validateSync unless it answers with a promise', () => {
    expect(check(libraries.Zod.word, 'A').valid).to.equal(false);
    expect(() => check(libraries.Yup.word, 'Ada')).to.throw('validate');
  });

  it('takes defaults and stripped keys from the output', async () => {
    const schema = z.object({ plan: z.string().default('free') });
    expect((await run(schema, { admin: true })).values).to.eql({ plan: 'free' });
    expect((await run({ plan: schema.shape.plan }, {})).values).to.eql({ plan: 'free' });
  });

  it('keeps what was sent when another field fails', async () => {
    const result = await run({ a: libraries.Zod.length, b: ['required'] }, { a: 'abc' });
    expect(result.values).to.eql({ a: 'abc' });
  });

  it("runs a group's refinement while a later step is blank", async () => {
    const account = z
      .object({ password: z.string(), again: z.string() })
      .refine(({ password, again }) => password === again, { path: ['again'], message: 'Differs' });
    const validator = new Validator({ account, profile: z.object({ name: z.string() }) });
    const input = { account: { password: 'a', again: 'b' } };
    expect((await validator.validate(input, { fields: ['account'] })).errors).to.eql({
      'account.again': 'Differs',
    });
    expect((await validator.validate(input, { fields: ['account.again'] })).errors).to.eql({
      'account.again': 'Differs',
    });
  });

  it('is switched off with its group', async () => {
    const schema = { billing: { when: () => false }, 'billing.city': z.string() };
    expect(faults(await run(schema, {}))).to.eql([]);
  });
});

describe('FormData for a schema that can describe itself', () => {
  const data = () => new URLSearchParams('age=36&zip=007&tags=a&rows.0.qty=2&rows.2.qty=3&gift=on');
  const values = {
    age: 36,
    zip: '007',
    tags: ['a'],
    rows: [{ qty: 2 }, { qty: 3 }],
    gift: true,
    news: false,
  };
  const order = z.object({
    age: z.int(),
    zip: z.string(),
    tags: z.array(z.string()),
    rows: z.array(z.object({ qty: z.number().nullable() })),
    gift: z.boolean(),
    news: z.boolean(),
  });

  it('is converted for Zod', async () => {
    expect(await run(order, data())).to.deep.include({ issues: [], values });
  });

  it('is converted for ArkType', async () => {
    const schema = type({
      age: 'number.integer',
      zip: 'string',
      tags: 'string[]',
      rows: type({ qty: 'number' }).array(),
      gift: 'boolean',
      news: 'boolean',
    });
    expect(await run(schema, data())).to.deep.include({ issues: [], values });
  });

  it('is converted for the schema of one field or group', async () => {
    expect(await run({ ...order.shape }, data())).to.deep.include({ issues: [], values });
  });

  it('is converted as far as possible beside a part that JSON Schema cannot express', async () => {
    const schema = order.extend({ born: z.date().optional() });
    expect(await run(schema, data())).to.deep.include({ issues: [], values });
  });

  it('follows the types option first', async () => {
    const schema = z.object({ born: z.date(), age: z.number() });
    const options = { types: { born: 'date', age: 'number' } };
    const result = await run(schema, formData({ born: '1990-05-01', age: '36' }), options);
    expect(result.values).to.eql({ born: new Date('1990-05-01'), age: 36 });
  });

  it('leaves an empty optional number out, and never makes it 0', async () => {
    const result = await run(z.object({ age: z.number().optional() }), formData({ age: '' }));
    expect(result.valid).to.equal(true);
    expect(result.values.age).to.equal(undefined);
  });

  it('copes with a recursive schema', async () => {
    const node = z.object({ size: z.number(), parts: z.lazy(() => z.array(node)).optional() });
    const result = await run(node, formData({ size: '1', 'parts.0.size': '2' }));
    expect(result.issues).to.eql([]);
    expect(result.values.parts[0].size).to.equal(2);
  });
});
