import { render, screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form, useForm } from 'formkeel';
import { fakeClock } from '../../support/clock.js';
import {
  change,
  input,
  isShown,
  leave,
  renderForm,
  required,
  textOf,
} from '../../react/support/harness.js';
import { Rows } from '../../react/support/widgets.js';

const fields = (
  <>
    <Field name="name" label="Name" />
    <Field name="address.city" label="City" />
    <Field name="address.zip" label="Zip" />
  </>
);
const texts = () => ['Name', 'City', 'Zip'].map((label) => input(label).value);
const ada = { name: 'Ada', address: { city: 'Oslo', zip: '0150' } };
const eve = { name: 'Eve', address: { city: 'Rome', zip: '00100' } };

describe('default values', () => {
  it('reads them once', () => {
    renderForm({ defaultValues: ada }, fields).update({ defaultValues: eve });
    expect(texts()).to.eql(['Ada', 'Oslo', '0150']);
  });

  for (const reinitialize of [false, true]) {
    it(`survives an inline object with a new Date on every render, ${reinitialize ? 'with' : 'without'} reinitialize`, () => {
      const clock = fakeClock();
      function Profile() {
        'use no memo';
        clock.advanceTimers(1);
        const form = useForm({ reinitialize, defaultValues: { name: '', created: new Date() } });
        return (
          <Form form={form}>
            <Field name="name" label="Name" />
            <p data-testid="name">{form.values.name}</p>
          </Form>
        );
      }
      const { rerender } = render(<Profile />);
      change('Name', 'Ada');
      rerender(<Profile />);
      expect(textOf('name')).to.equal('Ada');
    });
  }

  it('fills in late defaults around the field that was typed in', () => {
    const { update, state, form } = renderForm({ defaultValues: undefined }, fields);
    change('City', 'Bern');
    update({ defaultValues: ada });
    expect(texts()).to.eql(['Ada', 'Bern', '0150']);
    expect(state().isDirty).to.equal(true);
    expect(form().getChangedValues()).to.eql({ address: { city: 'Bern' } });
  });

  it('is clean and valid once late defaults arrive, even in a field that was only visited', () => {
    const { update, state } = renderForm({ schema: { name: required('Name?') } }, fields);
    leave('Name');
    update({ defaultValues: ada });
    expect(state()).to.deep.include({ values: ada, isDirty: false, isValid: true, errors: {} });
  });

  it('takes late defaults only once', () => {
    const { update } = renderForm({}, fields);
    update({ defaultValues: ada });
    update({ defaultValues: undefined });
    update({ defaultValues: eve });
    expect(input('Name').value).to.equal('Ada');
  });

  it('draws the rows of late defaults', () => {
    const { update } = renderForm(
      {},
      <Rows>
        <Field name="title" label="Title" />
      </Rows>,
    );
    update({ defaultValues: { items: [{ title: 'Tea' }, { title: 'Jam' }] } });
    expect(screen.getAllByLabelText('Title').map(({ value }) => value)).to.eql(['Tea', 'Jam']);
  });

  it('keeps unreadable text in a number field when defaults arrive', () => {
    const { update } = renderForm({ schema: { age: Number } }, <Field name="age" label="Age" />);
    change('Age', '4x');
    update({ defaultValues: { age: 30 } });
    expect(input('Age').value).to.equal('4x');
  });

  it('follows new content with reinitialize, while edited fields keep their text', async () => {
    const { update, run } = renderForm({ defaultValues: ada, reinitialize: true }, fields);
    change('City', 'Bern');
    change('Zip', '');
    update({ defaultValues: eve });
    expect(texts()).to.eql(['Eve', 'Bern', '']);
    await run((form) => form.reset());
    expect(texts()).to.eql(['Eve', 'Rome', '00100']);
  });

  it('does not bring a default back into cleared text', async () => {
    const { update, submit, submitted } = renderForm({ defaultValues: ada }, fields);
    change('Name', '');
    update({ defaultValues: { ...ada } });
    await submit();
    expect(input('Name').value).to.equal('');
    expect(submitted[0].name).to.equal('');
  });

  it('does not bring a default back into a value set to undefined', async () => {
    const { run, submit, submitted } = renderForm({ defaultValues: ada }, fields);
    await run((form) => form.setValue('name', undefined));
    await submit();
    expect(input('Name').value).to.equal('');
    expect(submitted[0].name).to.equal(undefined);
  });
});

describe('a field’s own defaultValue', () => {
  const field = () => <Field name="plan" label="Plan" defaultValue="free" />;

  it('fills a gap without making the form dirty, and is what reset returns to', async () => {
    const { state, run } = renderForm({}, field());
    expect(state()).to.deep.include({ values: { plan: 'free' }, isDirty: false });
    change('Plan', 'team');
    await run((form) => form.reset());
    expect(input('Plan').value).to.equal('free');
  });

  it('yields to the form’s default, early or late', () => {
    const early = renderForm({ defaultValues: { plan: 'team' } }, field());
    expect(input('Plan').value).to.equal('team');
    early.unmount();
    renderForm({}, field()).update({ defaultValues: { plan: 'team' } });
    expect(input('Plan').value).to.equal('team');
  });

  it('stays when late defaults say nothing of the field', () => {
    const { update, state } = renderForm({}, field());
    update({ defaultValues: { name: 'Ada' } });
    expect(state()).to.deep.include({ values: { name: 'Ada', plan: 'free' }, isDirty: false });
  });

  it('does not come back after the value was set to undefined, even on a remount', async () => {
    const { run, update } = renderForm({}, field());
    await run((form) => form.setValue('plan', undefined));
    update({}, field());
    expect(input('Plan').value).to.equal('');
    update({}, null);
    update({}, field());
    expect(input('Plan').value).to.equal('');
  });
});

describe('initialize and markSaved', () => {
  it('loads a record as the new, clean state', async () => {
    const { run, state } = renderForm(
      { defaultValues: { ...ada, note: 'x' }, schema: { name: required('Name?') } },
      fields,
    );
    change('Name', '');
    leave('Name');
    await run((form) => form.initialize(eve));
    expect(texts()).to.eql(['Eve', 'Rome', '00100']);
    expect(state()).to.deep.include({ values: eve, isDirty: false, touches: {} });
    expect(isShown('Name?')).to.equal(false);
  });

  it('keeps edits with keepDirty', async () => {
    const { run, state } = renderForm({ defaultValues: ada }, fields);
    change('City', 'Bern');
    await run((form) => form.initialize(eve, { keepDirty: true }));
    expect(texts()).to.eql(['Eve', 'Bern', '00100']);
    expect(state().isDirty).to.equal(true);
  });

  it('is not undone by a later render with the old defaults', async () => {
    const { run, update } = renderForm({ defaultValues: ada, reinitialize: true }, fields);
    await run((form) => form.initialize(eve));
    update({ defaultValues: { ...ada } });
    expect(input('Name').value).to.equal('Eve');
  });

  it('counts the current values as not dirty after markSaved', async () => {
    const { run, state } = renderForm({ defaultValues: ada }, fields);
    change('Name', 'Eve');
    await run((form) => form.markSaved());
    expect(state().isDirty).to.equal(false);
    change('Name', 'Ada');
    expect(state().isDirty).to.equal(true);
  });
});
