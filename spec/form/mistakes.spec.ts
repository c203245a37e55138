import { expect } from 'chai';
import { Validator, createForm, parseFormData } from 'formkeel/core';
import { captureConsole } from '../support/console.js';

const boom = () => {
  throw new Error('Boom');
};

describe('a wrong call of an action', () => {
  const defaultValues = { tags: ['a'], born: new Date(0) };

  for (const [call, message] of [
    [(form) => form.reset({ type: 'empty' }), 'Unknown reset type "empty". Use "initial"'],
    [(form) => form.setValue('tags.20240117', 'b'), 'It is a list'],
    [(form) => form.setValue('born.year', 1990), 'Set the whole value instead'],
    [(form) => form.setValue('', 'text'), 'must be an object'],
    [(form) => form.setValues(['a']), 'setValues takes an object'],
    [(form) => form.getValue(undefined), 'Invalid path "undefined"'],
  ]) {
    it(`says "${message}", and changes nothing`, () => {
      const form = createForm({ defaultValues, schema: { tags: [String] } });
      expect(() => call(form)).to.throw(message);
      expect(form.getFieldsValue()).to.eql(defaultValues);
    });
  }
});

describe('a wrong call of a Validator', () => {
  it('says what a schema is', () => {
    expect(() => new Validator(['required'])).to.throw('a map from each path to its rules');
  });

  it('says to await a request body', () => {
    expect(() => new Validator({}).validateSync(Promise.resolve({}))).to.throw('Await it first');
  });

  it('refuses a list in place of the values', () => {
    expect(new Validator({}).validateSync([1]).issues).to.have.nested.property('0.rule', 'type');
  });

  it('says what parseFormData takes', () => {
    expect(() => parseFormData({})).to.throw('FormData or URLSearchParams');
  });
});

describe("an exception in a function of the user's", () => {
  for (const [name, rules] of Object.entries({
    when: { when: boom },
    required: { required: boom },
    'an async when': { when: async () => true },
  })) {
    it(`in ${name} blocks, and is reported, in a form and a Validator`, () => {
      const reported = [];
      const [schema, onError] = [{ vat: rules }, (error) => reported.push(error)];
      const { errors } = createForm({ schema, onError, showErrorsOn: 'mount' }).getState();
      expect(errors.vat).to.include('could not be checked');
      expect(new Validator(schema, { onError }).validateSync({}).errors).to.eql(errors);
      expect(reported).to.have.length(2);
    });
  }

  it('in a message falls back on the default sentence', () => {
    const reported = [];
    const form = createForm({
      schema: { name: { required: { message: boom } } },
      showErrorsOn: 'mount',
      onError: (error) => reported.push(error.message),
    });
    expect(form.getState().errors).to.eql({ name: 'Name is required.' });
    expect(reported).to.include('Boom');
  });

  it('in onError itself goes to the console, and the submit still ends', async () => {
    const logged = captureConsole(/Boom/);
    const form = createForm({ onSubmit: boom, onError: boom });
    expect(await form.submit()).to.equal(false);
    expect(logged).to.have.length(1);
  });
});
