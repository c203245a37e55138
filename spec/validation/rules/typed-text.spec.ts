import { expect } from 'chai';
import { Validator, createForm, toFormData } from 'formkeel/core';
import { z } from 'zod';
import { worldLocales } from '../../values/support/locales.js';
import { seeded } from '../../values/support/random.js';
import { check, failedRules, file, rejection } from '../support/checks.js';

describe('blank text', () => {
  it('comes out empty if it skipped its rules', () => {
    for (const rules of [{ oneOf: ['S', 'M'] }, { minLength: 8 }, { own: () => false }]) {
      expect(check(rules, '    ')).to.deep.include({ valid: true, values: { field: '' } });
    }
    expect(check(String, '  ').values.field).to.equal('  ');
  });

  it('includes invisible marks, which are also trimmed', () => {
    for (const mark of ['\u200b', '\u200e', '\u202c', '\u2060', '\ufeff', '\u00ad']) {
      expect(failedRules({ required: true }, mark)).to.eql(['required']);
      expect(check({ email: true }, `${mark} a@b.de${mark}`).values.field).to.equal('a@b.de');
      expect(check(Date, `${mark}2030-01-31${mark}`).valid).to.equal(true);
    }
  });

  it('does not include the end of a word or of a flag', () => {
    for (const text of ['അവന്\u200d', '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}']) {
      expect(check({ trim: true }, text).values.field).to.equal(text);
    }
  });
});

describe('numbers', () => {
  it('are read back the same across the world', () => {
    const random = seeded(12);
    // Toki Pona groups every two digits, and gets a message.
    for (const locale of worldLocales().filter((tag) => !tag.startsWith('tok'))) {
      for (const number of random.times(4, (places) => (random.below(2e9) - 1e9) / 10 ** places)) {
        const text = number.toLocaleString(locale);
        expect(check(Number, text, { locale }).values.field, `${locale}: ${text}`).to.equal(number);
      }
    }
  });

  it('name a currency or percent sign to leave out', () => {
    for (const [text, sign] of [
      ['$1,234.50', '$'],
      ['12%', '%'],
      ['R$ 5', 'R$'],
      ['5 €', '€'],
    ]) {
      for (const rules of [Number, { number: true }, { min: 1 }]) {
        expect(check(rules, text).errors.field).to.equal(
          `Field must be a number without "${sign}".`,
        );
      }
    }
    expect(check(Number, '$abc').errors.field).to.equal('Field must be a number.');
  });

  it('take NaN as empty', () => {
    expect(failedRules({ type: Number, required: true }, NaN)).to.eql(['required']);
    expect(check({ type: Number, min: 1 }, NaN).values).to.eql({ field: undefined });
    expect(toFormData({ n: NaN }).get('n')).to.equal('');
  });
});

describe('multipleOf', () => {
  it('is exact for decimals', () => {
    for (const [step, passes, fails] of [
      [0.1, [0.3, -0.7, 0, '1.1', 1e21], [0.35, 0.1 + 0.2, 'x']],
      [0.01, [19.99, 1234567.89], [19.999]],
      [1e-7, [3e-7], [1.5e-7]],
      [5, [15, 1e300], [7, 2.5, Infinity]],
    ]) {
      for (const value of passes) expect(failedRules({ multipleOf: step }, value)).to.eql([]);
      for (const value of fails) {
        expect(failedRules([`multipleOf:${step}`], value)).to.eql(['multipleOf']);
      }
    }
  });

  it('takes only a number above zero', () => {
    expect(() => check({ multipleOf: 0 }, 1)).to.throw('above zero');
  });
});

describe('the names multipleOf and defaultValue', () => {
  it('stay those of a rule of your own', () => {
    for (const name of ['multipleOf', 'defaultValue']) {
      expect(failedRules({ [name]: () => false }, 1)).to.eql([name]);
      const customRules = { [name]: (_, { arg }) => `Got ${typeof arg}` };
      expect(check([`${name}:3`], 1, { customRules }).errors.field).to.equal('Got string');
    }
  });

  it('do not make a Validator fill in what is missing', () => {
    expect(failedRules({ required: true, defaultValue: 'a' }, undefined)).to.eql(['required']);
  });
});

describe('accept', () => {
  it('ignores a token that is not valid', () => {
    expect(failedRules({ accept: '*' }, file('a.txt'))).to.eql([]);
    expect(check({ accept: 'txt,.png' }, file('a.txt')).errors.field).to.equal(
      'Field must be a file of type .png.',
    );
  });
});

describe('a collection', () => {
  const fileList = (...files) =>
    Object.create({ [Symbol.toStringTag]: 'FileList', [Symbol.iterator]: () => files.values() });

  it('is a list to the rules', () => {
    for (const empty of [new Set(), fileList()]) {
      expect(failedRules({ required: true }, empty)).to.eql(['required']);
    }
    expect(failedRules({ maxItems: 1, oneOf: [1, 2] }, new Set([1, 2]))).to.eql(['maxItems']);
    expect(failedRules({ accept: '.txt', maxSize: 2 }, fileList(file('a.txt')))).to.eql([
      'maxSize',
    ]);
  });

  it('becomes the list or the one file that is declared', () => {
    const chosen = file('a.txt');
    expect(check([Number], new Set(['1'])).values.field).to.eql([1]);
    expect(check(File, fileList(chosen)).values.field).to.equal(chosen);
    expect(check(z.set(z.number()), new Set([1])).values.field).to.eql(new Set([1]));
  });

  it('is posted as a list', () => {
    const data = toFormData({ tags: new Set(['a']), docs: fileList(file('a.txt')) });
    expect([...data.keys()]).to.eql(['tags.0', 'docs.0']);
    expect(data.get('docs.0').name).to.equal('a.txt');
  });
});

describe('a value that refers to itself', () => {
  const loop = (name) => {
    const parent = { name, children: [] };
    parent.children.push({ parent }, { parent });
    return parent;
  };

  it('can be set, compared and posted', () => {
    const form = createForm({ defaultValues: { team: loop('a') } });
    form.setValue('team', loop('a'));
    expect(form.getState().isDirty).to.equal(false);
    form.setValue('team', loop('b'));
    expect(form.getState().isDirty).to.equal(true);
    expect(form.getChangedValues().team.name).to.equal('b');
    expect(form.getFormData().get('team.name')).to.equal('b');
  });
});

describe('a locale tag', () => {
  it('is taken as people write it', () => {
    for (const locale of ['de_DE', 'de_DE.UTF-8', ' de-DE,de;q=0.9', 'de_Latn_DE', 'de-!']) {
      expect(check(Number, '1,5', { locale }).values.field, locale).to.equal(1.5);
    }
  });

  it('falls back if it is bad', () => {
    for (const locale of ['zh_Hans_CN', '*', 'C', '123']) {
      expect(check({ type: Number, min: 2 }, '1.5', { locale }).errors.field).to.include('least 2');
    }
  });
});

describe('a test environment', () => {
  it('may put another class in the place of Date', () => {
    class ClockDate extends Date {}
    expect(check({ type: ClockDate }, '2030-01-31').values.field).to.eql(new Date('2030-01-31'));
  });

  it('may have a signal with no throwIfAborted and no reason', async () => {
    const signal = Object.assign(new EventTarget(), { aborted: false });
    const validator = new Validator({});
    expect((await validator.validate({}, { signal })).valid).to.equal(true);
    signal.aborted = true;
    expect((await rejection(validator.validate({}, { signal }))).name).to.equal('AbortError');
  });
});
