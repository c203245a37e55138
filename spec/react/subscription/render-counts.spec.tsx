import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect } from 'chai';
import { createForm, Field, FieldGroup, Form, useForm, useFormContext, useWatch } from 'formkeel';
import { Profiler } from 'react';
import { change, leave, textOf } from '../support/harness.js';
import { latest, spy } from '../support/spy.js';
import { Rows } from '../support/widgets.js';

/** Notes which parts of a page commit. StrictMode renders twice, but commits once. */
function counter() {
  const commits = [];
  return {
    counted: (id, content) => (
      <Profiler key={id} id={id} onRender={() => commits.push(id)}>
        {content}
      </Profiler>
    ),
    during(work) {
      commits.length = 0;
      work();
      return [...commits];
    },
  };
}

describe('a keystroke in a form of 1,000 fields', () => {
  const names = Array.from({ length: 1000 }, (each, index) => `f${index}`);

  for (const place of ['the schema', 'each Field']) {
    it(`renders one field, and runs only its rules and those that read it, with rules on ${place}`, () => {
      const { counted, during } = counter();
      const rule = spy((value, { path, values }) => path !== 'f900' || values.f500 !== 'no');
      const rules = { required: true, rule };
      const schema =
        place === 'the schema' ? Object.fromEntries(names.map((name) => [name, rules])) : undefined;
      const page = spy(({ isValid }) => (
        <>
          {names.map((name) =>
            counted(name, <Field name={name} rules={schema ? undefined : rules} />),
          )}
          <p>{String(isValid)}</p>
        </>
      ));
      const { container } = render(
        <Form schema={schema} defaultValues={Object.fromEntries(names.map((name) => [name, 'a']))}>
          {page}
        </Form>,
      );
      rule.calls.length = page.calls.length = 0;
      const element = container.querySelector('[name=f500]');
      expect(during(() => fireEvent.change(element, { target: { value: 'ab' } }))).to.eql(['f500']);
      expect(rule.calls.map(([, { path }]) => path)).to.have.members(['f500', 'f900']);
      expect(page.calls).to.have.length(0);
      expect(element.value).to.equal('ab');
    });
  }
});

describe('what re-renders', () => {
  function Reader({ name }) {
    return <p data-testid={name}>{JSON.stringify(useFormContext()[name])}</p>;
  }
  function Watcher({ source }) {
    return <p>{String(useWatch(source))}</p>;
  }
  const fields = (
    <>
      <Field name="name" label="Name" minLength={3} />
      <Field name="city" label="City" />
    </>
  );

  it('is only a component that read the state that changed', () => {
    const { counted, during } = counter();
    const names = [
      'values',
      'errors',
      'touches',
      'isValid',
      'isDirty',
      'isSubmitting',
      'errorCount',
      'types',
      'meta',
      'warnings',
      'setValue',
    ];
    render(
      <Form defaultValues={{ name: '', city: '' }}>
        {fields}
        {names.map((name) => counted(name, <Reader name={name} />))}
      </Form>,
    );
    expect(during(() => change('Name', 'A'))).to.have.members(['values', 'isValid', 'isDirty']);
    expect(during(() => change('Name', 'Ad'))).to.eql(['values']);
    expect(during(() => leave('Name'))).to.have.members(['errors', 'touches', 'errorCount']);
    expect(during(() => change('City', 'O'))).to.eql(['values']);
    expect(during(() => leave('Name'))).to.eql([]);
  });

  it('is only a watcher whose value or selection changed', () => {
    const { counted, during } = counter();
    render(
      <Form defaultValues={{ name: '' }}>
        {fields}
        {counted('path', <Watcher source="name" />)}
        {counted('selector', <Watcher source={({ values }) => values.name.length > 1} />)}
      </Form>,
    );
    expect(during(() => change('City', 'O'))).to.eql([]);
    expect(during(() => change('Name', 'A'))).to.eql(['path']);
    expect(during(() => change('Name', 'Ad'))).to.have.members(['path', 'selector']);
  });

  it('is not the owner of useForm, while it reads nothing', () => {
    const rendered = spy();
    function Page() {
      const form = useForm();
      rendered();
      return <Form form={form}>{fields}</Form>;
    }
    render(<Page />);
    rendered.calls.length = 0;
    change('Name', 'A');
    leave('Name');
    expect(rendered.calls).to.have.length(0);
  });

  it('is a hooked element, and not the function that hooked it', () => {
    const page = spy(({ hook }) => hook('name')(<input aria-label="Name" />));
    render(<Form>{page}</Form>);
    page.calls.length = 0;
    change('Name', 'Ada');
    expect(screen.getByRole('textbox').value).to.equal('Ada');
    expect(page.calls).to.have.length(0);
  });

  it('is not a group or a list around the field, unless it read the value', () => {
    const [list, group] = [spy(), spy(() => <Field name="name" label="Name" />)];
    render(
      <Form defaultValues={{ items: [{ person: { name: '' } }] }}>
        <Rows onRender={list}>
          <FieldGroup name="person">{group}</FieldGroup>
        </Rows>
      </Form>,
    );
    list.calls.length = group.calls.length = 0;
    change('Name', 'Ada');
    expect([list.calls.length, group.calls.length]).to.eql([0, 0]);
  });

  it('is no field of the rows that a swap leaves alone', () => {
    const onRender = spy();
    const drawn = spy(({ value }) => <p>{value}</p>);
    render(
      <Form defaultValues={{ items: [...'abcd'].map((title) => ({ title })) }}>
        <Rows onRender={onRender}>
          <Field name="title">{drawn}</Field>
        </Rows>
      </Form>,
    );
    drawn.calls.length = 0;
    act(() => latest(onRender).swap(0, 1));
    expect(drawn.calls.map(([{ value }]) => value)).not.to.include.oneOf(['c', 'd']);
    expect(document.body.textContent).to.equal('bacd');
  });

  it('shows current state that a later render reads for the first time, and follows it', () => {
    const form = createForm({ defaultValues: { name: '' } });
    const page = (name) => (
      <Form form={form}>
        {fields}
        <Reader name={name} />
      </Form>
    );
    const { rerender } = render(page('isSubmitting'));
    change('Name', 'A');
    rerender(page('values'));
    expect(JSON.parse(textOf('values'))).to.eql({ name: 'A' });
    change('Name', 'Ad');
    expect(JSON.parse(textOf('values'))).to.eql({ name: 'Ad' });
  });
});
