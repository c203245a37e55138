import { expect } from 'chai';
import { Validator } from 'formkeel/core';

/** The mistake, a schema that makes it, and what the error has to mention. */
const table = [
  ['a misspelt rule', { 'user.name': { minlength: 3 } }, ['user.name', 'minlength', 'minLength']],
  ['a misspelt rule string', { name: ['requierd'] }, ['name', 'requierd', 'required']],
  ['an unknown rule', { name: { slug: true } }, ['name', 'slug', 'customRules']],
  ['a rule named like an inherited method', { name: ['toString'] }, ['name', 'toString']],
  [
    'a mistake in a row',
    { rows: { type: [{ type: { qty: { mni: 1 } } }] } },
    ['rows.*.qty', 'mni'],
  ],
  ['a mistake in a warning', { name: { warn: { minlength: 3 } } }, ['name', 'minLength']],
  ['text for a length', { name: { minLength: 'three' } }, ['name', 'minLength', 'number']],
  ['a rule string with no argument', { name: ['minLength'] }, ['name', 'minLength']],
  ['a message with no argument', { name: { minLength: { message: 'Short' } } }, ['minLength']],
  ['an unreadable bound', { age: { min: 'adult' } }, ['age', 'min']],
  ['a number for a list', { size: { oneOf: 3 } }, ['size', 'oneOf']],
  ['a broken pattern', { code: { pattern: '(' } }, ['code', 'pattern']],
  ['a number for match', { again: { match: 3 } }, ['again', 'match']],
  ['an unknown type', { age: { type: 'int' } }, ['age', 'Number']],
  ['a value for when', { age: { when: 'adult' } }, ['age', 'when', 'function']],
  ['nesting without type', { address: { city: { required: true } } }, ['address', 'city', 'type']],
  ['a nested type without type', { address: { zip: Number } }, ['address', 'zip', 'type']],
  ['a copy of nothing', { work: { copy: 'hoem' }, home: String }, ['work', 'hoem']],
  ['a copy of itself', { work: { copy: 'work' } }, ['work', 'copy']],
  ['a copy cycle', { home: { copy: 'work' }, work: { copy: 'home' } }, ['home', 'work', 'copy']],
  ['a number for a field', { age: 18 }, ['age']],
  ['a malformed path', { 'a..b': String }, ['a..b']],
  ['a path to a prototype', { 'a.__proto__': String }, ['__proto__']],
];

describe('a mistake in a schema', () => {
  for (const [mistake, schema, words] of table) {
    it(`throws for ${mistake}, before any value is seen`, () => {
      for (const word of words) expect(() => new Validator(schema)).to.throw(word);
    });
  }
});
