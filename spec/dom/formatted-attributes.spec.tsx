import { expect } from 'chai';
import { Field } from 'formkeel';
import { change, renderForm } from '../react/support/harness.js';

describe('an attribute on an input with parse and format', () => {
  const cents = { parse: (text) => text * 100, format: (value) => value / 100 };
  const pairs = {
    parse: (text) => text.replaceAll(' ', ''),
    format: (digits) => digits.replace(/(..)(?=.)/g, '$1 '),
  };

  for (const [props, good, bad] of [
    [{ ...cents, type: 'number', min: 1, max: 5 }, '5', '0.5'],
    [{ ...pairs, minLength: 5 }, '1234', '123'],
    [{ ...pairs, pattern: '\\d\\d \\d\\d' }, '1234', '123'],
    [{ ...pairs, pattern: '\\d{4}' }, '1234', '123'],
  ]) {
    it(`takes "${good}" and not "${bad}" for ${JSON.stringify(props)}`, () => {
      const { state } = renderForm({}, <Field name="answer" {...props} />);
      change('Answer', good);
      expect(state().isValid).to.equal(true);
      change('Answer', bad);
      expect(state().isValid).to.equal(false);
    });
  }
});
