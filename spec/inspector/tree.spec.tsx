import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field, FieldArray, FieldGroup, Form, computed, createForm, useForm } from 'formkeel';
import { FormInspector } from 'formkeel/inspector';
import { z } from 'zod';
import { fakeClock } from '../support/clock.js';
import { captureConsole } from '../support/console.js';
import { header, inspect, panel, paths, row, rows, type } from './support/panel.js';

describe("the inspector's tree", () => {
  it('lists every value, whether or not it has an input, and every field with no value', () => {
    const defaultValues = { address: { city: 'Bath' }, tags: ['a'] };
    inspect({ defaultValues, meta: { step: 1 } }, <Field name="contact.phone" />);
    expect(rows().flat()).to.eql([
      'address {1 key}',
      'address.city "Bath"',
      'tags [1 item]',
      'tags.0 "a"',
      'contact undefined',
      'contact.phone undefined',
      'meta.step 1',
    ]);
  });

  it('says so when there is nothing to list', () => {
    inspect();
    expect(panel().textContent).to.contain('No fields yet.');
  });

  it('follows typing, leaving and meta', async () => {
    const { run } = inspect({}, <Field name="name" label="Name" />);
    type('Name', 'Ada');
    expect(row('name')).to.eql(['name "Ada" dirty']);
    fireEvent.blur(screen.getByLabelText('Name'));
    expect(row('name')).to.eql(['name "Ada" dirty touched']);
    await run((form) => form.setMeta({ step: 2 }));
    expect(row('meta.step')).to.eql(['meta.step 2']);
  });

  it('writes each kind of value so that its type shows', () => {
    const loop = {};
    const defaultValues = {
      text: '1',
      number: 1,
      big: 1n,
      none: null,
      day: new Date('2026-03-01'),
      never: new Date(NaN),
      file: new File(['abc'], 'cv.pdf'),
      map: new Map(),
      icon: <i />,
      format: () => '',
      long: 'x'.repeat(1000),
      loop: Object.assign(loop, { self: loop }),
    };
    inspect({ defaultValues });
    expect(rows().flat()).to.eql([
      'text "1"',
      'number 1',
      'big 1n',
      'none null',
      'day 2026-03-01T00:00:00.000Z',
      'never Invalid Date',
      'file File("cv.pdf", 3 bytes)',
      'map Map {…}',
      'icon Element {…}',
      'format function',
      `long "${'x'.repeat(160)}…"`,
      'loop {1 key}',
      'loop.self {1 key}',
    ]);
  });

  it('marks fields that are disabled, switched off or unreadable', () => {
    inspect(
      { schema: { vat: { when: () => false }, age: Number } },
      <>
        <Field name="id" disabled />
        <Field name="age" label="Age" />
      </>,
    );
    type('Age', 'ten');
    expect(row('id')[0]).to.equal('id undefined disabled');
    expect(row('vat')[0]).to.equal('vat undefined off');
    expect(row('age')[0]).to.equal('age "ten" invalid unreadable');
  });

  it('tells a read-only field from a disabled one', () => {
    inspect(
      {},
      <>
        <Field name="total" readOnly />
        <FieldGroup name="staff" readOnly>
          <Field name="name" />
          <Field name="number" disabled />
        </FieldGroup>
      </>,
    );
    expect(row('total')[0]).to.equal('total undefined read-only');
    expect(row('staff')[0]).to.equal('staff undefined read-only');
    expect(row('staff.name')[0]).to.equal('staff.name undefined read-only');
    expect(row('staff.number')[0]).to.equal('staff.number undefined disabled read-only');
  });

  it('marks the fields of a read-only form until it is opened for editing', () => {
    const page = (readOnly) => (
      <Form readOnly={readOnly}>
        <Field name="name" />
        <FormInspector />
      </Form>
    );
    const { rerender } = render(page(true));
    expect(row('name')[0]).to.equal('name undefined read-only');
    rerender(page(false));
    expect(row('name')[0]).to.equal('name undefined');
  });

  it('follows a field’s own readOnly as it comes and goes', () => {
    const { show } = inspect({}, <Field name="name" />);
    show(<Field name="name" readOnly />);
    expect(row('name')[0]).to.equal('name undefined read-only');
    show(<Field name="name" />);
    expect(row('name')[0]).to.equal('name undefined');
  });

  it("moves a row's state with it", async () => {
    const list = ({ swap }) => <input type="button" value="Swap" onClick={() => swap(0, 1)} />;
    const { run } = inspect(
      { defaultValues: { tags: ['a', 'b'] } },
      <FieldArray name="tags">{list}</FieldArray>,
    );
    await run((form) => form.setValue('tags.0', 'c'));
    fireEvent.click(screen.getByRole('button', { name: 'Swap' }));
    expect(rows().flat()).to.eql(['tags [2 items] dirty', 'tags.0 "b"', 'tags.1 "c" dirty']);
  });

  it('shows the state of the form through a submit', async () => {
    let finish;
    const onSubmit = () => new Promise((resolve) => (finish = resolve));
    const { run } = inspect({ onSubmit }, <Field name="name" label="Name" required />);
    expect(header()).to.eql(['Form inspector invalid']);
    type('Name', 'Ada');
    await run((form) => form.submit());
    expect(header()).to.eql(['Form inspector valid dirty submitting 1 submit']);
    await act(async () => finish());
    expect(header()).to.eql(['Form inspector valid submitted 1 submit']);
  });

  it('works outside the Form, given the form, and follows a change of form', () => {
    function Editor({ other }) {
      const form = useForm({ defaultValues: { own: 1 } });
      return (
        <>
          <FormInspector form={other ?? form} />
          <Form form={form} />
        </>
      );
    }
    const { rerender } = render(<Editor />);
    expect(paths()).to.eql(['own']);
    rerender(<Editor other={createForm({ schema: { other: ['required'] } })} />);
    expect(row('other')[0]).to.equal('other undefined invalid');
  });

  it('says what to do when it has no form', () => {
    captureConsole();
    expect(() => render(<FormInspector />)).to.throw(
      '<FormInspector> must be used inside a <Form>',
    );
  });
});

describe("the inspector's issues", () => {
  it('tells those being shown from those that are not yet', async () => {
    const rules = {
      minLength: { value: 3, message: 'Short' },
      warn: { alpha: { message: 'Odd' } },
    };
    const { run } = inspect({ defaultValues: { name: '1' }, schema: { name: rules } });
    expect(row('name')).to.eql([
      'name "1" invalid',
      'minLength (not shown): Short',
      'alpha (warning, not shown): Odd',
      'Rules: minLength, alpha',
    ]);
    await run((form) => form.validate());
    expect(row('name').slice(1, 3)).to.eql(['minLength: Short', 'alpha (warning): Odd']);
  });

  it('includes those of a server, of a Standard Schema and of the form as a whole', async () => {
    const { run } = inspect({ schema: z.object({ age: z.number('Give an age') }) });
    await run((form) => form.setErrors({ '': 'Try later', coupon: 'Expired' }));
    expect(header().slice(1)).to.eql(['external: Try later', 'Rules: schema']);
    expect(row('age')).to.include('schema (not shown): Give an age');
    expect(row('coupon')).to.include('external: Expired');
  });

  it('writes a message that is an element or an object as text', async () => {
    const { run } = inspect();
    const link = (
      <p>
        See <a href="/help">rule {7}</a>
        {false}
      </p>
    );
    await run((form) => form.setErrors({ a: link, b: { id: 'taken' }, c: <hr /> }));
    expect(rows().map((lines) => lines[1])).to.eql([
      'external: See rule 7',
      'external: { id: "taken" }',
      'external: Element {…}',
    ]);
    expect(screen.queryByRole('link')).to.equal(null);
  });
});

describe("the inspector's dependencies", () => {
  it('names what each rule read, and follows a change of branch', async () => {
    const fits = (_, { values, meta }) =>
      values.isAbroad ? !!values.address.country : !!meta.role;
    const defaultValues = { code: 'x', isAbroad: false, address: { country: 'fr' } };
    const { run } = inspect({ defaultValues, meta: { role: 'admin' }, schema: { code: { fits } } });
    expect(row('code').slice(1)).to.eql(['Rules: fits', '↳ fits reads isAbroad, meta.role']);
    await run((form) => form.setValue('isAbroad', true));
    expect(row('code').at(-1)).to.equal('↳ fits reads isAbroad, address.country');
  });

  it('covers when, a conditional required, and match', () => {
    inspect({
      defaultValues: { isFirm: true, email: 'a', again: 'a', vat: 'x' },
      schema: {
        vat: { when: ({ values }) => values.isFirm, required: ({ values }) => !!values.country },
        again: { required: true, match: 'email' },
        tags: { unique: computed(({ values }) => values.isFirm) },
      },
    });
    expect(row('tags').at(-1)).to.equal('↳ unique reads isFirm');
    expect(row('vat').slice(1)).to.eql([
      'Rules: when, required',
      '↳ when reads isFirm',
      '↳ required reads country',
    ]);
    expect(row('again').slice(1)).to.eql(['Rules: required, match', '↳ match reads email']);
    expect(paths()).not.to.include('country');
  });

  it("names the field's own facts, and whole groups", () => {
    const facts = (_, { initial, path, label }) => !!(initial && path && label);
    const wholes = (_, { values, meta }) =>
      Reflect.ownKeys(values).length > Reflect.ownKeys(meta).length;
    inspect({ defaultValues: { name: 'Ada' }, schema: { name: { facts, wholes } } });
    expect(row('name').slice(2)).to.eql([
      '↳ facts reads its initial value, its path, its label',
      '↳ wholes reads values, meta',
    ]);
  });

  it('shortens a long list of them', () => {
    const covers = (total, { values }) => total >= values.parts.reduce((sum, part) => sum + part);
    const defaultValues = { total: 20, parts: Array(10).fill(1) };
    inspect({ defaultValues, schema: { total: { covers } } });
    expect(row('total').at(-1)).to.match(/reads parts, parts\.0, .* parts\.6 and 3 more$/);
  });

  it('shows where a debounced check stands', async () => {
    const clock = fakeClock();
    let answer;
    const free = () => new Promise((resolve) => (answer = resolve));
    inspect(
      { defaultValues: { user: 'ada' }, schema: { user: { free, debounce: 300 } } },
      <Field name="user" label="User" />,
    );
    expect(row('user')[1]).to.equal('Rules: free (not run yet)');
    type('User', 'bo');
    expect(row('user')).to.eql(['user "bo" checking dirty', 'Rules: free (waiting)']);
    await clock.tick(300);
    expect(row('user')[1]).to.equal('Rules: free (running)');
    await act(async () => answer(true));
    expect(row('user')).to.eql(['user "bo" dirty', 'Rules: free']);
  });
});
