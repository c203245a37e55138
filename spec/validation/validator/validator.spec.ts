import { expect } from 'chai';
import { Validator } from 'formkeel/core';
import { byHand, fakeTime, pass, spy } from '../../form/support/harness.js';
import { check, failedRules, faults, rejection } from '../support/checks.js';

describe('Validator', () => {
  fakeTime();
  const schema = {
    name: { required: true, message: 'Name?' },
    age: { type: Number, min: { value: 18, message: 'Too young' } },
    code: { trim: true, minLength: { value: 3, message: 'Short' }, alpha: { message: 'Letters' } },
  };

  it('answers with the output when all is well', async () => {
    expect(await new Validator(schema).validate({ name: 'Ada', age: '36', code: ' abc ' })).to.eql({
      valid: true,
      values: { name: 'Ada', age: 36, code: 'abc' },
      errors: {},
      issues: [],
      warnings: {},
    });
  });

  it('gives the first message of each path, and every issue', async () => {
    const { valid, errors, issues } = await new Validator(schema).validate({ age: 9, code: '1' });
    expect(valid).to.equal(false);
    expect(errors).to.eql({ name: 'Name?', age: 'Too young', code: 'Short' });
    expect(issues).to.eql([
      { path: 'name', rule: 'required', message: 'Name?' },
      { path: 'age', rule: 'min', message: 'Too young' },
      { path: 'code', rule: 'minLength', message: 'Short' },
      { path: 'code', rule: 'alpha', message: 'Letters' },
    ]);
  });

  it('holds what was sent when invalid', () => {
    const sent = { name: '', age: '1,000', code: ' abc ' };
    expect(new Validator(schema).validateSync(sent).values).to.eql(sent);
  });

  it('keeps the keys of an object that the schema does not name', () => {
    expect(new Validator(schema).validateSync({ name: 'Ada', id: 7 }).values).to.eql({
      name: 'Ada',
      id: 7,
    });
  });

  it('answers the same from validateSync, as data that can be sent', async () => {
    const validator = new Validator(schema);
    const result = validator.validateSync({ age: 9 });
    expect(await validator.validate({ age: 9 })).to.eql(result);
    expect(JSON.parse(JSON.stringify(result))).to.eql(result);
  });

  it('refuses a body that is no object, without throwing', () => {
    for (const body of [null, undefined, 'text', 5, []]) {
      expect(new Validator(schema).validateSync(body).valid, String(body)).to.equal(false);
    }
  });

  it('throws from validateSync for an async rule, naming the field and the way out', () => {
    const validator = new Validator({ user: { free: async () => true } });
    expect(() => validator.validateSync({ user: 'ada' })).to.throw(/user.*validate/s);
  });

  it('checks only the chosen fields, a group with its children', async () => {
    const other = spy();
    const validator = new Validator({
      'address.city': ['required'],
      addressee: { other },
      'rows.*.qty': ['required'],
    });
    const input = { addressee: 'x', rows: [{}, {}] };
    const result = await validator.validate(input, { fields: ['address', 'rows[1]'] });
    expect(faults(result)).to.eql(['address.city:required', 'rows.1.qty:required']);
    expect(validator.validateSync(input, { fields: [] }).valid).to.equal(true);
    expect(other.calls).to.eql([]);
  });

  it('keeps overlapping calls apart', async () => {
    const free = byHand();
    const validator = new Validator({ user: { free } });
    const calls = [validator.validate({ user: 'a' }), validator.validate({ user: 'b' })];
    await pass();
    await free.runs[1].answer(true);
    await free.runs[0].answer('Taken');
    expect((await Promise.all(calls)).map(({ errors }) => errors)).to.eql([{ user: 'Taken' }, {}]);
  });

  it('does not wait out a debounce', async () => {
    const validator = new Validator({ user: { debounce: 500, free: () => 'Taken' } });
    expect((await validator.validate({ user: 'a' })).errors).to.eql({ user: 'Taken' });
  });

  it("passes the caller's abort on to the rules, and rejects with its reason", async () => {
    const free = byHand();
    const controller = new AbortController();
    const { signal } = controller;
    const outcome = rejection(
      new Validator({ user: { free } }).validate({ user: 'a' }, { signal }),
    );
    await pass();
    controller.abort();
    expect(free.last().context.signal.aborted).to.equal(true);
    await free.last().answer(true);
    expect(await outcome).to.equal(signal.reason);
  });
});

describe('which rules run', () => {
  fakeTime();
  const empties = [undefined, null, '', ' \n\u00a0'];

  it('skips the rules of an empty optional field', () => {
    for (const value of empties) {
      expect(failedRules({ email: true, minLength: 3, never: () => false }, value)).to.eql([]);
    }
  });

  it('runs its custom rules, and no more, with checkEmpty', () => {
    for (const value of empties) {
      const rules = { checkEmpty: true, email: true, never: () => false };
      expect(failedRules(rules, value)).to.eql(['never']);
    }
  });

  it('does not count 0 and false as empty', () => {
    expect(failedRules({ never: () => false }, 0)).to.eql(['never']);
    expect(failedRules({ never: () => false }, false)).to.eql(['never']);
  });

  it('stops at required, wherever it is written', () => {
    const rules = { accepted: true, checkEmpty: true, never: () => false, required: true };
    expect(failedRules(rules, '')).to.eql(['required']);
    expect(failedRules({ minItems: 1, required: true }, [])).to.eql(['required']);
  });

  it('stops at type', () => {
    expect(failedRules({ min: 1, never: () => false, type: Number }, 'x')).to.eql(['type']);
  });

  it('runs all built-in rules, and no custom one until they pass', () => {
    const never = spy(() => false);
    expect(failedRules({ never, minLength: 3, alpha: true }, '1')).to.eql(['minLength', 'alpha']);
    expect(never.calls).to.eql([]);
    expect(failedRules({ never, minLength: 3, also: () => false }, 'abc')).to.eql([
      'never',
      'also',
    ]);
  });

  it('starts custom rules side by side, and lists their issues as written', async () => {
    const [first, second, other] = [byHand(), byHand(), byHand()];
    const result = new Validator({ a: { first, second }, b: { other } }).validate({ a: 1, b: 1 });
    await pass();
    for (const rule of [other, second, first]) await rule.last().answer(false);
    expect(faults(await result)).to.eql(['a:first', 'a:second', 'b:other']);
  });

  it('waits for an async warning too', async () => {
    const validator = new Validator({ a: { warn: { rare: async () => 'Rare' } } });
    expect(await validator.validate({ a: 1 })).to.deep.include({
      valid: true,
      warnings: { a: 'Rare' },
    });
  });

  it('leaves white space in an optional text as it was typed', () => {
    expect(check(String, '  ').values).to.eql({ field: '  ' });
  });
});
