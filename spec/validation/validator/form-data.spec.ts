import { expect } from 'chai';
import { Validator } from 'formkeel/core';
import { faults, file, formData } from '../support/checks.js';

const post = (schema, query) => new Validator(schema).validateSync(new URLSearchParams(query));

describe('a Validator given FormData', () => {
  const rows = { type: [{ type: { qty: { type: Number, min: 1 } } }] };

  it('converts by the declared types, from FormData and URLSearchParams alike', async () => {
    const validator = new Validator({ zip: String, age: Number, gift: Boolean, rows });
    const entries = { zip: '007', age: '36', gift: 'on', 'rows[0].qty': '2' };
    for (const input of [formData(entries), new URLSearchParams(entries)]) {
      const { values } = await validator.validate(input);
      expect(values).to.eql({ zip: '007', age: 36, gift: true, rows: [{ qty: 2 }] });
    }
  });

  it('reads an absent checkbox as false, in groups and rows too', () => {
    const schema = { news: Boolean, 'prefs.sms': Boolean, 'rows.*.gift': Boolean, rows };
    expect(post(schema, 'rows.0.qty=1').values).to.eql({
      news: false,
      prefs: { sms: false },
      rows: [{ qty: 1, gift: false }],
    });
  });

  it('takes a ticked box as accepted, with or without a declared type', () => {
    for (const terms of [{ accepted: true }, { type: Boolean, accepted: true }]) {
      expect(post({ terms }, 'terms=on')).to.deep.include({ valid: true, values: { terms: true } });
      expect(post({ terms }, 'terms=true').valid).to.equal(true);
      expect(faults(post({ terms }, ''))).to.eql(['terms:accepted']);
      expect(faults(post({ terms }, 'terms=false'))).to.eql(['terms:accepted']);
    }
  });

  it('tells a "No" from no answer for a required yes-or-no choice', () => {
    const schema = { smoker: { type: Boolean, required: true } };
    expect(post(schema, 'smoker=false')).to.deep.include({
      valid: true,
      values: { smoker: false },
    });
    expect(faults(post(schema, ''))).to.eql(['smoker:required']);
  });

  it('makes a list of no, one or many ticked boxes', () => {
    const schema = { sizes: [Number] };
    expect(post(schema, '').values).to.eql({ sizes: [] });
    expect(post(schema, 'sizes=1').values).to.eql({ sizes: [1] });
    expect(post(schema, 'sizes=1&sizes=2').values).to.eql({ sizes: [1, 2] });
  });

  it('takes one ticked box as a list when only a list rule says so', () => {
    expect(post({ tags: { minItems: 1 } }, 'tags=a')).to.deep.include({
      valid: true,
      values: { tags: ['a'] },
    });
  });

  it('never hands on a list or a group where text was declared', () => {
    for (const query of ['name=a&name=b', 'name.x=a']) {
      const { valid, values } = post({ name: String }, query);
      expect(valid && typeof values.name === 'object', query).to.equal(false);
    }
  });

  it('closes gaps in indexes, in numeric order', () => {
    const query = 'rows.10.qty=3&rows.2.qty=2&rows.1.qty=1&rows.99999999999.qty=4';
    expect(post({ rows }, query).values.rows.map(({ qty }) => qty)).to.eql([1, 2, 3, 4]);
  });

  it('reports a row at its place in the values it hands back', () => {
    const result = post({ rows }, 'rows.3.qty=1&rows.7.qty=0');
    expect(faults(result)).to.eql(['rows.1.qty:min']);
    expect(result.values).to.eql({ rows: [{ qty: '1' }, { qty: '0' }] });
  });

  it('keeps numeric keys of a declared group', () => {
    expect(post({ answers: Object }, 'answers.0=a&answers.7=b').values).to.eql({
      answers: { 0: 'a', 7: 'b' },
    });
  });

  it('drops names that the schema does not declare, at every level', () => {
    const schema = { name: String, 'home.city': String, rows };
    const query =
      'name=a&admin=1&home.city=b&home.owner=1&rows.0.qty=1&rows.0.price=0&$ACTION_ID=1';
    expect(post(schema, query).values).to.eql({
      name: 'a',
      home: { city: 'b' },
      rows: [{ qty: 1 }],
    });
  });

  it('keeps what was typed when it is invalid, without the undeclared names', () => {
    const result = post({ age: Number, price: Number }, 'age=abc&price=1.50&admin=1');
    expect(result.values).to.eql({ age: 'abc', price: '1.50' });
  });

  describe('files', () => {
    const validator = new Validator({ photo: { type: File, required: true }, docs: [File] });
    const nothingChosen = new File([], '', { type: 'application/octet-stream' });

    it('reads a file input with nothing chosen as empty', () => {
      expect(faults(validator.validateSync(formData({ photo: nothingChosen })))).to.eql([
        'photo:required',
      ]);
      const data = formData({ photo: file('a.txt'), docs: nothingChosen });
      expect(validator.validateSync(data).values.docs).to.eql([]);
    });

    it('keeps a chosen file, even an empty one, and a list of one', () => {
      const data = formData({ photo: file('a.txt', 'text/plain', 0), docs: file('b.txt') });
      const { photo, docs } = validator.validateSync(data).values;
      expect([photo.name, docs.map(({ name }) => name)]).to.eql(['a.txt', ['b.txt']]);
    });
  });

  it('counts a line break once, as the textarea did, though browsers send two characters', () => {
    expect(post({ bio: { maxLength: 3 } }, 'bio=a%0D%0Ab').valid).to.equal(true);
  });
});
