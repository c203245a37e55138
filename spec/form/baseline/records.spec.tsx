import { render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form } from 'formkeel';
import { useDraft } from 'formkeel/draft';
import { change, input, isShown, renderForm } from '../../react/support/harness.js';
import { spy } from '../../react/support/spy.js';
import { remote } from '../../react/support/time.js';

const fields = (
  <>
    <Field name="name" />
    <Field name="city" />
  </>
);
const ann = { id: 1, name: 'Ann', city: 'Bath' };
const bob = { id: 2, name: 'Bob', city: 'Ely' };
const open = (defaultValues, options) =>
  renderForm({ defaultValues, reinitialize: true, ...options }, fields);

describe('with reinitialize, blank defaults between two records', () => {
  it('do not carry the edits of the first to the second', () => {
    const view = open(ann);
    change('Name', 'Anna');
    for (const defaultValues of [{ name: '' }, bob]) view.update({ defaultValues });
    expect(view.state()).to.deep.include({ values: bob, isDirty: false });
  });

  it('are a new record once they are typed in, which keeps its text when it gets an id', () => {
    const view = open(ann);
    view.update({ defaultValues: { name: '' } });
    change('Name', 'Cy');
    view.update({ defaultValues: { id: 5, name: '' } });
    expect(view.state()).to.deep.include({ values: { id: 5, name: 'Cy' }, isDirty: true });
  });
});

describe('with reinitialize, the server’s copy of a save that was not waited for', () => {
  it('is awaited, as unsaved, by a field whose save a refetch has overtaken', async () => {
    const view = open(ann);
    change('Name', 'bea');
    await view.submit();
    view.update({ defaultValues: { ...ann, city: 'York' } });
    expect(view.state()).to.deep.include({
      values: { id: 1, name: 'bea', city: 'York' },
      isDirty: true,
    });
    view.update({ defaultValues: { ...ann, name: 'Bea' } });
    expect(view.state()).to.deep.include({ values: { ...ann, name: 'Bea' }, isDirty: false });
  });

  it('does not undo a later save', async () => {
    const view = open(ann);
    for (const name of ['bea', 'cy']) {
      change('Name', name);
      await view.submit();
    }
    view.update({ defaultValues: { ...ann, name: 'Bea', city: 'York' } });
    expect(view.state()).to.deep.include({
      values: { id: 1, name: 'cy', city: 'York' },
      isDirty: false,
    });
    view.update({ defaultValues: { ...ann, name: 'Cy' } });
    expect(input('Name').value).to.equal('Cy');
  });
});

describe('with reinitialize, another record', () => {
  it('shows its own values, and nothing of the last', async () => {
    const view = open(ann);
    change('Name', 'Anna');
    await view.run((form) => (form.setTouches(true), form.setErrors({ city: 'No' })));
    view.update({ defaultValues: bob });
    expect(view.state()).to.deep.include({ values: bob, isDirty: false, touches: {}, errors: {} });
  });

  for (const id of [undefined, null, 0, '', '1']) {
    it(`is not one whose id goes from ${JSON.stringify(id)} to 1`, () => {
      const view = open({ ...ann, id });
      change('Name', 'Anna');
      view.update({ defaultValues: ann });
      expect(input('Name').value).to.equal('Anna');
    });
  }

  it('is not the answer to this form’s submit', async () => {
    const onSubmit = remote();
    const view = open({ ...ann, id: 'new' }, { onSubmit });
    change('Name', 'anna ');
    await view.submit();
    change('City', 'York');
    view.update({ defaultValues: { ...ann, id: 7, name: 'Anna' } });
    await onSubmit.last().answer();
    expect(view.state().values).to.eql({ id: 7, name: 'Anna', city: 'York' });
  });

  it('is untouched by a submit of the last that is still under way', async () => {
    const [server, onError] = [remote(), spy()];
    async function onSubmit(values, { setErrors, initialize }) {
      if (await server(values)) initialize(values);
      else setErrors({ name: 'Taken' });
    }
    for (const isTaken of [true, false]) {
      const view = open(ann, { onSubmit, onError });
      change('Name', 'Anna');
      await view.submit();
      change('City', 'York');
      view.update({ defaultValues: bob });
      expect(view.state().isSubmitting).to.equal(false);
      await server.last().answer(isTaken);
      expect(view.state()).to.deep.include({ values: bob, isDirty: false, isSubmitted: false });
      expect(isShown('Taken')).to.equal(false);
      view.unmount();
    }
    expect(onError.calls.map(([error]) => error.cause)).to.eql([{ name: 'Taken' }]);
  });

  for (const keyComes of ['with', 'before', 'after']) {
    it(`leaves each record its draft, when the key changes ${keyComes} it`, () => {
      const Draft = ({ id }) => void useDraft({ key: `user-1-post-${id}` });
      const page = (record, id) => (
        <Form defaultValues={record} reinitialize>
          {fields}
          <Draft id={id} />
        </Form>
      );
      const { rerender } = render(page(ann, 1));
      function go(from, to) {
        if (keyComes === 'before') rerender(page(from, to.id));
        if (keyComes === 'after') rerender(page(to, from.id));
        rerender(page(to, to.id));
        return [input('Name').value, input('City').value];
      }
      change('Name', 'Anna');
      expect(go(ann, bob)).to.eql(['Bob', 'Ely']);
      change('City', 'York');
      expect(go(bob, ann)).to.eql(['Anna', 'Bath']);
      expect(go(ann, bob)).to.eql(['Bob', 'York']);
    });
  }
});
