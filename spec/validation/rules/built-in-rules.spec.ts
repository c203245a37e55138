import { inspect } from 'node:util';
import { expect } from 'chai';
import { Validator } from 'formkeel/core';
import { check, failedRules, faults, file } from '../support/checks.js';

const png = file('Me.PNG', 'image/png', 10);
const pdf = file('cv.pdf', 'application/pdf', 11);
const decomposed = 'Jose\u0301';

/** Rule, argument, values that pass, values that fail. */
const table = [
  [
    'required',
    true,
    ['a', 0, false, ['a'], png],
    [undefined, null, '', ' \t\n', '\u00a0\u3000', []],
  ],
  ['accepted', true, [true], [false, undefined, null, '', 'no', 0]],
  ['equals', 'yes', ['yes'], ['Yes', 'no']],
  ['equals', 0, [0], [1, false]],
  ['equals', false, [false], [true]],
  ['equals', 'José', [decomposed], ['Jose']],
  ['oneOf', ['s', 'm'], ['s', 'm'], ['l', 'S', 'sm']],
  ['oneOf', [1, 2], [1], [3, true]],
  ['number', true, [0, -1.5, '1.5', '１２'], ['abc', '1x', Infinity, true]],
  ['integer', true, [0, -3, '12', '1,000'], [1.5, '1.5', 'abc', Infinity]],
  ['min', 18, [18, 18.5, '18', '100'], [17.9, '9', 0, -20]],
  ['min', 0, [0], [-1]],
  ['max', 10, [10, -11, '9'], [10.1, '100']],
  ['max', 0, [0], [1]],
  ['minLength', 3, ['abc', 'a c', '😀😀😀'], ['ab', '😀😀', 'e\u0301e\u0301']],
  ['maxLength', 4, ['abcd', decomposed, '😀😀😀😀'], ['abcde', 'abcd ']],
  ['minLengthWithoutSpace', 3, ['a b c'], ['a b', 'a\u00a0\tb']],
  ['maxLengthWithoutSpace', 4, ['a b c d', ` ${decomposed} `], ['ab cde']],
  [
    'alpha',
    true,
    ['abc', decomposed, 'Жанна', '山田', 'हिन्दी', 'محمد'],
    ['a1', 'a b', 'a-b', '😀'],
  ],
  ['alphaDash', true, ['ab', 'Anne-Zoë'], ['a b', 'a.b', 'a!']],
  ['alphaSpace', true, ['a b', 'Zoë\u00a0Ng', '山田\u3000花'], ['a1', 'a_b']],
  ['numeric', true, ['007', '１２３', '٤٢', 42], ['1.5', '-1', '1 2', '1e3', '½', 'a']],
  ['minUppercase', 2, ['AbC', 'ÉЖ'], ['Abc', '12!']],
  ['maxUppercase', 1, ['Abc', '12!'], ['ABc', 'ÉЖ']],
  ['maxUppercase', 0, ['abc'], ['Abc']],
  ['minDigits', 2, ['a1b2', '１２'], ['a1', 'ab']],
  ['maxDigits', 1, ['a1', 'ab'], ['a12', '１２']],
  ['excludes', ['admin', '.*'], ['user', 'a.b'], ['admin', 'my-admin-1', 'a.*b']],
  ['pattern', /\d/, ['1', 'a1b'], ['ab']],
  ['pattern', '\\d+', ['12'], ['a12', '12a', '12\n3']],
  ['pattern', 'a|b', ['a', 'b'], ['ab', 'ax', 'xb']],
  ['pattern', '\\p{L}.', ['é😀'], ['1a']],
  ['startsWith', 'a.', ['a.b'], ['ab', 'ba.', 'A.b']],
  ['endsWith', '.c', ['b.c'], ['bc', '.cb']],
  [
    'email',
    true,
    [
      'a@example.com',
      "o'neil+x@mail.example.org",
      'пётр@пример.рф',
      '用户@例子.公司',
      ' a@b.co\u00a0',
    ],
    [
      ...['a', 'a@', '@example.com', 'a@localhost', 'a@@example.com', 'a b@example.com'],
      ...['.a@example.com', 'a.@example.com', 'a..b@example.com', 'a@example..com', 'a@example.'],
      ...[
        'a@-example.com',
        'a@exa_mple.com',
        'a@example,com',
        '"a b"@example.com',
        'a@[192.0.2.1]',
      ],
      ...['a@example.com, b@example.com', 'A <a@example.com>', 'a@example.com\nb', 5],
    ],
  ],
  [
    'url',
    true,
    [
      'http://example.com',
      'HTTPS://example.com:8080/a?b=c#d',
      'https://пример.рф',
      ' https://a.co ',
    ],
    [
      ...['example.com', '//example.com', 'ftp://example.com', 'javascript:alert(1)', 'http://'],
      ...['mailto:a@example.com', 'https://exa mple.com', 'https:example.com', 5],
    ],
  ],
  ['minItems', 2, [[1, 2]], [[], [1]]],
  ['maxItems', 2, [[], [1, 2]], [[1, 2, 3]]],
  [
    'unique',
    true,
    [[], ['a', 'b'], [1, '1'], [{ a: 1 }, { a: 2 }], [png, pdf]],
    [
      ['a', 'b', 'a'],
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
      [png, png],
    ],
  ],
  ['accept', 'image/*', [png, [png]], [pdf, [png, pdf]]],
  ['accept', '.png', [png], [pdf, file('png')]],
  ['accept', '.jpg, APPLICATION/PDF', [pdf], [png]],
  ['maxSize', 10, [png, [png, png]], [pdf, [png, pdf]]],
];

describe('built-in rules', () => {
  for (const [rule, arg, passing, failing] of table) {
    describe(`${rule}: ${inspect(arg)}`, () => {
      it('passes what it should', () => {
        for (const value of passing) {
          expect(failedRules({ [rule]: arg }, value), inspect(value)).to.eql([]);
        }
      });

      it('fails what it should', () => {
        for (const value of failing) {
          expect(failedRules({ [rule]: arg }, value), inspect(value)).to.eql([rule]);
        }
      });
    });
  }

  it('switches a rule off with false or undefined', () => {
    expect(failedRules({ required: false, accepted: false }, '')).to.eql([]);
    expect(failedRules({ email: false, minLength: undefined }, 'x')).to.eql([]);
  });

  it('does not let text that is no number slip past min or max', () => {
    expect(check({ min: 1 }, 'abc').valid).to.equal(false);
    expect(check({ max: 1 }, 'abc').valid).to.equal(false);
  });

  it('does not let text slip past the rules for files', () => {
    expect(check({ accept: '.png' }, 'me.png').valid).to.equal(false);
  });

  it('gives the same verdict each time for a global RegExp', () => {
    const validator = new Validator({ code: { pattern: /a/g } });
    const verdicts = [1, 2, 3].map(() => validator.validateSync({ code: 'a' }).valid);
    expect(verdicts).to.eql([true, true, true]);
  });

  it('asks a function whether a field is required', () => {
    const validator = new Validator({ vat: { required: ({ values }) => values.company } });
    expect(faults(validator.validateSync({ company: true }))).to.eql(['vat:required']);
    expect(faults(validator.validateSync({ company: false }))).to.eql([]);
  });
});

describe('match', () => {
  const run = (schema, input) => faults(new Validator(schema).validateSync(input));

  it('compares with a sibling', () => {
    const schema = { again: { match: 'password' } };
    expect(run(schema, { password: 'a', again: 'a' })).to.eql([]);
    expect(run(schema, { password: 'a', again: 'b' })).to.eql(['again:match']);
  });

  it('fails an empty confirmation, unless both are empty', () => {
    const schema = { again: { match: 'password' } };
    expect(run(schema, { password: 'a', again: '' })).to.eql(['again:match']);
    expect(run(schema, { password: '' })).to.eql([]);
  });

  it('prefers the sibling in its own row to the root', () => {
    const rows = [
      { pin: '1', again: '1' },
      { pin: '2', again: '9' },
    ];
    expect(run({ 'rows.*.again': { match: 'pin' } }, { pin: '9', rows })).to.eql([
      'rows.1.again:match',
    ]);
  });

  it('falls back to a path from the root', () => {
    const schema = { 'confirm.again': { match: 'account.email' } };
    const account = { email: 'a' };
    expect(run(schema, { account, confirm: { again: 'a' } })).to.eql([]);
    expect(run(schema, { account, confirm: { again: 'b' } })).to.eql(['confirm.again:match']);
  });

  it('compares what both fields mean, after trimming and conversion', () => {
    const emails = { email: { email: true }, again: { email: true, match: 'email' } };
    expect(run(emails, { email: 'a@example.com ', again: ' a@example.com' })).to.eql([]);
    const numbers = { again: { type: Number, match: 'sum' }, sum: Number };
    expect(run(numbers, { sum: '1,000', again: '1000' })).to.eql([]);
  });
});

describe('text that is slow to normalise', () => {
  it('is judged as it stands', () => {
    const marks = `a${'\u0301\u0316'.repeat(500_000)}`;
    const { issues } = new Validator({ name: { maxLength: 50 } }).validateSync({ name: marks });
    expect(issues.map(({ rule }) => rule)).to.eql(['maxLength']);
  });
});

describe('a Date that is not valid, where no type is declared', () => {
  it('is no answer to required', () => {
    const { errors } = new Validator({ day: { required: true } }).validateSync({
      day: new Date(NaN),
    });
    expect(errors).to.eql({ day: 'Day is required.' });
  });
});
