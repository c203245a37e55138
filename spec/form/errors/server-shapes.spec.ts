import { expect } from 'chai';
import { createForm } from 'formkeel/core';
import * as v from 'valibot';
import { z } from 'zod';

const defaultValues = {
  name: '',
  address: { city: '' },
  items: [{ sku: '' }, { sku: '' }],
  tags: ['a', 'b'],
};

function errorsFrom(sent, options = { defaultValues }) {
  const form = createForm(options);
  form.setErrors(sent);
  expect(createForm({ ...options, errors: sent }).getState().errors).to.eql(form.getState().errors);
  return form.getState().errors;
}

describe('errors in the shapes that servers send', () => {
  const both = { 'address.city': 'A', 'items.1.sku': 'B' };
  const schema = z.object({
    address: z.object({ city: z.string().min(1, 'A') }),
    items: z.tuple([z.any(), z.object({ sku: z.string().min(1, 'B') })]),
  });
  const { error } = schema.safeParse(defaultValues);
  const shapes = {
    nested: { address: { city: ['A'] }, items: [null, { sku: 'B' }] },
    'nested, with {} for a good row': { address: { city: ['A'] }, items: [{}, { sku: ['B'] }] },
    'nested, with rows by index': { address: { city: 'A' }, items: { 1: { sku: ['B'] } } },
    'in brackets': { 'address[city]': ['A'], 'items[1][sku]': ['B'] },
    'as objects with a message': {
      address: { city: { type: 'x', message: 'A' } },
      'items.1.sku': [{ code: 'x', message: 'B' }],
    },
    'inside "errors"': { errors: { 'address.city': ['A'], 'items.1.sku': ['B'] } },
    'as Zod’s issues': error.issues,
    'as Zod’s tree': z.treeifyError(error),
    'as Zod’s format': z.formatError(error),
    'as issues that name a field': [
      { field: 'address.city', message: 'A' },
      { path: 'items[1].sku', message: 'B' },
    ],
    'as FastAPI’s': [
      { loc: ['body', 'address', 'city'], msg: 'A' },
      { loc: ['body', 'items', 1, 'sku'], msg: 'B' },
    ],
    'as JSON:API’s': {
      errors: [
        { source: { pointer: '/data/attributes/address/city' }, detail: 'A' },
        { pointer: '#/items/1/sku', detail: 'B' },
      ],
    },
  };
  for (const [shape, sent] of Object.entries(shapes)) {
    it(`reach their fields: ${shape}`, () => expect(errorsFrom(sent)).to.eql(both));
  }

  it('reach their fields from a Standard Schema’s issues', () => {
    const { issues } = v.safeParse(
      v.object({ name: v.pipe(v.string(), v.minLength(1, 'A')) }),
      defaultValues,
    );
    expect(errorsFrom(issues)).to.eql({ name: 'A' });
  });

  it('reach fields that the form does not know of yet', () => {
    expect(errorsFrom(shapes.nested, {})).to.eql(both);
  });

  it('go to the form or the group if they name no field', () => {
    expect(errorsFrom({ formErrors: ['A'], fieldErrors: { name: ['B'] } })).to.eql({
      '': 'A',
      name: 'B',
    });
    expect(errorsFrom({ address: { non_field_errors: ['A'] } })).to.eql({ address: 'A' });
    expect(errorsFrom(['A', { message: 'B' }])).to.eql({ '': 'A' });
  });

  it('tell a list’s own error from that of a row', () => {
    expect(errorsFrom({ tags: ['A'] })).to.eql({ tags: 'A' });
    expect(errorsFrom({ tags: [null, 'A'] })).to.eql({ 'tags.1': 'A' });
  });

  it('leave an object for an i18n library as the message', () => {
    const message = { id: 'taken', values: { max: 3 } };
    expect(errorsFrom({ name: message, address: message, other: message })).to.eql({
      name: message,
      address: message,
      other: message,
    });
  });

  it('still name a field that is called "errors" or "message"', () => {
    const options = { defaultValues: { errors: '', mail: { message: '' } } };
    expect(errorsFrom({ errors: ['A'], mail: { message: 'B' } }, options)).to.eql({
      errors: 'A',
      'mail.message': 'B',
    });
  });
});

describe('setErrors with no paths at all', () => {
  for (const given of [new Error('Offline'), 'Offline']) {
    it(`refuses the whole form, given ${given.constructor.name}`, async () => {
      const form = createForm({ defaultValues, onSubmit: (_, { setErrors }) => setErrors(given) });
      form.setValue('name', 'Ada');
      expect(await form.submit()).to.equal(false);
      expect(form.getState()).to.deep.include({ error: 'Offline', isDirty: true });
    });
  }
});

describe('errors in whatever holds them', () => {
  const caught = (more) =>
    Object.assign(new Error('Try later'), { name: 'ApiError', status: 503, ...more });
  const taken = { name: 'Taken' };
  const holders = {
    'an Error with a name and a status': [caught(), { '': 'Try later' }],
    'an Error with errors': [caught({ errors: { name: ['Taken'] } }), taken],
    "Zod's Error": [z.object({ name: z.string('Taken') }).safeParse({}).error, taken],
    'an Error with a key for a field': [caught({ 'address.city': 'No' }), { 'address.city': 'No' }],
    'a Map': [new Map([['name', 'Taken']]), taken],
    'a problem document': [{ title: 'Invalid', status: 400, errors: { name: ['Taken'] } }, taken],
    "FastAPI's body": [{ detail: [{ loc: ['body', 'name'], msg: 'Taken' }] }, taken],
  };
  for (const [title, [sent, expected]] of Object.entries(holders)) {
    it(`reach their fields from ${title}`, () => {
      expect(errorsFrom(sent)).to.eql(expected);
    });
  }
});
