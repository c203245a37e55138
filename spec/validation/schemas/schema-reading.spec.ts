import { type } from 'arktype';
import { expect } from 'chai';
import { Validator } from 'formkeel/core';
import { de } from 'formkeel/locales';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { z as zod3 } from 'zod-3';
import * as mini from 'zod/mini';
import { captureConsole } from '../../support/console.js';
import { faults } from '../support/checks.js';
import { libraries } from '../support/libraries.js';
import { post, valuesOf, zods } from '../support/posts.js';

for (const [name, s] of Object.entries(libraries)) {
  describe(`a post for a ${name} schema`, () => {
    it('says that a missing value is required, under the rule name "schema"', async () => {
      const schema = s.object({ age: s.number(), size: s.size(), name: s.text() });
      for (const query of ['', 'age=&size=']) {
        const result = await post(schema, query);
        expect(result.errors).to.eql({
          age: 'Age is required.',
          size: 'Size is required.',
          name: 'Name is required.',
        });
        expect(faults(result)).to.include('age:schema');
      }
    });

    it('words that as `required` is worded', async () => {
      const schema = s.object({ a: s.number(), b: s.number() });
      const errorMessages = { a: { required: 'Give a.' } };
      const { errors } = await post(schema, '', { errorMessages, locale: de });
      expect(errors).to.eql({ a: 'Give a.', b: 'Das Feld „B“ muss ausgefüllt werden.' });
    });

    it('reads a number in the locale, and says how to write one that it cannot', async () => {
      const schema = s.object({ price: s.number() });
      expect(await valuesOf(schema, 'price=1.234,5', { locale: 'de' })).to.eql({ price: 1234.5 });
      expect((await post(schema, 'price=1,5')).errors.price).to.include('Write 1.5 or 15.');
      expect((await post(schema, 'price=$5')).errors.price).to.include('without "$"');
    });

    it('reads the schema of one field or group, for the other rules too', async () => {
      const schema = {
        age: [s.number(), { isNumber: (age) => typeof age === 'number' }],
        home: s.object({ floor: s.number() }),
      };
      const values = await valuesOf(schema, 'age=7&home.floor=2&home.admin=1');
      expect(values).to.eql({ age: 7, home: { floor: 2 } });
    });

    it('makes a list of no, one or many ticked boxes', async () => {
      const schema = s.object({ ids: s.list(s.number()) });
      expect(await valuesOf(schema, '')).to.eql({ ids: [] });
      expect(await valuesOf(schema, 'ids=1')).to.eql({ ids: [1] });
      expect(await valuesOf(schema, 'ids=1&ids=2')).to.eql({ ids: [1, 2] });
    });

    it('leaves the text of an object as it is', async () => {
      const validator = new Validator(s.object({ site: s.optional(s.email()) }));
      expect(faults(await validator.validate({ site: '' }))).to.eql(['site:schema']);
    });
  });
}

describe("an author's or a translated message for a missing value", () => {
  const own = {
    'Zod 3': [zod3.object({ n: zod3.number({ required_error: 'Required' }) }), 'Required'],
    'Zod 4': [z.object({ n: z.number('Invalid input, sorry') }), 'Invalid input, sorry'],
    'a coerced number': [z.object({ n: z.coerce.number().min(1, 'How many?') }), 'How many?'],
    Valibot: [v.object({ n: v.number('How many?') }), 'How many?'],
    Yup: [yup.object({ n: yup.number().required('How many?') }), 'How many?'],
    "Yup's typeError": [yup.object({ n: yup.number().typeError('Digits').required() }), 'Digits'],
    "Yup's label": [
      yup.object({ n: yup.number().label('Age').required() }),
      'Age is a required field',
    ],
    ArkType: [type({ n: type('number').configure({ message: 'How many?' }) }), 'How many?'],
  };
  for (const [name, [schema, message]] of Object.entries(own)) {
    it(`stays: ${name}`, async () => {
      expect((await post(schema, 'n=')).errors).to.eql({ n: message });
    });
  }

  it("stays: Zod's own German", async () => {
    z.config(z.locales.de());
    try {
      expect((await post(z.object({ n: z.number() }), 'n=')).errors.n).to.include('Ungültige');
    } finally {
      z.config(z.locales.en());
    }
  });
});

for (const [name, zod] of Object.entries(zods)) {
  describe(`steps of ${name}`, () => {
    it('give a preprocess the text', async () => {
      const schema = zod.object({
        on: zod.preprocess((text) => text === 'on', zod.boolean()),
        tags: zod.preprocess((text) => text.split(','), zod.array(zod.string())),
      });
      expect(await valuesOf(schema, 'on=on&tags=a,b')).to.eql({ on: true, tags: ['a', 'b'] });
      expect(await valuesOf(schema, 'tags=a')).to.eql({ on: false, tags: ['a'] });
    });

    it('still read the text that a preprocess passes on unconverted', async () => {
      const tidy = (inner) => zod.preprocess((text) => (text === '' ? undefined : text), inner);
      const schema = zod.object({ n: tidy(zod.number().optional()), on: tidy(zod.boolean()) });
      expect(await valuesOf(schema, 'n=7')).to.eql({ n: 7, on: false });
      expect((await valuesOf(schema, 'n=&on=on')).n).to.equal(undefined);
    });

    it('give a pipe from a string the text', async () => {
      const schema = zod.object({
        n: zod
          .string()
          .transform((text) => text.length)
          .pipe(zod.number()),
        site: zod.string().trim().pipe(zod.string().url()).optional(),
      });
      expect(await valuesOf(schema, 'n=007&site=')).to.eql({ n: 3 });
    });

    it('never make 0 of a blank', async () => {
      const schema = zod.object({ a: zod.coerce.number().optional(), b: zod.coerce.number() });
      expect(await valuesOf(schema, 'a=&b=1')).to.eql({ b: 1 });
      expect((await post(schema, 'a=&b=')).errors).to.eql({ b: 'B is required.' });
    });

    it('leave out a blank optional group only if it would fail', async () => {
      const firm = zod.discriminatedUnion('isFirm', [
        zod.object({ isFirm: zod.literal(true), vat: zod.string().min(2) }),
        zod.object({ isFirm: zod.literal(false) }),
      ]);
      const schema = zod.object({
        a: zod.object({ home: zod.object({ zip: zod.number() }) }).optional(),
        b: zod.object({ home: zod.object({ note: zod.string() }) }).optional(),
        c: firm.optional(),
      });
      expect(await valuesOf(schema, 'a.home.zip=&b.home.note=&c.isFirm=false')).to.eql({
        b: { home: { note: '' } },
        c: { isFirm: false },
      });
    });

    it('make up nothing for another member of a union', async () => {
      const members = [zod.object({ a: zod.number().nullable() }), zod.object({ b: zod.number() })];
      expect(await valuesOf(zod.union(members), 'b=1')).to.eql({ b: 1 });
    });

    it('see through intersections, brands and required()', async () => {
      const first = zod.object({ a: zod.number().optional() }).required();
      const schema = first.and(zod.object({ b: zod.number().brand('b').readonly() }));
      expect(await valuesOf(schema, 'a=1&b=2')).to.eql({ a: 1, b: 2 });
      expect(faults(await post(schema, 'a=&b=2'))).to.eql(['a:schema']);
    });

    for (const step of ['refine', 'superRefine', 'transform']) {
      it(`run an async ${step} once, and answer for its rejection`, async () => {
        const [seen, errors] = [[], []];
        const ask = async (text) => {
          seen.push(text);
          if (text === 'down') throw new Error('Offline');
          return true;
        };
        const schema = zod.object({ user: zod.string()[step](ask) });
        const options = { onError: (error) => errors.push(error.message) };
        expect((await post(schema, 'user=ada', options)).valid).to.equal(true);
        expect((await post(schema, 'user=down', options)).errors['']).to.include('not be checked');
        expect([seen, errors]).to.eql([['ada', 'down'], ['Offline']]);
      });
    }
  });
}

describe('particular libraries', () => {
  it('a zod/mini field costs its neighbours nothing', async () => {
    const schema = z.object({ a: mini.number(), b: z.number() });
    expect(await valuesOf(schema, 'a=1&b=2')).to.eql({ a: 1, b: 2 });
  });

  it("Zod's coerced date is read as UTC, whatever the server's zone", async () => {
    const { at } = await valuesOf(z.object({ at: z.coerce.date() }), 'at=2030-01-31T10:00');
    expect(at).to.eql(new Date('2030-01-31T10:00Z'));
  });

  it('Yup reads meta as its context', async () => {
    const schema = yup.object({
      reason: yup.string().when('$admin', ([admin], text) => (admin ? text : text.required())),
    });
    expect((await post(schema, 'reason=', {}, { meta: { admin: true } })).valid).to.equal(true);
    expect(faults(await post(schema, 'reason='))).to.eql(['reason:schema']);
  });

  it('Yup still demands a tick and a repeated password, though they are optional', async () => {
    const schema = yup.object({
      terms: yup.boolean().oneOf([true], 'Tick'),
      password: yup.string(),
      again: yup.string().oneOf([yup.ref('password')], 'Repeat'),
    });
    const { errors } = await post(schema, 'terms=false&password=a&again=');
    expect(errors).to.eql({ terms: 'Tick', again: 'Repeat' });
  });

  it("Yup's transforms get the text, and its dates are read as it reads them", async () => {
    const schema = yup.object({
      n: yup
        .number()
        .nullable()
        .transform((number, text) => (text === '' ? -1 : number)),
      day: yup.date(),
      pair: yup.tuple([yup.string(), yup.boolean()]),
    });
    expect(await valuesOf(schema, 'n=&day=2030-01-31&pair.0=1&pair.1=on')).to.eql({
      n: -1,
      day: new Date(2030, 0, 31),
      pair: ['1', true],
    });
  });

  it('ArkType is read through a scope that refers to itself, and a key that takes undefined', async () => {
    const { node } = type.module({ node: { size: 'number | undefined', 'next?': 'node' } });
    expect(await valuesOf(node, 'size=&next.size=2')).to.eql({
      size: undefined,
      next: { size: 2 },
    });
  });
});

describe('a schema that cannot be read', () => {
  const validate = (value) =>
    typeof value.n === 'number' && value.bio?.length !== 4
      ? { value }
      : { issues: [{ message: 'No', path: ['n'] }] };
  const other = () => ({ '~standard': { version: 1, vendor: 'other', validate } });

  it('is given text, and development names the path once', async () => {
    const warnings = captureConsole(/"types"/);
    const custom = z.object({ rows: z.array(z.custom((n) => typeof n === 'number')) });
    await post(other(), 'n=7');
    await post(custom, 'rows.0=7&rows.1=8');
    expect(warnings.map((text) => /at "(.+?)"/.exec(text)[1])).to.eql(['n', 'rows.*']);
  });

  it('is served by `types`, and gets one character for a line break', async () => {
    const values = await valuesOf(other(), 'n=7&bio=a%0D%0Ab', { types: { n: Number } });
    expect(values).to.eql({ n: 7, bio: 'a\nb' });
    expect((await post(other(), 'n=7', { types: { n: String } })).valid).to.equal(false);
  });
});
