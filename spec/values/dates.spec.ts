import { expect } from 'chai';
import { createForm, toFormData, Validator } from 'formkeel/core';
import { check, failedRules } from '../validation/support/checks.js';

describe('the date rule', () => {
  const days = ['2024-01-17', '2024-02-29', '2000-02-29', '0400-02-29', '0001-01-01', '9999-12-31'];
  for (const text of [...days, ' 2024-01-17 ']) {
    it(`passes ${JSON.stringify(text)}`, () => {
      expect(failedRules({ date: true }, text)).to.eql([]);
    });
  }

  const impossible = ['2023-02-29', '1900-02-29', '2024-04-31', '2024-13-01', '2024-00-10'];
  const otherForms = ['2024-1-7', '20240117', '01/02/2024', '2024-01-17T10:00', 'January', '2024'];
  for (const text of [...impossible, '2024-01-00', ...otherForms]) {
    it(`fails ${text}`, () => {
      expect(failedRules({ date: true }, text)).to.eql(['date']);
    });
  }

  it('passes a valid Date only', () => {
    expect(failedRules({ date: true }, new Date(0))).to.eql([]);
    expect(failedRules({ date: true }, new Date(NaN))).to.eql(['date']);
    expect(failedRules({ date: true }, 20240117)).to.eql(['date']);
  });

  it('passes a day whose midnight some time zones skipped', () => {
    for (const day of ['2018-11-04', '2011-12-30', '1948-05-02']) {
      expect(failedRules({ date: true }, day), day).to.eql([]);
    }
  });
});

describe('the Date type', () => {
  it('reads a day as the same instant in every time zone', () => {
    expect(check(Date, '2024-01-17').values.field).to.eql(new Date('2024-01-17T00:00:00Z'));
  });

  it('reads full-width digits', () => {
    expect(check(Date, '２０２４-０１-１７').values.field).to.eql(new Date('2024-01-17'));
  });

  it('reads a year below 100 as written', () => {
    expect(check(Date, '0050-06-15').values.field.getUTCFullYear()).to.equal(50);
  });

  it('reads a full timestamp', () => {
    const { field } = check(Date, '2024-01-17T23:30:00+09:00').values;
    expect(field).to.eql(new Date('2024-01-17T14:30:00Z'));
  });

  for (const value of ['2023-02-30', '2023-02-30T10:00', '01/02/2024', '5', 5, new Date(NaN)]) {
    it(`refuses ${String(value)} (${typeof value}) rather than guess`, () => {
      expect(failedRules(Date, value)).to.eql(['type']);
    });
  }

  it('reads empty text as no date', () => {
    expect(check(Date, '')).to.include({ valid: true });
    expect(check(Date, '').values.field).to.equal(undefined);
  });

  it('gets the same instant back from FormData', () => {
    const list = [
      new Date('2024-01-17T00:00:00Z'),
      new Date(2024, 0, 17),
      new Date('2024-11-03T09:30:15.123Z'),
    ];
    const result = new Validator({ list: [Date] }).validateSync(toFormData({ list }));
    expect(result.values).to.eql({ list });
  });

  it('is dirty for another day, and clean again for the first', () => {
    const form = createForm({ defaultValues: { day: new Date('2024-01-17') } });
    form.setValue('day', new Date('2024-01-18'));
    expect(form.getState().isDirty).to.equal(true);
    form.setValue('day', new Date('2024-01-17'));
    expect(form.getState().isDirty).to.equal(false);
  });
});

describe('bounds on dates', () => {
  const forms = { text: (day) => day, Date: (day) => new Date(day) };
  for (const [boundKind, bound] of Object.entries(forms)) {
    for (const [valueKind, value] of Object.entries(forms)) {
      it(`holds a ${valueKind} value to ${boundKind} bounds, both included`, () => {
        const rules = { min: bound('2024-01-10'), max: bound('2024-01-20') };
        expect(failedRules(rules, value('2024-01-09'))).to.eql(['min']);
        expect(failedRules(rules, value('2024-01-10'))).to.eql([]);
        expect(failedRules(rules, value('2024-01-20'))).to.eql([]);
        expect(failedRules(rules, value('2024-01-21'))).to.eql(['max']);
      });
    }

    it(`names the day of a ${boundKind} bound in the message, in every time zone`, () => {
      const { errors } = check({ type: Date, min: bound('2024-01-10') }, '2023-05-05');
      expect(errors.field)
        .to.match(/\b10\b/)
        .and.include('2024');
    });
  }

  it('takes a bound from a rule string', () => {
    expect(failedRules(['date', 'min:2024-01-10'], '2024-01-09')).to.eql(['min']);
    expect(failedRules(['date', 'min:2024-01-10'], '2024-01-10')).to.eql([]);
  });

  it('compares Dates by time in equals, oneOf and unique', () => {
    expect(failedRules({ equals: new Date(5) }, new Date(5))).to.eql([]);
    expect(failedRules({ oneOf: [new Date(5)] }, new Date(5))).to.eql([]);
    expect(failedRules({ unique: true }, [new Date(5), new Date(5)])).to.eql(['unique']);
  });
});
