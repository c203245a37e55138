import { act } from '@testing-library/react';
import { expect } from 'chai';
import { Field } from 'formkeel';
import { useState } from 'react';
import { z } from 'zod';
import { change, input, renderForm } from '../react/support/harness.js';
import { nextTask } from '../react/support/time.js';

const shownIn = ({ container }) => [...container.querySelectorAll('input')].map((one) => one.value);
const NAMINGS = { 'its index': (index) => `rows.${index}`, brackets: () => 'rows[]' };

describe('a plain input that React reuses for another field', () => {
  for (const [naming, nameAt] of Object.entries(NAMINGS)) {
    for (const keying of ['index', 'value']) {
      const rows = ({ values }) =>
        values.rows.map((value, index) => (
          <input key={{ index, value }[keying]} name={nameAt(index)} />
        ));
      const changes = {
        'a removal': [(form) => form.removeValue('rows.0'), ['b', 'c']],
        'a shorter list': [(form) => form.setValue('rows', ['b', 'c']), ['b', 'c']],
        'a new order': [(form) => form.setValue('rows', ['c', 'a', 'b']), ['c', 'a', 'b']],
      };
      for (const [title, [action, expected]] of Object.entries(changes)) {
        it(`follows ${title}, named by ${naming} and keyed by ${keying}`, async () => {
          const page = renderForm({ defaultValues: { rows: ['a', 'b', 'c'] } }, rows);
          await page.run(action);
          await nextTask();
          expect(shownIn(page)).to.eql(expected);
          await page.submit();
          expect(page.submitted).to.eql([{ rows: expected }]);
        });
      }
    }
  }

  it('leaves text that nobody has read yet with the row that it was typed in', async () => {
    const page = renderForm({ defaultValues: { rows: ['a', 'b', 'c'] } }, ({ values }) =>
      values.rows.map((_, index) => (
        <input key={index} name={`rows.${index}`} aria-label={`Row ${index}`} />
      )),
    );
    change('Row 1', 'typed');
    await page.run((form) => form.removeValue('rows.0'));
    await page.submit();
    expect([shownIn(page), page.submitted]).to.eql([['typed', 'c'], [{ rows: ['typed', 'c'] }]]);
  });

  for (const [first, second, defaultValues] of [
    ['en', 'de', { en: 'Hello', de: 'Hallo' }],
    ['texts.1', 'texts.0', { texts: ['Hallo', 'Hello'] }],
  ]) {
    it(`shows the value of its new name, from ${first} to ${second}`, async () => {
      const page = renderForm({ defaultValues }, <input name={first} aria-label="Text" />);
      page.update({}, <input name={second} aria-label="Text" />);
      await nextTask();
      expect(input('Text').value).to.equal('Hallo');
      await page.submit();
      expect(page.submitted).to.eql([defaultValues]);
    });
  }

  it('starts as a new input would where its new name has no value', async () => {
    const named = (name, props) => (form) => (
      <input name={name} aria-label="Text" onChange={form.changeHandler} {...props} />
    );
    const page = renderForm({}, named('a', { defaultValue: 'first' }));
    change('Text', 'typed');
    page.update({}, named('b', { defaultValue: 'second' }));
    await nextTask();
    await page.submit();
    expect([shownIn(page), page.submitted]).to.eql([['second'], [{ a: 'typed', b: 'second' }]]);
  });
});

describe('rows of plain inputs that the app keeps in its own state', () => {
  const connections = {
    'no handler': () => ({}),
    changeHandler: (form) => ({ onChange: form.changeHandler }),
    "the app's state": (_, text, setText) => ({
      value: text,
      onChange: ({ target }) => setText(target.value),
    }),
  };
  const orders = { 'the first goes': [2, 3], 'two go': [3], 'they are reordered': [3, 1, 2] };

  function Row({ id, name, connect, form }) {
    const [text, setText] = useState('');
    return <input name={name} aria-label={`Row ${id}`} {...connect(form, text, setText)} />;
  }

  async function typeAndRearrange(nameAt, connect, order) {
    const rows = (ids) => (form) =>
      ids.map((id, index) => <Row key={id} {...{ id, connect, form }} name={nameAt(index)} />);
    const page = renderForm({}, rows([]));
    for (const id of [1, 2, 3]) {
      page.update({}, rows([1, 2, 3].slice(0, id)));
      await nextTask();
      change(`Row ${id}`, `Text ${id}`);
    }
    page.update({}, rows(order));
    await nextTask();
    await page.submit();
    const expected = order.map((id) => `Text ${id}`);
    expect([shownIn(page), page.submitted]).to.eql([expected, [{ rows: expected }]]);
  }

  for (const [naming, nameAt] of Object.entries(NAMINGS)) {
    for (const [connection, connect] of Object.entries(connections)) {
      for (const [title, order] of Object.entries(orders)) {
        it(`are sent as shown when ${title}, named by ${naming}, with ${connection}`, () =>
          typeAndRearrange(nameAt, connect, order));
      }
    }
  }

  it('lose the last of several inputs with one name', () =>
    typeAndRearrange(NAMINGS.brackets, connections.changeHandler, [1, 2]));

  it('take along what no input shows', async () => {
    const rows = (ids) => ids.map((id, index) => <input key={id} name={`rows.${index}.text`} />);
    const [a, b] = ['a', 'b'].map((id) => ({ id, text: `Text ${id}` }));
    const page = renderForm({ defaultValues: { rows: [a, b] } }, rows(['a', 'b']));
    page.update({}, rows(['b', 'a']));
    await nextTask();
    await page.submit();
    expect(page.submitted).to.eql([{ rows: [b, a] }]);
  });

  it('are not moved twice when new defaults bring the new order', async () => {
    const rows = (all) =>
      all.map(({ id }, index) => <input key={id} name={`rows.${index}.text`} />);
    const [a, b] = ['a', 'b'].map((id) => ({ id, text: 'The same' }));
    const page = renderForm({ defaultValues: { rows: [a, b] }, reinitialize: true }, rows([a, b]));
    page.update({ defaultValues: { rows: [{ ...b }, { ...a }] } }, rows([b, a]));
    await nextTask();
    expect(page.state()).to.deep.include({ values: { rows: [b, a] }, isDirty: false });
  });
});

describe('plain inputs that the form must leave as they are', () => {
  const rows = ['a', 'b', 'c', 'd'].map((text, id) => ({ id, text }));
  const textsOf = (shown) => shown.map((index) => rows[index].text);

  for (const shown of [
    [0, 2],
    [3, 2, 1, 0],
    [1, 2],
  ]) {
    it(`move no row when a view keyed by position turns to rows ${shown} and back`, async () => {
      const view = (all) => all.map((index, at) => <input key={at} name={`rows.${index}.text`} />);
      const page = renderForm({ defaultValues: { rows } }, view([0, 1, 2, 3]));
      for (const next of [shown, [0, 1, 2, 3]]) {
        page.update({}, view(next));
        await nextTask();
        await page.submit();
        expect([shownIn(page), page.submitted.at(-1)]).to.eql([textsOf(next), { rows }]);
      }
    });
  }

  const list = (ids) => ids.map((id, index) => <input key={id} name={`rows.${index}.text`} />);

  it('keep the rows that are not shown', async () => {
    const page = renderForm({ defaultValues: { rows } }, list([0, 1]));
    page.update({}, list([1, 0]));
    await page.submit();
    expect(page.submitted).to.eql([{ rows: [rows[1], rows[0], rows[2], rows[3]] }]);
  });

  const followers = {
    'a Field': (name) => <Field name={name} />,
    'an input that reads the values': (name, form) => (
      <input name={name} value={form.getValue(name)} onChange={form.changeHandler} />
    ),
  };
  for (const [title, follower] of Object.entries(followers)) {
    it(`move no row in which ${title} follows its new name`, async () => {
      const mixed = (ids) => (form) =>
        ids.map((id, index) => (
          <div key={id}>
            <input name={`rows.${index}.id`} />
            {follower(`rows.${index}.text`, form)}
          </div>
        ));
      const page = renderForm({ defaultValues: { rows: rows.slice(0, 2) } }, mixed([0, 1]));
      page.update({}, mixed([1, 0]));
      await nextTask();
      await page.submit();
      expect(shownIn(page)).to.eql(['0', 'a', '1', 'b']);
      expect(page.submitted).to.eql([{ rows: rows.slice(0, 2) }]);
    });
  }

  it('lose a row once, if the app tells the form of it a moment later', async () => {
    const page = renderForm({ defaultValues: { rows } }, list([0, 1, 2, 3]));
    page.update({}, list([1, 2, 3]));
    await nextTask();
    await page.run((form) => form.setValue('rows', (all) => all.slice(1)));
    await page.submit();
    expect([shownIn(page), page.submitted]).to.eql([['b', 'c', 'd'], [{ rows: rows.slice(1) }]]);
  });

  it('send text of their own under their last name alone', async () => {
    const page = renderForm({}, <input name="title" aria-label="Search" />);
    change('Search', 'Dune');
    for (const name of ['author', 'isbn']) {
      page.update({}, <input name={name} aria-label="Search" />);
      await nextTask();
    }
    await page.submit();
    expect([shownIn(page), page.submitted]).to.eql([['Dune'], [{ isbn: 'Dune' }]]);
  });
});

describe('a plain input whose attributes change', () => {
  it('gains and loses their rules at once', async () => {
    const page = renderForm({}, <input name="a" />);
    const validity = [];
    for (const props of [{ required: true }, {}, { required: true, disabled: true }]) {
      page.update({}, <input name="a" {...props} />);
      await nextTask();
      validity.push(page.state().isValid);
    }
    expect(validity).to.eql([false, true, true]);
  });

  it('loses them in a fieldset that is disabled', async () => {
    const section = (disabled) => (
      <fieldset disabled={disabled}>
        <input name="a" required />
      </fieldset>
    );
    const page = renderForm({}, section(false));
    page.update({}, section(true));
    await nextTask();
    expect(page.state().isValid).to.equal(true);
  });

  it('keeps them while a submit that has disabled it waits for a check', async () => {
    let answer;
    const schema = { b: { isFree: () => new Promise((resolve) => (answer = resolve)) } };
    const page = renderForm({ schema, defaultValues: { b: 'b' } }, ({ isSubmitting }) => (
      <input name="a" required disabled={isSubmitting} />
    ));
    await page.submit();
    await nextTask();
    await act(async () => answer(true));
    await nextTask();
    expect([page.submitted, page.state().errors]).to.eql([[], { a: 'A is required.' }]);
  });
});

describe('a plain input with no handlers', () => {
  for (const element of [<select name="a" multiple />, <input name="a" type="file" multiple />]) {
    it(`is an empty list for a schema while untouched, as a multiple ${element.type}`, async () => {
      const page = renderForm({ schema: z.object({ a: z.array(z.any()) }) }, element);
      await page.submit();
      expect(page.submitted).to.eql([{ a: [] }]);
    });
  }

  it('makes a submit() that joins another fail, if it was edited too late', async () => {
    let reply;
    const onSubmit = () => new Promise((resolve) => (reply = resolve));
    const page = renderForm({ onSubmit }, <input name="a" aria-label="A" />);
    await page.submit();
    change('A', 'late');
    const hasSucceeded = await page.run((form) => {
      const joined = form.submit();
      reply();
      return joined;
    });
    expect([hasSucceeded, page.state().isDirty]).to.eql([false, true]);
  });
});
