import { act, fireEvent, screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field, FieldArray, FieldGroup, useField, useFormContext } from 'formkeel';
import {
  descriptionOf,
  hasFocus,
  isInvalid,
  renderForm,
  required,
} from '../react/support/harness.js';
import { latest, spy } from '../react/support/spy.js';
import { nextTask, remote } from '../react/support/time.js';
import { Rows } from '../react/support/widgets.js';

const inputs = () => screen.queryAllByLabelText('Title');
const defaultValues = { items: [{ title: 'a' }, { title: 'b' }, { title: 'c' }] };
const edit = (index, value) => fireEvent.change(inputs()[index], { target: { value } });

function Hooked() {
  return useFormContext().hook('title')(<input aria-label="Title" />);
}

function Forwarded() {
  const { name, onChange, onBlur, value, error } = useField('title');
  return (
    <input
      aria-label="Title"
      aria-invalid={Boolean(error)}
      {...{ name, onChange, onBlur, value }}
    />
  );
}

function WithoutRef() {
  const { name, onChange, onBlur, value, ...rest } = useField('title').getInputProps();
  return (
    <input
      aria-label="Title"
      aria-invalid={rest['aria-invalid']}
      {...{ name, onChange, onBlur, value }}
    />
  );
}

function renderRows(row, options) {
  const onRender = spy();
  const view = renderForm({ defaultValues, ...options }, <Rows onRender={onRender}>{row}</Rows>);
  return { ...view, list: () => latest(onRender) };
}

for (const [kind, row] of Object.entries({
  'a Field': <Field name="title" label="Title" />,
  'a hooked widget': <Hooked />,
  'a component that reads `name`': <Forwarded />,
  'a component that drops the ref': <WithoutRef />,
})) {
  describe(`a row holding ${kind}`, () => {
    const schema = { 'items.*.title': required('Title?') };

    for (const [action, args, index] of [
      ['swap', [0, 1], 0],
      ['move', [1, 2], 2],
      ['remove', [0], 0],
      ['insert', [0, { title: 'x' }], 2],
    ]) {
      it(`takes its error, touched flag, element and name along on ${action}`, () => {
        const { list, state } = renderRows(row, { schema });
        const element = inputs()[1];
        edit(1, '');
        fireEvent.blur(element);
        act(() => list()[action](...args));
        const path = `items.${index}.title`;
        expect(inputs()[index]).to.equal(element);
        expect(inputs().map(({ name }) => name)).to.eql(
          inputs().map((each, at) => `items.${at}.title`),
        );
        expect(inputs().filter(isInvalid)).to.have.members([element]);
        expect(state()).to.deep.include({
          errors: { [path]: 'Title?' },
          touches: { [path]: true },
        });
        edit(index, 'z');
        expect(state().values.items[index]).to.eql({ title: 'z' });
        expect(element.name).to.equal(path);
      });
    }

    it('has the right names after moving away, re-rendering and moving back', () => {
      const { list } = renderRows(row);
      act(() => list().swap(0, 1));
      edit(0, 'x');
      act(() => list().swap(0, 1));
      edit(0, 'y');
      expect(inputs().map(({ name, value }) => `${name}=${value}`)).to.eql([
        'items.0.title=y',
        'items.1.title=x',
        'items.2.title=c',
      ]);
    });

    it('leaves nothing behind when it is removed', () => {
      const { list, state } = renderRows(row, { schema });
      edit(0, '');
      fireEvent.blur(inputs()[0]);
      act(() => list().remove(0));
      expect(state()).to.deep.include({ errors: {}, touches: {}, isValid: true });
    });
  });
}

describe('a row’s state', () => {
  const field = <Field name="title" label="Title" />;

  it('keeps focus through a swap and a removal above it', () => {
    const { list } = renderRows(field);
    const element = inputs()[1];
    act(() => element.focus());
    act(() => list().swap(1, 2));
    act(() => list().remove(0));
    expect(hasFocus(element)).to.equal(true);
  });

  it('takes a pending check along, without asking again', async () => {
    const stocked = remote();
    const { list, state } = renderRows(field, {
      showErrorsOn: 'change',
      schema: {
        'items.*.title': {
          stocked: (title, context) => title.length === 1 || stocked(title, context),
        },
      },
    });
    edit(0, 'tea');
    await nextTask();
    act(() => list().move(0, 2));
    await stocked.calls[0].answer('Sold out');
    expect(state().errors).to.eql({ 'items.2.title': 'Sold out' });
    expect(stocked.asked()).to.eql(['tea']);
  });

  it('aborts the check of a removed row, and a waiting submit goes on', async () => {
    const stocked = remote();
    const { list, submit, submitted } = renderRows(field, {
      schema: {
        'items.*.title': {
          stocked: (title, context) => title.length === 1 || stocked(title, context),
        },
      },
    });
    edit(0, 'tea');
    await submit();
    await act(async () => list().remove(0));
    expect(stocked.last().context.signal.aborted).to.equal(true);
    expect(submitted).to.eql([{ items: [{ title: 'b' }, { title: 'c' }] }]);
  });

  it('takes a server error along', async () => {
    const { list, run } = renderRows(field);
    await run((form) => form.setErrors({ 'items.1.title': 'Sold out' }));
    act(() => list().remove(0));
    expect(inputs().map(descriptionOf)).to.eql(['Sold out', '']);
  });

  it('takes unreadable number text along', () => {
    const { list, state } = renderRows(field, {
      defaultValues: { items: [{ title: 1 }, { title: 2 }] },
      schema: { 'items.*.title': Number },
      showErrorsOn: 'change',
    });
    edit(0, '1x');
    act(() => list().swap(0, 1));
    expect(inputs().map(({ value }) => value)).to.eql(['2', '1x']);
    expect(state().errors).to.have.keys('items.1.title');
  });

  it('keeps rules reading their own row', () => {
    const schema = {
      'items.*.title': { fits: (title, { parent }) => title.length <= parent.room || 'Too long' },
    };
    const { list, state } = renderRows(field, {
      schema,
      showErrorsOn: 'mount',
      defaultValues: {
        items: [
          { title: 'a', room: 1 },
          { title: 'b', room: 9 },
        ],
      },
    });
    act(() => list().swap(0, 1));
    edit(0, 'long');
    edit(1, 'long');
    expect(state().errors).to.eql({ 'items.1.title': 'Too long' });
  });

  it('leaves a rule for one position at that position', () => {
    const { list, state } = renderRows(field, {
      schema: { 'items.0.title': { equals: { value: 'a', message: 'Start with a' } } },
      showErrorsOn: 'mount',
    });
    act(() => list().swap(0, 1));
    expect(state().errors).to.eql({ 'items.0.title': 'Start with a' });
  });

  it('keeps each row’s radios ticked through a swap', () => {
    const radios = (
      <Field name="size">
        {({ getInputProps }) =>
          ['S', 'M'].map((value) => (
            <input key={value} {...getInputProps({ type: 'radio', value })} />
          ))
        }
      </Field>
    );
    const { list } = renderRows(radios, {
      defaultValues: { items: [{ size: 'S' }, { size: 'M' }] },
    });
    act(() => list().swap(0, 1));
    expect(
      screen.getAllByRole('radio', { checked: true }).map(({ name, value }) => `${name}=${value}`),
    ).to.eql(['items.0.size=M', 'items.1.size=S']);
  });

  it('gives a row’s render function its new index', () => {
    const onRender = spy();
    renderForm(
      { defaultValues },
      <FieldArray name="items">
        {(list) => {
          onRender(list);
          return list.items.map(({ key, index }) => (
            <FieldGroup key={key} name={index}>
              {({ name, value }) => <li>{`${index} ${name} ${value.title}`}</li>}
            </FieldGroup>
          ));
        }}
      </FieldArray>,
    );
    act(() => latest(onRender).remove(0));
    expect(screen.getAllByRole('listitem').map(({ textContent }) => textContent)).to.eql([
      '0 items.0 b',
      '1 items.1 c',
    ]);
  });

  for (const [target, write] of Object.entries({
    'a value in the row': (form, title) => form.setValue('items.1.slug', title),
    'the row': (form, title) => form.setValue('items.1', { title, slug: title }),
    'the whole list': (form, title) =>
      form.setValue('items', (items) =>
        items.map((item, index) => (index === 1 ? { title, slug: title } : { ...item })),
      ),
  })) {
    it(`keeps keys and focus when ${target} is set from code on each keystroke`, async () => {
      const { user, form, state } = renderRows(
        <Field
          name="title"
          label="Title"
          onChange={(event) => write(form(), event.target.value)}
        />,
      );
      const element = inputs()[1];
      await user.type(element, 'ee');
      expect(hasFocus(element)).to.equal(true);
      expect(state().values.items[1]).to.eql({ title: 'bee', slug: 'bee' });
    });
  }
});
