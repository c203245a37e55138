import { expect } from 'chai';
import { fakeTime, fill, openForm, shown, spy } from '../support/harness.js';

describe('errors set from outside', () => {
  fakeTime();
  const defaultValues = { email: 'a@example.com', name: 'Ada', home: { city: 'Oslo' } };
  let form;
  beforeEach(async () => {
    form = await openForm({ defaultValues, schema: { name: ['required'] } });
    form.setErrors({ email: 'Taken' });
  });

  it('show at once, and do not count against validity', () => {
    expect(form.getState().errors).to.eql({ email: 'Taken' });
    expect(form.getState()).to.include({ errorCount: 1, isValid: true });
  });

  it('stay while the field is only visited, or another is edited', async () => {
    form.blurHandler('email');
    form.setValue('email', 'a@example.com');
    await fill(form, 'name', 'Bo');
    await form.validate();
    expect(form.getState().errors).to.eql({ email: 'Taken' });
  });

  it('go when the field changes, and show again for the same rejection', () => {
    form.setValue('email', 'b@example.com');
    expect(shown(form)).to.eql([]);
    form.setErrors({ email: 'Taken' });
    expect(shown(form)).to.eql(['email']);
  });

  it('go from a group when a child changes, and from a child when its group does', () => {
    form.setErrors({ home: 'Unknown address' });
    form.setValue('home.city', 'Bergen');
    expect(shown(form)).to.not.include('home');
    form.setErrors({ 'home.city': 'Unknown city' });
    form.setValue('home', { city: 'Bergen', zip: '5003' });
    expect(shown(form)).to.include('home.city');
    form.setValue('home', { city: 'Bodø' });
    expect(shown(form)).to.not.include('home.city');
  });

  it('never block a retry, and go with it', async () => {
    const onSubmit = spy();
    expect(await form.submit({ onSubmit })).to.equal(true);
    expect(onSubmit.calls).to.have.length(1);
    expect(shown(form)).to.eql([]);
  });

  it('go with a reset', () => {
    form.reset();
    expect(shown(form)).to.eql([]);
  });

  it("hold the form's own error under the empty path", () => {
    form.setErrors({ '': 'Try later' });
    expect(form.getState().error).to.equal('Try later');
  });

  it('may name a field that has no value, and create none', () => {
    form.setErrors({ 'card.number': 'Declined' });
    expect(shown(form)).to.include('card.number');
    expect(form.getFieldsValue()).to.eql(defaultValues);
  });

  it("are cleared by path or all at once, which leaves the rules' errors", async () => {
    await fill(form, 'name', '');
    form.setErrors({ email: 'Taken', 'home.city': 'Unknown city' });
    form.clearErrors(['email']);
    expect(shown(form)).to.eql(['home.city', 'name']);
    form.clearErrors();
    expect(shown(form)).to.not.include('home.city');
    expect(form.getState().isValid).to.equal(false);
  });

  it('can be given as an option', async () => {
    const loaded = await openForm({ defaultValues, errors: { email: 'Taken' } });
    expect(loaded.getState().errors).to.eql({ email: 'Taken' });
    loaded.setValue('email', 'b@example.com');
    expect(shown(loaded)).to.eql([]);
  });
});
