import { expect } from 'chai';
import { Validator, createForm, toFormData } from 'formkeel/core';

describe('a form and a Validator', () => {
  it('both match against a sibling that gets its value later', async () => {
    const schema = { 'account.confirm': { match: 'password' } };
    const form = createForm({ schema });
    form.setValue('account.password', 'secret');
    expect(await form.submit()).to.equal(false);
    expect(new Validator(schema).validateSync(form.getFieldsValue()).valid).to.equal(false);
  });

  it('both leave * off an item that is not there', () => {
    const schema = { 'items.*.a': ['required'], 'items.0.b': String };
    const values = { items: [] };
    expect(createForm({ schema, defaultValues: values }).getState().isValid).to.equal(true);
    expect(new Validator(schema).validateSync(values).valid).to.equal(true);
  });

  it('count rows alike when one of them is empty', () => {
    const validator = new Validator({ items: [{ type: { qty: { type: Number, min: 1 } } }] });
    const posted = toFormData({ items: [{}, { qty: 0 }] });
    expect(validator.validateSync(posted).errors).to.have.keys('items.1.qty');
  });

  it('give an action the values that were validated, whatever onSubmit does', async () => {
    const sent = [];
    const form = createForm({
      defaultValues: { email: 'ada@example.com' },
      onSubmit: async (_, { setValue }) => setValue('email', 'nonsense'),
      action: (data) => sent.push(data.get('email')),
    });
    await form.submit();
    expect(sent).to.eql(['ada@example.com']);
  });
});
