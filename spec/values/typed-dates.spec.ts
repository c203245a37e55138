import { expect } from 'chai';
import { Validator, toFormData } from 'formkeel/core';
import { check, failedRules } from '../validation/support/checks.js';
import { DATE_STYLES, isGregorian, worldLocales } from './support/locales.js';
import { seeded } from './support/random.js';

const read = (text, options?) => {
  const { valid, values, errors } = check(Date, text, options);
  return valid ? values.field.toJSON().replace('T00:00:00.000Z', '') : errors.field;
};

describe('a date typed in a locale’s way', () => {
  for (const [locale, text] of [
    ['de', '05.03.2024'],
    ['de', '5. März 2024'],
    ['de', '5 March 2024'],
    ['en', '2024/3/5'],
    ['en', '2024-3-5'],
    ['en', '5 march 2024'],
    ['en', 'Mar 5th, 2024'],
    ['en-GB', '05/03/2024'],
    ['en-US', '03/05/2024'],
    ['ja', '２０２４年３月５日'],
    ['ar-EG', '٥‏/٣‏/٢٠٢٤'],
  ]) {
    it(`is read: ${text} in ${locale}`, () => {
      expect(read(text, { locale })).to.equal('2024-03-05');
    });
  }

  it('gets both readings where the locale does not settle the order', () => {
    for (const [locale, text] of [
      ['en', '05/03/2024'],
      ['en-US', '05.03.2024'],
    ]) {
      expect(read(text, { locale })).to.equal(
        'Field could mean two dates. Write 2024-03-05 (March 5, 2024) or 2024-05-03 (May 3, 2024).',
      );
    }
    expect(read('25/03/2024')).to.equal('2024-03-25');
  });

  for (const [locale, text] of [
    ['en-US', '25/03/2024'],
    ['en-GB', '05/03/24'],
    ['de', '30.02.2024'],
    ['en', '5 Marchish 2024'],
    ['th-TH', '5/3/2567'],
    ['fa-IR', '۱۴۰۲/۱۲/۱۵'],
  ]) {
    it(`is not guessed: ${text} in ${locale}`, () => {
      expect(read(text, { locale })).to.include('YYYY-MM-DD');
    });
  }

  it('is read back the same across the world, or else refused', () => {
    const random = seeded(12);
    const unread = new Set();
    for (const locale of worldLocales()) {
      const date = new Date(Date.UTC(1900, 0, random.below(73_000)));
      const day = date.toJSON().slice(0, 10);
      const text = date.toLocaleDateString(locale, {
        ...random.pick(DATE_STYLES),
        timeZone: 'UTC',
      });
      // Kyrgyz and Uyghur write year-day-month, which cannot be told from a date input's value.
      if (/^(ky|ug)\b/.test(locale)) continue;
      const result = read(text, { locale });
      if (!isGregorian(locale)) expect(result, `${locale}: ${text}`).to.include('valid date');
      else if (result.startsWith('Field must')) unread.add(locale.split('-')[0]);
      else if (result.startsWith('Field could')) expect(result, locale).to.include(day);
      else expect(result, `${locale}: ${text}`).to.equal(day);
    }
    // These have digits in the short names of their months.
    expect(['blo', 'kkj', 'nmg']).to.include.members([...unread]);
  });
});

describe('a bound', () => {
  const moment = new Date(2030, 5, 10, 18, 30, 45);

  for (const [kind, min] of Object.entries({ Date: moment, timestamp: moment.toISOString() })) {
    it(`that is a ${kind} is compared at the precision of the input`, () => {
      const minute = moment.toISOString().slice(0, 16);
      const earlier = new Date(+moment - 60_000).toISOString().slice(0, 16);
      for (const [passes, fails] of [
        ['2030-06-10', '2030-06-09'],
        [new Date('2030-06-10'), new Date('2030-06-09')],
        ['2030-06', '2030-05'],
        ['2030-W24', '2030-W23'],
        [minute, earlier],
        [minute.slice(11), earlier.slice(11)],
      ]) {
        expect(failedRules({ min, max: min }, passes), String(passes)).to.eql([]);
        expect(failedRules({ min }, fails), String(fails)).to.eql(['min']);
      }
    });
  }

  it('knows that a year of five digits is late', () => {
    for (const [value, bound] of [
      ['20311-01-01', '2040-01-01'],
      ['20311-01', '2040-01'],
      ['20311-W01', '2040-W01'],
      ['20311-01-01T10:00', '2040-01-01T10:00'],
    ]) {
      expect(failedRules({ min: bound, max: bound }, value), value).to.eql(['max']);
    }
    expect(failedRules(Date, '20311-01-01')).to.eql(['type']);
  });
});

describe('timeZone', () => {
  const berlin = { timeZone: 'Europe/Berlin' };

  it('is where a day or a time without an offset is read', () => {
    expect(read('2030-06-01T12:00', berlin)).to.equal('2030-06-01T10:00:00.000Z');
    expect(read('2030-01-31', berlin)).to.equal('2030-01-30T23:00:00.000Z');
    expect(read('31 January 2030', berlin)).to.equal('2030-01-30T23:00:00.000Z');
    expect(read('2030-06-01T12:00Z', berlin)).to.equal('2030-06-01T12:00:00.000Z');
    expect(read('2030-06-01T12:00', { timeZone: 'local' })).to.equal(
      new Date(2030, 5, 1, 12).toJSON().replace('T00:00:00.000Z', ''),
    );
  });

  it('takes the first of a repeated time, refuses a skipped one, and starts a day when it can', () => {
    expect(read('2030-10-27T02:30', berlin)).to.equal('2030-10-27T00:30:00.000Z');
    expect(read('2030-03-31T02:30', berlin)).to.equal('Field must be a valid date.');
    expect(read('2018-11-04', { timeZone: 'America/Sao_Paulo' })).to.include('04T03:00');
    expect(read('2011-12-30', { timeZone: 'Pacific/Apia' })).to.include('valid date');
  });

  it('is where bounds are compared, and named', () => {
    const rules = { type: Date, min: '2030-06-01T09:00' };
    expect(failedRules(rules, new Date('2030-06-01T07:00Z'), berlin)).to.eql([]);
    expect(failedRules(rules, '2030-06-01T08:59', berlin)).to.eql(['min']);
    expect(failedRules({ type: Date, max: '17:00' }, '2030-06-01T17:30', berlin)).to.eql(['max']);

    const evening = { type: Date, min: new Date('2030-06-02T01:30Z') };
    const losAngeles = { timeZone: 'America/Los_Angeles' };
    expect(failedRules(evening, '2030-06-01', losAngeles)).to.eql([]);
    expect(check(evening, '2030-05-31', losAngeles).errors.field).to.include('June 1, 2030');
    expect(check(evening, '2030-06-01T18:00', losAngeles).errors.field).to.match(/June 1.*6:30/);
  });

  it('gets the same moment back from FormData', () => {
    const values = { at: new Date('2030-01-31') };
    const validator = new Validator({ at: Date }, berlin);
    expect(validator.validateSync(toFormData(values, berlin)).values).to.eql(values);
  });

  it('throws at once if there is no such zone', () => {
    expect(() => new Validator({}, { timeZone: 'Europe/Atlantis' })).to.throw('Atlantis');
  });
});
