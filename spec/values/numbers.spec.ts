import { expect } from 'chai';
import { check, failedRules } from '../validation/support/checks.js';

const readable = {
  en: [
    ['42', 42],
    ['0', 0],
    ['007', 7],
    ['-3', -3],
    ['+3', 3],
    ['\u22123', -3],
    ['0.5', 0.5],
    ['.5', 0.5],
    ['5.', 5],
    ['1.234', 1.234],
    ['1,234', 1234],
    ['1,234,567.89', 1234567.89],
    ['1e3', 1000],
    [' 42\u00a0', 42],
    ['４２', 42],
    ['１２．５', 12.5],
    ['－３', -3],
    ['٤٢', 42],
    ['۴۲', 42],
    ['४२', 42],
    ['๔๒', 42],
  ],
  de: [
    ['0,5', 0.5],
    ['1,234', 1.234],
    ['1.234,5', 1234.5],
    ['1.234.567', 1234567],
    ['-0,25', -0.25],
  ],
  fr: [
    ['0,5', 0.5],
    ['1 234,5', 1234.5],
    ['1\u00a0234,5', 1234.5],
    ['1\u202f234,5', 1234.5],
  ],
  'de-CH': [
    ['1’234.5', 1234.5],
    ["1'234.5", 1234.5],
  ],
  'en-IN': [['12,34,567.5', 1234567.5]],
  'ar-EG': [
    ['١٢٫٥', 12.5],
    ['١٬٢٣٤٫٥', 1234.5],
    ['\u061c-٣', -3],
  ],
};

const unreadable = {
  en: [
    ...['abc', '12abc', 'e', '1e', '-', '.', '--1', '1-2', '1.2.3', '1 2', '$5', '5%', '½', '2²'],
    ...['NaN', 'Infinity', '1e999', '0x10', '0b1', '1_000'],
    ...['0,5', '1,5', '12,34', '0,500', '1,2345', '1.234,5', ',5', '1,,234'],
  ],
  de: ['1,2,3', '1,234.5', '1.23.4'],
};

describe('numbers typed as text', () => {
  for (const [locale, rows] of Object.entries(readable)) {
    for (const [text, number] of rows) {
      it(`reads ${JSON.stringify(text)} as ${number} in ${locale}`, () => {
        const { valid, values } = check(Number, text, { locale });
        expect({ valid, values }).to.eql({ valid: true, values: { field: number } });
      });
    }
  }

  for (const [locale, texts] of Object.entries(unreadable)) {
    for (const text of texts) {
      it(`refuses ${JSON.stringify(text)} in ${locale}, and keeps the text`, () => {
        expect(failedRules({ type: Number, required: true }, text, { locale })).to.eql(['type']);
        expect(check(Number, text, { locale }).values).to.eql({ field: text });
      });
    }
  }

  it('never takes a point before one or two digits as a group mark', () => {
    for (const text of ['0.5', '1.5', '12.50', '0.500']) {
      const { valid, values } = check(Number, text, { locale: 'de' });
      expect(values.field, text).to.equal(valid ? Number(text) : text);
    }
  });

  it('says how to write a number that could mean two things', () => {
    const unclear = check(Number, '0,5').errors.field;
    expect(unclear).to.match(/\d\.\d/);
    expect(unclear).to.not.equal(check(Number, 'abc').errors.field);
  });

  it('does not round a whole number that is too long to hold', () => {
    expect(failedRules(Number, '9007199254740993')).to.eql(['type']);
    expect(check(Number, '9007199254740991').values.field).to.equal(Number.MAX_SAFE_INTEGER);
  });

  it('reads empty text as no number, not as 0 or NaN', () => {
    for (const text of ['', '  ']) {
      const { valid, values } = check(Number, text);
      expect(valid).to.equal(true);
      expect(values.field).to.equal(undefined);
      expect(failedRules({ type: Number, required: true }, text)).to.eql(['required']);
    }
  });

  it('compares the number that was meant', () => {
    expect(failedRules({ type: Number, max: 1 }, '0,5', { locale: 'de' })).to.eql([]);
    expect(failedRules({ max: 1 }, '0,5', { locale: 'de' })).to.eql([]);
    expect(failedRules({ min: 9 }, '10')).to.eql([]);
  });
});
