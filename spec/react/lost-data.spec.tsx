import { act, fireEvent, render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, FieldArray, Form, useForm } from 'formkeel';
import { useAutosave } from 'formkeel/autosave';
import { watchWarnings } from './support/warnings.js';
import { change, input } from './support/harness.js';
import { remote } from './support/time.js';

const ann = { id: 1, name: 'Ann', city: 'Bath' };

/** Gives the form's actions, and a way to render it with other options. */
function open(options, children = <Field name="name" />) {
  const page = {};
  function Page(props) {
    const form = useForm({ onSubmit() {}, ...options, ...props });
    return (
      <Form form={form} ref={() => void (page.form = form)}>
        {children}
      </Form>
    );
  }
  const { rerender } = render(<Page />);
  page.show = (props) => act(async () => rerender(<Page {...props} />));
  page.submit = () => act(async () => void page.form.submit());
  return page;
}

describe('the warnings of data that is lost', () => {
  let expectWarning;
  beforeEach(() => void (expectWarning = watchWarnings()));

  it('tell of a function as the defaults', () => {
    open({ defaultValues: async () => ann });
    expectWarning('"defaultValues" is a function');
  });

  it('tell of an edit that new values undo, if nobody holds them', async () => {
    const page = open({ values: ann });
    change('Name', 'Anna');
    await page.show({ values: { ...ann, city: 'York' } });
    expectWarning('"name"', '"reinitialize"');
  });

  it("tell of an edit that a save's reply undoes, as new values", async () => {
    const page = open({ values: ann, onSubmit: remote() });
    change('Name', 'Anna');
    await page.submit();
    change('Name', 'Annabel');
    await page.show({ values: { ...ann, name: 'Anna' } });
    expectWarning('"name"', '"reinitialize"');
  });

  it('tell of a submit after defaults of another record were ignored', async () => {
    const page = open({ defaultValues: ann });
    await page.show({ defaultValues: { id: 2, name: 'Bob', city: 'Ely' } });
    await page.submit();
    expectWarning('another "id"', '"reinitialize"');
  });

  it('tell of an edit that autosave loses to the initialize of another record', async () => {
    const Autosave = () => void useAutosave();
    const page = open({ defaultValues: ann }, [
      <Field key="name" name="name" />,
      <Autosave key="autosave" />,
    ]);
    change('Name', 'Anna');
    await act(async () => page.form.initialize({ id: 2, name: 'Bob' }));
    expectWarning('"name"', 'keepDirty');
  });

  it("tell of a list's items given back as its rows", () => {
    open(
      { defaultValues: { rows: ['a', 'b'] } },
      <FieldArray name="rows">
        {({ items, replace }) => <button type="button" onClick={() => replace(items.slice(1))} />}
      </FieldArray>,
    );
    fireEvent.click(document.querySelector('button'));
    expectWarning('"rows"', '"value"');
  });

  it('tell of an edit that is carried to a record with another _id', async () => {
    const page = open({ defaultValues: { _id: 'a', name: 'Ann' }, reinitialize: true });
    change('Name', 'Anna');
    await page.show({ defaultValues: { _id: 'b', name: 'Bob' } });
    expectWarning('"name"', 'key={record._id}');
  });

  it('tell of loaded rows that give way to an earlier edit', async () => {
    let list;
    const page = open({}, <FieldArray name="rows">{(given) => void (list = given)}</FieldArray>);
    act(() => list.append('new'));
    await page.show({ defaultValues: { rows: ['a', 'b'] } });
    expectWarning('"rows"', 'disabled={!record}');
  });

  it('tell of an edit that initialize erases after a save', async () => {
    const server = remote();
    const onSubmit = async (values, form) => form.initialize(await server(values));
    await open({ defaultValues: ann, onSubmit }).submit();
    change('Name', 'Anna');
    await server.last().answer(ann);
    expectWarning('"name"', 'keepDirty');
  });

  it('tell of an edit that initialize erases with a refetch, unless it is told to', () => {
    const page = open({ defaultValues: ann });
    change('Name', 'Anna');
    act(() => page.form.initialize({ ...ann }, { keepDirty: false }));
    act(() => page.form.setValue('city', 'York'));
    act(() => page.form.initialize({ ...ann }));
    expectWarning('"city"', 'keepDirty');
  });

  it('say nothing of an initialize that the user has asked for', () => {
    const discard = () => page.form.initialize({ ...ann });
    const page = open({ defaultValues: ann }, <Field name="name" onClick={discard} />);
    change('Name', 'Anna');
    fireEvent.click(input('Name'));
    expect(input('Name').value).to.equal('Ann');
    act(() => page.form.setValue('city', 'York'));
    act(discard);
    expectWarning('"city"');
  });

  it('tell of a value that was changed in place', async () => {
    const page = open({ defaultValues: { rows: [{ name: 'a' }] } }, <Field name="rows.0.name" />);
    const rows = page.form.getValue('rows');
    rows[0].name = 'b';
    act(() => page.form.setValue('rows', rows));
    await page.submit();
    expectWarning('changed in place');
  });

  it('tell of a row that was pushed', async () => {
    const list = <FieldArray name="rows">{({ items }) => items.length}</FieldArray>;
    const page = open({ defaultValues: { rows: ['a'] } }, list);
    page.form.getValue('rows').push('b');
    await page.submit();
    expectWarning('"rows" was changed in place');
  });

  it('tell of a function that is given to submit', async () => {
    const page = open({ defaultValues: ann });
    await act(() => page.form.submit(() => {}));
    expectWarning('"onSubmit"');
  });

  const inputs = {
    'a value of its own': (field) => (
      <input {...field.getInputProps()} value="Other" onChange={() => {}} />
    ),
    'a type that the getter was not told': (field) => (
      <input type="checkbox" {...field.getInputProps()} />
    ),
  };
  for (const [name, draw] of Object.entries(inputs)) {
    it(`tell of an input with ${name}`, async () => {
      const defaultValues = { name: name.includes('type') || 'Ann' };
      await open({ defaultValues }, <Field name="name">{draw}</Field>).submit();
      expectWarning('The input of "name"');
    });
  }
});

describe('defaults that make up an id at each render', () => {
  it('are no other record, and bring no warning', async () => {
    const sent = [];
    const page = open({ defaultValues: { id: 'a', name: '' }, onSubmit: (all) => sent.push(all) });
    await page.show({ defaultValues: { id: 'b', name: '' } });
    await page.submit();
    expect(sent).to.eql([{ id: 'a', name: '' }]);
  });
});
