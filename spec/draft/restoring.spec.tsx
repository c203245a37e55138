import { act, render, screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form, useForm, useFormContext } from 'formkeel';
import { useDraft } from 'formkeel/draft';
import { StrictMode, useLayoutEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { captureConsole } from '../support/console.js';
import { KEY, input, open, recordOf, seed, stored, type } from './support/page.js';

const fields = (
  <>
    <Field name="name" label="Name" />
    <Field name="address.city" label="City" />
  </>
);
const ada = { name: 'Ada', address: { city: 'London', street: 'High St' } };

/** Acts on the form after its first render, and before the draft is restored. */
function Early({ action }) {
  const form = useFormContext();
  const { setValues, setMeta } = form;
  useLayoutEffect(() => action({ setValues, setMeta }), [action, setValues, setMeta]);
  return null;
}

describe('restoring a draft', () => {
  it('brings back what was typed, as unsaved edits', () => {
    const first = open({ defaultValues: ada }, fields);
    expect(first.restored()).to.equal(false);
    type('City', 'Bath');

    const page = first.reload();
    expect(input('City').value).to.equal('Bath');
    expect(page.restored()).to.equal(true);
    expect(page.form()).to.include({ isDirty: true });
    expect(page.form().touches).to.eql({});
    expect(page.form().getChangedValues()).to.eql({ address: { city: 'Bath' } });
  });

  it('lets the fields that were left alone follow newer defaults', () => {
    const first = open({ defaultValues: ada }, fields);
    type('City', 'Bath');
    const newer = { name: 'Ada L.', address: { city: 'London', street: 'Low St' } };
    expect(first.reload({ defaultValues: newer }).values()).to.eql({
      name: 'Ada L.',
      address: { city: 'Bath', street: 'Low St' },
    });
  });

  it('keeps restored text when the defaults arrive late', () => {
    const first = open({ defaultValues: ada }, fields);
    type('City', 'Bath');
    const page = first.reload({ defaultValues: undefined });
    page.update({ defaultValues: ada });
    expect(page.values()).to.eql({ ...ada, address: { ...ada.address, city: 'Bath' } });
  });

  it('takes what a row leaves out from defaults that arrive late, wherever the row is by then', async () => {
    const people = [
      { name: 'Ada', salary: 1 },
      { name: 'Bo', salary: 2 },
    ];
    const first = open({ defaultValues: { people }, draft: { exclude: ['people.*.salary'] } });
    await first.set({ 'people.1.name': 'Bob' });
    expect(stored()).not.to.contain('"salary":2');
    const page = first.reload({ defaultValues: undefined }).reload();
    await page.run((form) => form.removeValue('people.0'));
    page.update({ defaultValues: { people } });
    expect(page.values()).to.eql({ people: [{ name: 'Bob', salary: 2 }] });
  });

  it('keeps cleared values cleared, even over a visit on which the defaults never came', async () => {
    const defaultValues = { name: 'Ada', age: 36, tags: ['a'], note: 'x', boss: 'Bo' };
    const first = open({ defaultValues });
    await first.set({ name: '', age: undefined, tags: [], boss: null });
    await first.run((form) => form.removeValue('note'));
    const cleared = { name: '', age: undefined, tags: [], boss: null };

    const second = first.reload();
    expect(second.values()).to.eql(cleared);
    const third = second.reload({ defaultValues: undefined }).reload();
    third.update({ defaultValues });
    expect(third.values()).to.eql({ ...cleared, note: undefined });
  });

  it("keeps a field's own default out when it mounts later", () => {
    const field = <Field name="city" label="City" defaultValue="London" />;
    const first = open({}, field);
    type('City', '');
    first.close();
    open().update({}, field);
    expect(input('City').value).to.equal('');
  });

  it('does not count as restored when the defaults have caught up with it', () => {
    seed({ name: 'Ada' });
    expect(open({ defaultValues: ada }).restored()).to.equal(false);
    expect(stored()).to.equal(null);
  });

  it('brings back what setMeta wrote, and takes the rest of meta from the option', async () => {
    const first = open({ meta: { step: 0, role: 'guest' } });
    await first.run((form) => form.setMeta({ step: 2 }));
    const page = first.reload({ meta: { step: 0, role: 'admin' } });
    expect(page.form().meta).to.eql({ step: 2, role: 'admin' });
    expect(page.form().isDirty).to.equal(false);
  });

  it('leaves alone the meta and the rows that were changed first', () => {
    const rows = ['list', { qty: 1, sku: 'a' }, { qty: 2, sku: 'b' }];
    const meta = [{ path: ['step'], value: 2 }];
    localStorage.setItem(KEY, recordOf([{ path: ['rows'], value: rows }], { meta }));
    const action = ({ setValues, setMeta }) => {
      setValues({ 'rows.0.qty': 9 });
      setMeta({ step: 1 });
    };
    const page = open(
      { defaultValues: { rows: [{ qty: 0, sku: '' }] } },
      <>
        <Field name="rows.0.sku" />
        <Early action={action} />
      </>,
    );
    expect(page.values().rows).to.eql([
      { qty: 9, sku: 'a' },
      { qty: 2, sku: 'b' },
    ]);
    expect(page.form().meta).to.eql({ step: 1 });
  });

  it('keeps a list whose edited row the draft lacks', () => {
    seed({ tags: ['list'] });
    const action = ({ setValues }) => setValues({ 'tags.1': 'typed' });
    const page = open({ defaultValues: { tags: ['a', 'b'] } }, <Early action={action} />);
    expect(page.values()).to.eql({ tags: ['a', 'typed'] });
  });

  it('restores after hydration, around what was typed before it', async () => {
    seed({ name: 'Stored name', city: 'Stored city' });
    function Notice() {
      return useDraft({ key: KEY }).restored && <p>Welcome back</p>;
    }
    const page = (
      <StrictMode>
        <Form>
          <Notice />
          <Field name="name" label="Name" />
          <Field name="city" label="City" />
        </Form>
      </StrictMode>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(page);
    expect(container.innerHTML).not.to.match(/Stored|Welcome/);
    input('Name').value = 'Typed early';

    const root = await act(async () => hydrateRoot(container, page));
    expect([input('Name').value, input('City').value]).to.eql(['Typed early', 'Stored city']);
    expect(screen.queryByText('Welcome back')).to.exist;
    expect(stored()).to.contain('Typed early');
    act(() => root.unmount());
  });

  it('reaches plain inputs and uncontrolled widgets', () => {
    seed({ name: 'Ada', city: 'Bath' });
    const Widget = ({ defaultValue }) => <input aria-label="City" defaultValue={defaultValue} />;
    const Hooked = () => useFormContext().hook('city', { controlled: false })(<Widget />);
    open(
      {},
      <>
        <input name="name" aria-label="Name" />
        <Hooked />
      </>,
    );
    expect([input('Name').value, input('City').value]).to.eql(['Ada', 'Bath']);
  });

  it('tells a caller who holds the values', () => {
    seed({ name: 'Ada' });
    const changes = [];
    open({ values: { name: '' }, onChange: (values) => changes.push(values) });
    expect(changes).to.eql([{ name: 'Ada' }]);
  });

  it('skips the values that no longer fit the shape of the form', () => {
    const changes = [
      { path: ['tags'], value: 'one' },
      { path: ['address'], value: ['list', 1] },
      { path: ['name', 'first'], value: 'Ada' },
      { path: ['note'], value: 'Kept' },
    ];
    localStorage.setItem(KEY, recordOf(changes));
    const defaultValues = { tags: ['a'], address: { city: '' }, name: 'Bo' };
    expect(open({ defaultValues }).values()).to.eql({ ...defaultValues, note: 'Kept' });
  });

  it('works beside useForm, given the form', () => {
    seed({ name: 'Ada' });
    function Editor() {
      const form = useForm({ defaultValues: { name: '' } });
      const { restored } = useDraft({ key: KEY, form });
      return <p>{restored && `Restored ${form.values.name}`}</p>;
    }
    render(<Editor />);
    expect(screen.queryByText('Restored Ada')).to.exist;
  });

  it('says what is wrong with its options, or with where it is used', () => {
    captureConsole();
    const Lost = () => useDraft({ key: KEY }).restored;
    expect(() => render(<Lost />)).to.throw('useDraft must be used inside a <Form>');
    expect(() => open({ draft: { key: undefined } })).to.throw('useDraft has no key');
    expect(() => open({ draft: { exclude: 'iban' } })).to.throw('Give a list of paths');
    expect(() => open({ draft: { exclude: ['a..b'] } })).to.throw('Invalid path "a..b"');
  });
});

describe('a draft whose key changes', () => {
  it('leaves the last keystrokes under the old key, and restores the new one', () => {
    seed({ name: 'Second draft' }, 'second');
    const page = open({}, fields);
    type('Name', 'First draft');
    page.update({ draft: { key: 'second' } });
    expect(input('Name').value).to.equal('Second draft');
    page.update({ draft: { key: KEY } });
    expect(input('Name').value).to.equal('First draft');
    expect(stored('second')).to.contain('Second draft');
  });

  it('copies what is on screen to the new key only at the next change', () => {
    seed({ name: 'Ada' });
    const page = open({}, fields);
    page.update({ draft: { key: 'second' } });
    expect(page.restored()).to.equal(false);
    expect(stored('second')).to.equal(null);
    type('City', 'Bath');
    expect(stored('second')).to.contain('Ada').and.contain('Bath');
    expect(stored()).not.to.contain('Bath');
  });

  it("never files the next record's values under the old key", () => {
    const page = open({ values: { name: 'One' }, onChange() {} }, fields);
    type('Name', 'One, edited');
    page.update({ draft: { key: 'second' }, values: { name: 'Two' } });
    expect(stored()).to.contain('One, edited').and.not.contain('Two');
  });
});
