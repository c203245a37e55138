import { act, screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field, FieldArray, useFieldArray, useWatch } from 'formkeel';
import { button, change, input, isShown, renderForm } from '../support/harness.js';
import { latest, spy } from '../support/spy.js';
import { Rows } from '../support/widgets.js';

const rowsOf = (...titles) => titles.map((title) => ({ title }));
const inputs = () => screen.queryAllByLabelText('Title');
const titles = () => inputs().map(({ value }) => value);

function renderList(options = { defaultValues: { items: rowsOf('a', 'b', 'c') } }, props = {}) {
  const onRender = spy();
  const view = renderForm(
    options,
    <Rows onRender={onRender} {...props}>
      <Field name="title" label="Title" />
    </Rows>,
  );
  return { ...view, list: () => latest(onRender) };
}

describe('FieldArray', () => {
  for (const [action, args, expected] of [
    ['append', [{ title: 'x' }], 'abcx'],
    ['insert', [0, { title: 'x' }], 'xabc'],
    ['insert', [2, { title: 'x' }], 'abxc'],
    ['remove', [0], 'bc'],
    ['remove', [2], 'ab'],
    ['move', [0, 2], 'bca'],
    ['move', [2, 0], 'cab'],
    ['swap', [0, 2], 'cba'],
    ['replace', [rowsOf('x', 'y')], 'xy'],
  ]) {
    it(`has the right values and names after ${action}(${JSON.stringify(args).slice(1, -1)})`, () => {
      const { list, state } = renderList();
      act(() => list()[action](...args));
      expect(titles()).to.eql([...expected]);
      expect(inputs().map(({ name }) => name)).to.eql(
        [...expected].map((title, index) => `items.${index}.title`),
      );
      expect(state().values).to.eql({ items: rowsOf(...expected) });
      expect(state().isDirty).to.equal(true);
    });
  }

  it('applies several operations in one handler in order', () => {
    const { list } = renderList();
    const { append, remove, swap } = list();
    act(() => {
      append({ title: 'x' });
      remove(0);
      swap(0, 2);
    });
    expect(titles()).to.eql(['x', 'c', 'b']);
  });

  it('refuses an index that it does not have, and leaves the list whole', () => {
    const { list, state } = renderList();
    expect(() => list().remove(7)).to.throw(/items.*7/);
    expect(() => list().remove(-1)).to.throw(/items.*-1/);
    expect(() => list().swap(2, 3)).to.throw(/items.*3/);
    expect(state().values).to.eql({ items: rowsOf('a', 'b', 'c') });
  });

  it('starts empty with no value, and becomes an array', () => {
    const { list, state } = renderList({});
    expect(list().items).to.eql([]);
    act(() => list().append({ title: 'x' }));
    expect(state().values).to.eql({ items: rowsOf('x') });
  });

  it('keeps rows apart that were appended from one object, and leaves it alone', async () => {
    const blank = Object.freeze({ title: '' });
    const { list, user } = renderList({});
    act(() => [blank, blank].forEach((row) => list().append(row)));
    await user.type(inputs()[1], 'x');
    expect(titles()).to.eql(['', 'x']);
  });

  it('never gives a new row the key of an old one', () => {
    const { list } = renderList();
    const before = list().items.map(({ key }) => key);
    act(() => list().remove(2));
    act(() => list().append({ title: 'x' }));
    expect(list().items.map(({ index }) => index)).to.eql([0, 1, 2]);
    expect(new Set([...before, ...list().items.map(({ key }) => key)]).size).to.equal(4);
  });

  it('is clean again when the rows are back in order', () => {
    const { list, state } = renderList();
    act(() => list().swap(0, 1));
    act(() => list().swap(0, 1));
    expect(state().isDirty).to.equal(false);
  });

  it('brings the rows back on reset', async () => {
    const { list, user, state } = renderList();
    act(() => list().remove(0));
    act(() => list().swap(0, 1));
    await user.click(button('Reset'));
    expect(titles()).to.eql(['a', 'b', 'c']);
    expect(state().isDirty).to.equal(false);
  });

  it('follows a list that is written through the form', async () => {
    const { run } = renderList();
    await run((form) => form.setValue('items', (items) => [...items, { title: 'x' }]));
    await run((form) => form.removeValue('items.0'));
    expect(titles()).to.eql(['b', 'c', 'x']);
  });

  it('removes a row whose component selects its own value by index', async () => {
    function Title({ index }) {
      return <p>{useWatch(({ values }) => values.items[index].title)}</p>;
    }
    const { run } = renderForm(
      { defaultValues: { items: rowsOf('a', 'b') } },
      <FieldArray name="items">
        {({ items }) => items.map(({ key, index }) => <Title key={key} index={index} />)}
      </FieldArray>,
    );
    await run((form) => form.removeValue('items.0'));
    expect([isShown('a'), isShown('b')]).to.eql([false, true]);
  });

  it('starts from its own defaultValue', () => {
    renderList({}, { defaultValue: rowsOf('x') });
    expect(titles()).to.eql(['x']);
  });

  it('takes rules on the list', async () => {
    const { submit, user } = renderForm(
      {},
      <FieldArray name="tags" rules={{ minItems: 1 }} errorMessages={{ minItems: 'Add one' }}>
        {({ error, append }) => (
          <>
            <p>{error}</p>
            <button type="button" onClick={() => append('x')}>
              Add
            </button>
          </>
        )}
      </FieldArray>,
    );
    await submit();
    expect(isShown('Add one')).to.equal(true);
    await user.click(button('Add'));
    expect(isShown('Add one')).to.equal(false);
  });

  it('checks a new row by the schema’s wildcard, and keeps quiet about it', () => {
    const { list, state } = renderList({ schema: { 'items.*.title': { required: true } } });
    act(() => list().append({ title: '' }));
    expect(state()).to.deep.include({ isValid: false, errors: {} });
  });

  it('holds a list of primitives', async () => {
    const { user, state } = renderForm(
      { defaultValues: { tags: ['a', 'a', 'b'] } },
      <FieldArray name="tags" rules={{ unique: true }}>
        {({ items, remove }) => (
          <>
            {items.map(({ key, index }) => (
              <Field key={key} name={index} label="Title" />
            ))}
            <button type="button" onClick={() => remove(0)}>
              Drop
            </button>
          </>
        )}
      </FieldArray>,
    );
    expect(state().isValid).to.equal(false);
    await user.click(button('Drop'));
    await user.type(inputs()[0], 'x');
    expect(state()).to.deep.include({ values: { tags: ['ax', 'b'] }, isValid: true });
    expect(inputs().map(({ name }) => name)).to.eql(['tags.0', 'tags.1']);
  });

  it('nests, and an inner list still writes to its own row after a move', () => {
    const [outer, inner] = [spy(), spy()];
    const { state } = renderForm(
      { defaultValues: { days: [{ items: rowsOf('a') }, { items: rowsOf('b') }] } },
      <Rows name="days" onRender={outer}>
        <Rows onRender={inner}>
          <Field name="title" label="Title" />
        </Rows>
      </Rows>,
    );
    const { append } = inner.calls[0][0];
    act(() => latest(outer).swap(0, 1));
    act(() => append({ title: 'x' }));
    expect(state().values).to.eql({ days: [{ items: rowsOf('b') }, { items: rowsOf('a', 'x') }] });
    expect(inputs().map(({ name }) => name)).to.eql([
      'days.0.items.0.title',
      'days.1.items.0.title',
      'days.1.items.1.title',
    ]);
  });
});

describe('useFieldArray', () => {
  function Tags({ removeOnUnmount }) {
    const { items, append, remove } = useFieldArray('tags', { rules: { maxItems: 2 } });
    return (
      <>
        {items.map(({ key, index }) => (
          <Field
            key={key}
            name={`tags.${index}`}
            label={`Tag ${index}`}
            removeOnUnmount={removeOnUnmount}
          />
        ))}
        <button type="button" onClick={() => append('')}>
          Add
        </button>
        <button type="button" onClick={() => remove(0)}>
          Drop
        </button>
      </>
    );
  }

  for (const removeOnUnmount of [false, true]) {
    it(`drives rows that are named by their full path${removeOnUnmount ? ', with removeOnUnmount' : ''}`, async () => {
      const { user, state } = renderForm(
        { defaultValues: { tags: ['a', 'b'] } },
        <Tags removeOnUnmount={removeOnUnmount} />,
      );
      await user.click(button('Add'));
      change('Tag 2', 'c');
      expect(state().isValid).to.equal(false);
      await user.click(button('Drop'));
      expect(state()).to.deep.include({ values: { tags: ['b', 'c'] }, isValid: true });
      expect(input('Tag 1').value).to.equal('c');
    });
  }
});
