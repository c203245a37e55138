import { expect } from 'chai';
import { Validator, toFormData } from 'formkeel/core';
import { z } from 'zod';

const payment = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('card'), save: z.boolean(), ref: z.number() }),
  z.strictObject({ kind: z.literal('bank'), ref: z.string(), tags: z.array(z.string()) }),
]);

describe('values that a Zod schema accepts, once posted', () => {
  const cases = {
    'null for text': [z.string().nullable(), null],
    'null for a URL': [z.url().nullable(), null],
    'null for a choice': [z.enum(['s', 'm']).nullable(), null],
    'null for a file': [z.file().nullable(), null],
    'null for a list': [z.array(z.string()).min(1).nullable(), null],
    'null for a group': [z.object({ a: z.string() }).nullable(), null],
    'empty text that is allowed': [z.url().or(z.literal('')).optional(), ''],
    'an empty list that could be null': [z.array(z.string()).nullable(), []],
    'an empty group': [z.object({ a: z.string().optional() }), {}],
    'an empty record': [z.record(z.string(), z.number()), {}],
    'an empty row': [z.array(z.object({ a: z.number().optional() })), [{}, { a: 1 }]],
    'a row of an empty list': [z.array(z.object({ a: z.array(z.string()) })), [{ a: [] }]],
    'a row that is null': [z.array(z.object({ a: z.string() }).nullable()), [null, { a: 'x' }]],
    'no list, where one may not be empty': [z.array(z.string()).min(1).optional(), undefined],
    'no tick, where only a tick will do': [z.literal(true).optional(), undefined],
    'no text, where that could be null': [z.string().nullish(), undefined],
    'no group': [z.object({ on: z.boolean() }).optional(), undefined],
    'one member of a union': [payment, { kind: 'card', save: false, ref: 7 }],
    'the other member': [payment, { kind: 'bank', ref: '007', tags: [] }],
  };
  for (const [title, [schema, field]] of Object.entries(cases)) {
    it(`come back the same: ${title}`, () => {
      const values = field === undefined ? {} : { field };
      const validator = new Validator(z.object({ field: schema }));
      expect(validator.validateSync(toFormData(values))).to.deep.include({ valid: true, values });
    });
  }
});

describe('inputs left blank in a page with no scripts', () => {
  const post = (schema, query) => new Validator(schema).validateSync(new URLSearchParams(query));

  it('are absent where that is allowed and empty text is not', () => {
    const schema = z.object({
      site: z.url().optional(),
      size: z.enum(['s']).optional(),
      note: z.string().optional(),
    });
    expect(post(schema, 'site=&size=&note=').values).to.eql({ note: '' });
  });

  it('are null where a choice or a file that posts nothing may be', () => {
    const schema = z.object({ size: z.enum(['s']).nullable(), cv: z.file().nullable() });
    expect(post(schema, '').values).to.eql({ size: null, cv: null });
  });

  it('fail where they are required, and are sent back as they were', () => {
    const { errors, values } = post(z.object({ site: z.url() }), 'site=');
    expect([Object.keys(errors), values]).to.eql([['site'], { site: '' }]);
  });

  it('get the message of the member that a checkbox has chosen', () => {
    const schema = z.discriminatedUnion('isFirm', [
      z.object({ isFirm: z.literal(true), vat: z.string().min(1, 'Enter VAT') }),
      z.object({ isFirm: z.literal(false) }),
    ]);
    expect(post(schema, 'isFirm=on&vat=').errors).to.eql({ vat: 'Enter VAT' });
    expect(post(schema, 'vat=').values).to.eql({ isFirm: false });
  });

  it('leave out a group whose own schema is optional', () => {
    const billing = z.object({ street: z.string() }).optional();
    expect(post({ billing }, '')).to.deep.include({ valid: true, values: {} });
  });

  it('have the fields of an empty row checked, with a rules schema', () => {
    const schema = { rows: { type: [{ type: { gift: Boolean, qty: Number } }] } };
    expect(post(schema, 'rows.0=').values).to.eql({ rows: [{ gift: false }] });
  });
});
