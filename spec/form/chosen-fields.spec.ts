import { type } from 'arktype';
import { expect } from 'chai';
import { Validator, createForm } from 'formkeel/core';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';

const addresses = {
  Zod: z.object({ address: z.object({ city: z.string() }) }),
  Yup: yup.object({
    address: yup.object({ city: yup.string().required() }).default(undefined).required(),
  }),
  Valibot: v.object({ address: v.object({ city: v.string() }) }),
  ArkType: type({ address: { city: 'string' } }),
};

const checkers = {
  'a Validator': (schema, values, fields, onError?) =>
    new Validator(schema, { onError }).validate(values, { fields }),
  'a form': (schema, defaultValues, fields, onError?) =>
    createForm({ schema, defaultValues, onError }).validate(fields),
};

function fail() {
  throw new Error('Out of order');
}

for (const [checker, validate] of Object.entries(checkers)) {
  describe(`chosen fields, checked by ${checker}`, () => {
    for (const [library, schema] of Object.entries(addresses)) {
      it(`fail when ${library} finds no group to look for them in`, async () => {
        for (const values of [{}, { address: null }, { address: 'Oslo' }]) {
          const { valid, errors } = await validate(schema, values, ['address.city']);
          expect(valid).to.equal(false);
          expect(errors).to.have.all.keys('address');
        }
      });
    }

    it('fail when their group is missing and has a schema of its own', async () => {
      const schema = { address: z.object({ city: z.string() }) };
      expect((await validate(schema, {}, ['address.city'])).errors).to.have.all.keys('address');
    });

    it('name a missing group once, however many of them are in it', async () => {
      const schema = z.object({ a: z.object({ b: z.object({ c: z.string(), d: z.string() }) }) });
      const { issues } = await validate(schema, {}, ['a.b.c', 'a.b.d']);
      expect(issues.map(({ path }) => path)).to.eql(['a']);
    });

    it('fail when the schema around them throws', async () => {
      const schema = { '~standard': { version: 1, vendor: 'test', validate: fail } };
      const reported = [];
      const result = await validate(schema, { city: '' }, ['city'], (e) => reported.push(e));
      expect(result.errors['']).to.match(/could not be checked/);
      expect(reported[0].message).to.equal('Out of order');
    });

    it('do not pass unchecked when the `when` of their group throws', async () => {
      const schema = { address: { when: fail }, 'address.city': ['required'] };
      const { valid } = await validate(schema, { address: {} }, ['address.city'], () => {});
      expect(valid).to.equal(false);
    });

    it('pass when their missing group is optional or switched off', async () => {
      const address = z.object({ city: z.string() });
      for (const schema of [
        z.object({ address: address.optional() }),
        { address: { when: () => false }, 'address.city': z.string() },
      ]) {
        expect((await validate(schema, {}, ['address.city'])).errors).to.eql({});
      }
    });

    it('pass when another group is missing', async () => {
      expect((await validate(addresses.Zod, { name: 'Ada' }, ['name'])).errors).to.eql({});
    });

    it('pass when their group is faulted as a whole', async () => {
      const refined = z.object({ address: z.object({ city: z.string() }).refine(() => false) });
      const values = { address: { city: 'Oslo' } };
      expect((await validate(refined, values, ['address.city'])).errors).to.eql({});
      const required = { address: { type: { city: String }, required: true } };
      expect((await validate(required, {}, ['address.city'])).errors).to.eql({});
    });
  });
}
