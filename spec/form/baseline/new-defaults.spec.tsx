import { act, fireEvent, screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field } from 'formkeel';
import { change, input, renderForm } from '../../react/support/harness.js';
import { latest, spy } from '../../react/support/spy.js';
import { remote } from '../../react/support/time.js';
import { Rows } from '../../react/support/widgets.js';

function setUp(options) {
  const onRender = spy();
  const view = renderForm(
    { reinitialize: true, ...options },
    <>
      <Field name="slug" label="Slug" />
      <Rows onRender={onRender}>
        <Field name="title" label="Title" />
      </Rows>
    </>,
  );
  const editRow = (index, value) =>
    fireEvent.change(screen.getAllByLabelText('Title')[index], { target: { value } });
  return { ...view, editRow, list: () => latest(onRender) };
}

describe('an edited row, when the defaults have another in its place', () => {
  const row = (key, name, rev = 1) => ({ [key]: name, title: name, rev });
  const changes = {
    'it was deleted': (key) => [row(key, 'b')],
    'it was deleted, and the next has changed': (key) => [row(key, 'b', 2)],
    'it was deleted, and another added': (key) => [row(key, 'b'), row(key, 'c')],
    'one was put before it': (key) => [row(key, 'c'), row(key, 'a'), row(key, 'b')],
  };
  for (const key of ['id', 'code']) {
    for (const [title, fresh] of Object.entries(changes)) {
      it(`keeps the user’s list: ${title}, in rows with "${key}"`, () => {
        const items = [row(key, 'a'), row(key, 'b')];
        const { editRow, update, state } = setUp({ defaultValues: { items } });
        editRow(0, 'edited');
        update({ defaultValues: { items: fresh(key) } });
        expect(state().values.items).to.eql([{ ...items[0], title: 'edited' }, items[1]]);
      });
    }
  }

  it('tells by the id that a row was replaced, or only changed', () => {
    const { editRow, update, state } = setUp({
      defaultValues: { items: [row('id', 'a'), row('id', 'b')] },
    });
    editRow(0, 'edited');
    update({ defaultValues: { items: [row('id', 'a', 2)] } });
    expect(state().values.items).to.eql([{ id: 'a', title: 'edited', rev: 2 }]);
    update({ defaultValues: { items: [row('id', 'z')] } });
    expect(state().values.items).to.eql([{ id: 'a', title: 'edited', rev: 2 }]);
  });
});

describe('defaults that arrive during a save', () => {
  const first = { id: 1, title: 'a' };
  const serverCopy = { slug: 'new', items: [first, { id: 2, title: 'b' }] };

  async function startSaving() {
    const onSubmit = remote();
    const view = setUp({ defaultValues: { slug: 'old', items: [first] }, onSubmit });
    change('Slug', 'NEW');
    act(() => view.list().append({ title: 'b' }));
    await view.submit();
    return { ...view, save: onSubmit.last() };
  }

  it('are taken once it has succeeded, if they are the server’s copy', async () => {
    const { update, state, save, run } = await startSaving();
    update({ defaultValues: serverCopy });
    expect(input('Slug').value).to.equal('NEW');
    await save.answer();
    expect(state()).to.deep.include({ values: serverCopy, isDirty: false, isSubmitted: true });
    change('Slug', 'other');
    await run((form) => form.reset({ type: 'saved' }));
    expect(state().values).to.eql(serverCopy);
  });

  it('do not undo it, if they are older', async () => {
    const { update, state, save } = await startSaving();
    update({ defaultValues: { slug: 'old', items: [first], views: 7 } });
    await save.answer();
    const values = { slug: 'NEW', items: [first, { title: 'b' }], views: 7 };
    expect(state()).to.deep.include({ values, isDirty: false });
  });

  it('do not undo it, if they are the copy of the save before', async () => {
    const onSubmit = remote();
    const { submit, update } = setUp({ defaultValues: { slug: '' }, onSubmit });
    change('Slug', 'one');
    await submit();
    await onSubmit.last().answer();
    change('Slug', 'one two');
    await submit();
    update({ defaultValues: { slug: 'One' } });
    await onSubmit.last().answer();
    expect(input('Slug').value).to.equal('one two');
  });

  it('do not undo a reset by the handler', async () => {
    const { update, save, run } = await startSaving();
    update({ defaultValues: serverCopy });
    await run((form) => form.reset({ type: 'clean' }));
    await save.answer();
    expect(input('Slug').value).to.equal('');
  });

  it('are followed when they come with a rejection, as a newer revision does', async () => {
    const { update, state, save } = await startSaving();
    update({ defaultValues: { slug: 'old', items: [first], rev: 2 }, errors: { '': 'Conflict' } });
    await save.answer();
    expect(state().values).to.include({ slug: 'NEW', rev: 2 });
  });

  it('leave a field alone that was edited meanwhile', async () => {
    const { update, state, save } = await startSaving();
    update({ defaultValues: serverCopy });
    change('Slug', 'NEWER');
    await save.answer();
    expect(state()).to.deep.include({ values: { ...serverCopy, slug: 'NEWER' }, isDirty: true });
  });

  it('replace nothing that was typed if it fails', async () => {
    const { update, state, save, run } = await startSaving();
    update({ defaultValues: serverCopy });
    await run((form) => form.setErrors({ slug: 'Taken' }));
    await save.answer();
    expect(state().values).to.eql({ slug: 'NEW', items: [first, { title: 'b' }] });
  });
});

describe('rejected input that comes back as the defaults', () => {
  const reply = { defaultValues: { slug: 'taken' }, errors: { slug: 'Taken' } };
  for (const moment of ['before', 'after']) {
    it(`stays unsaved, ${moment} the handler has ended`, async () => {
      const onSubmit = remote();
      const { submit, update, state, run } = setUp({ reinitialize: false, onSubmit });
      change('Slug', 'taken');
      await submit();
      if (moment === 'before') update(reply);
      await onSubmit.last().answer();
      update(reply);
      expect(state().errors).to.eql(reply.errors);
      await run((form) => form.reset());
      expect(input('Slug').value).to.equal('');
    });
  }

  it('is the starting state of a page that the server rendered with it', () => {
    expect(setUp(reply).state().errors).to.eql(reply.errors);
    expect(input('Slug').value).to.equal('taken');
  });
});
