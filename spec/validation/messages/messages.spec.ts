import { expect } from 'chai';
import { Validator } from 'formkeel/core';
import { de } from 'formkeel/locales';
import { check } from '../support/checks.js';

describe('the order of messages', () => {
  const sources = ['returned', 'own', 'byRule', 'fieldWide', 'registered'];

  for (const [index, first] of sources.entries()) {
    it(`prefers the ${first} message to all that follow it`, () => {
      const from = (source) => (sources.indexOf(source) >= index ? source : undefined);
      const rules = { slug: { value: true, message: from('own') }, message: from('fieldWide') };
      const { errors } = check(rules, 'x', {
        errorMessages: { field: { slug: from('byRule') } },
        customRules: { slug: { test: () => from('returned') ?? false, message: 'registered' } },
        locale: de,
      });
      expect(errors).to.eql({ field: first });
    });
  }

  it('prefers customRules to the locale, and the locale to English', () => {
    const customRules = { required: { message: 'registered' } };
    const message = (options) => check(['required'], '', options).errors.field;
    expect(message({ customRules, locale: de })).to.equal('registered');
    expect(message({ locale: de }))
      .to.be.a('string')
      .and.not.equal(message({}));
  });

  it('speaks English for a language tag that comes without a pack', () => {
    expect(check(['required'], '', { locale: 'sv' }).errors).to.eql(check(['required'], '').errors);
  });

  it('takes errorMessages[path] as field-wide when it is not a plain object', () => {
    for (const field of ['Wrong', () => 'Wrong']) {
      const { issues } = check({ minLength: 3, alpha: true }, '1', { errorMessages: { field } });
      expect(issues.map(({ message }) => message)).to.eql(['Wrong', 'Wrong']);
    }
  });

  it('leaves the other rules of a field their defaults', () => {
    const errorMessages = { field: { required: 'Needed' } };
    expect(check(['email'], 'x', { errorMessages }).errors).to.eql(check(['email'], 'x').errors);
  });

  it('finds errorMessages by *, by brackets and for type, an exact path first', () => {
    const errorMessages = { 'rows.*.qty': { type: 'Any' }, 'rows[1].qty': { type: 'Second' } };
    const validator = new Validator({ 'rows.*.qty': Number }, { errorMessages });
    expect(validator.validateSync({ rows: [{ qty: 'x' }, { qty: 'x' }] }).errors).to.eql({
      'rows.0.qty': 'Any',
      'rows.1.qty': 'Second',
    });
  });

  it("does not give a group's message to its children", () => {
    const schema = { home: { message: 'Group', type: { city: ['required'] } } };
    expect(new Validator(schema).validateSync({}).errors['home.city']).to.not.equal('Group');
  });
});

describe('kinds of message', () => {
  const resolved = (message, options) => check({ required: { message } }, '', options).errors.field;

  it('passes elements and other objects through', () => {
    const element = { $$typeof: Symbol.for('react.element'), type: 'b', props: {} };
    const descriptor = { id: 'errors.required', values: { count: 1 } };
    expect(resolved(element)).to.equal(element);
    expect(resolved(descriptor)).to.equal(descriptor);
    expect(check(['required'], '', { errorMessages: { field: element } }).errors.field).to.equal(
      element,
    );
  });

  it('picks from a map by the tag, then its language, then English', () => {
    const byLocale = { en: 'Needed', fr: 'Requis', 'fr-BE': 'Obligatoire', de: 'Nötig' };
    const picks = [undefined, 'fr', 'fr-CA', 'fr-BE', 'ja', de].map((locale) =>
      resolved({ byLocale }, { locale }),
    );
    expect(picks).to.eql(['Needed', 'Requis', 'Requis', 'Obligatoire', 'Needed', 'Nötig']);
  });

  it('takes a map by language as a field-wide entry of errorMessages', () => {
    const errorMessages = { field: { byLocale: { en: 'Needed', fr: 'Requis' } } };
    expect(check(['required'], '', { errorMessages, locale: 'fr' }).errors.field).to.equal(
      'Requis',
    );
  });

  it('calls a function with the label, value, argument, path and language tag', () => {
    const message = ({ label, value, arg, path, locale }) =>
      [label, value, arg, path, locale].join();
    const rules = { label: 'Code', minLength: { value: 3, message } };
    expect(check(rules, 'ab', { locale: 'fr-CA' }).errors.field).to.equal('Code,ab,3,field,fr-CA');
    expect(check(rules, 'ab', { locale: de }).errors.field).to.equal('Code,ab,3,field,de');
  });

  it('takes a function inside a map by language', () => {
    expect(resolved({ byLocale: { en: ({ path }) => `No ${path}` } })).to.equal('No field');
  });
});

describe('labels', () => {
  function labelOf(path, input = {}) {
    const schema = { [path]: { required: true, message: ({ label }) => label } };
    return new Validator(schema).validateSync(input).issues[0].message;
  }

  it('makes a name readable', () => {
    for (const name of ['firstName', 'first_name', 'first-name', 'user.firstName']) {
      expect(labelOf(name), name).to.equal('First name');
    }
  });

  it('names an item after its list, not by a bare index', () => {
    expect(labelOf('tags.*', { tags: [''] })).to.match(/tag/i);
  });

  it('uses the label in default messages', () => {
    expect(check({ label: 'Your age', min: 18 }, 3).errors.field).to.include('Your age');
  });

  it('names the other field by its label in the message of match', () => {
    const schema = { pw: { label: 'New password' }, again: { match: 'pw' } };
    const { errors } = new Validator(schema).validateSync({ pw: 'a', again: 'b' });
    expect(errors.again).to.include('New password');
  });
});
