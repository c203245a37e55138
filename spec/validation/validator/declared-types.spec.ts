import { type } from 'arktype';
import { expect } from 'chai';
import { Validator } from 'formkeel/core';
import { z } from 'zod';

const check = (schema, input) => new Validator(schema).validateSync(input);

describe('a type written with a message', () => {
  it('fails with that message', () => {
    const schema = { age: { type: { value: Number, message: 'Digits, please' } } };
    expect(check(schema, { age: 'x' }).errors).to.eql({ age: 'Digits, please' });
  });

  it('is told from a group with fields named value and message', () => {
    const schema = { reply: { type: { value: Number, message: { required: true } } } };
    expect(check(schema, { reply: { value: 'x' } }).errors).to.have.keys(
      'reply.value',
      'reply.message',
    );
  });
});

describe('posted data for a Standard Schema', () => {
  it('leaves out an optional group, and gives null for a nullable one or an empty number', () => {
    const group = z.object({ on: z.boolean() });
    const schema = z.object({ a: group.optional(), b: group.nullable(), n: z.number().nullable() });
    expect(check(schema, new URLSearchParams('n=')).values).to.eql({ b: null, n: null });
  });

  for (const [library, schema] of Object.entries({
    Zod: z.object({ day: z.date() }),
    ArkType: type({ day: 'Date' }),
  })) {
    it(`is read as the Date that ${library} asks for`, () => {
      const { values } = check(schema, new URLSearchParams('day=2030-01-31'));
      expect(values).to.eql({ day: new Date('2030-01-31') });
    });
  }

  it('has the line breaks that were typed, not those that the browser sent', () => {
    const posted = new URLSearchParams({ bio: 'a\r\nb' });
    expect(check(z.object({ bio: z.string() }), posted).values).to.eql({ bio: 'a\nb' });
  });
});

describe('rows that are switched off', () => {
  it('are left out, and the rest are still transformed in their places', () => {
    const schema = {
      'tags.*': [{ when: ({ path }) => path !== 'tags.0' }, z.string().toUpperCase()],
    };
    expect(check(schema, { tags: ['a', 'b', 'c'] }).values).to.eql({ tags: ['B', 'C'] });
  });
});
