import { expect } from 'chai';
import { createForm } from 'formkeel/core';

describe('an edit that a save left out, as its field was switched off', () => {
  function editedForm(whileSaving = () => {}) {
    const patches = [];
    const form = createForm({
      defaultValues: { isOn: true, gift: { to: 'Ada' } },
      schema: { gift: { when: ({ values }) => values.isOn } },
      async onSubmit() {
        patches.push(form.getChangedValues());
        whileSaving(form);
      },
    });
    form.setValues({ 'gift.to': 'Bea', isOn: false });
    return { form, patches };
  }

  it('counts as saved while it is off, and is sent once it is on', async () => {
    const { form, patches } = editedForm();
    await form.submit();
    expect(form.getState().isDirty).to.equal(false);
    await form.submit();
    form.setValue('isOn', true);
    expect(form.getState().dirtyFields).to.eql({ isOn: true, 'gift.to': true });
    await form.submit();
    expect(patches).to.eql([{ isOn: false }, {}, { isOn: true, gift: { to: 'Bea' } }]);
    expect(form.getState().isDirty).to.equal(false);
  });

  it('counts as saved again when it is switched back off', async () => {
    const { form } = editedForm();
    await form.submit();
    for (const isOn of [true, false]) form.setValue('isOn', isOn);
    expect(form.getState().isDirty).to.equal(false);
    form.setValue('isOn', true);
    expect(form.getChangedValues()).to.eql({ isOn: true, gift: { to: 'Bea' } });
  });

  it('is unsaved if it was switched on during the save', async () => {
    const { form } = editedForm((saving) => saving.setValue('isOn', true));
    await form.submit();
    expect(form.getChangedValues()).to.eql({ isOn: true, gift: { to: 'Bea' } });
  });

  it('is no change once the form has been reset', async () => {
    const { form } = editedForm();
    await form.submit();
    form.reset();
    expect(form.getState().isDirty).to.equal(false);
  });

  it('is no change once new defaults have it', async () => {
    const { form } = editedForm();
    await form.submit();
    form.initialize({ isOn: false, gift: { to: 'Bea' } });
    form.setValue('isOn', true);
    expect(form.getChangedValues()).to.eql({ isOn: true });
  });
});
