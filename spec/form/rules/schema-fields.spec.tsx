import { fireEvent } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form, Validator } from 'formkeel';
import { renderToString } from 'react-dom/server';
import { change, input, renderForm } from '../../react/support/harness.js';
import { nextTask } from '../../react/support/time.js';
import { libraries } from '../../validation/support/libraries.js';

const isRequired = (element) => element.getAttribute('aria-required') === 'true';

const fields = (...names) => names.map((name) => <Field key={name} name={name} label={name} />);

async function setUp(options, content) {
  const view = renderForm(options, content);
  await nextTask();
  return {
    ...view,
    async check() {
      let result;
      await view.run(async (form) => (result = await form.validate()));
      return result;
    },
  };
}

function serverInputs(options, content) {
  const page = document.createElement('div');
  page.innerHTML = renderToString(<Form {...options}>{content}</Form>);
  return [...page.querySelectorAll('input')];
}

for (const [name, library] of Object.entries(libraries)) {
  const { object, optional, nullable, defaulted, text, word, number, boolean, list } = library;

  describe(`the fields of a ${name} schema`, () => {
    it('take a typed number and a blank optional field, as a Validator does', async () => {
      const schema = new Validator(object({ site: optional(word()), age: number() }));
      const { check, form, state } = await setUp({ schema }, fields('site', 'age'));
      change('site', 'x');
      change('site', '');
      change('age', '20');
      expect(await check()).to.deep.include({ valid: true, values: { age: 20 } });
      expect((await schema.validate(form().getFormData())).values).to.eql({ age: 20 });
      // Yup takes the text as it is.
      expect(state().values.age).to.equal(name === 'Yup' ? '20' : 20);
    });

    it('read a number in the locale, and again when that changes', async () => {
      const { check, update } = await setUp({ schema: object({ n: number() }) }, fields('n'));
      change('n', '1,5');
      expect((await check()).issues[0]).to.include({ path: 'n', rule: 'schema' });
      update({ locale: 'de' });
      expect((await check()).values).to.eql({ n: 1.5 });
      expect(input('n').value).to.equal('1,5');
    });

    it('read the checkboxes of a list, and a lone one that has a value', async () => {
      const { check, user } = await setUp(
        { schema: object({ days: list(number()), news: boolean(), post: boolean() }) },
        <>
          <input type="checkbox" name="days" value="2" aria-label="days" />
          <input type="checkbox" name="news" value="yes" aria-label="news" />
          <input type="checkbox" name="post" value="yes" />
        </>,
      );
      expect((await check()).values).to.eql({ days: [], news: false, post: false });
      await user.click(input('days'));
      await user.click(input('news'));
      expect((await check()).values).to.eql({ days: [2], news: true, post: false });
    });

    it('give null for a blank nullable field, and nothing for a null optional one', async () => {
      const schema = object({ n: nullable(number()), note: optional(word()) });
      const { check } = await setUp({ schema, defaultValues: { note: null } }, fields('n', 'note'));
      expect((await check()).values).to.eql({ n: null });
    });

    it('say "required" for a missing value, under the rule name schema', async () => {
      const { check } = await setUp({ schema: object({ age: number() }) }, fields('age'));
      const [issue] = (await check()).issues;
      expect(issue).to.include({ path: 'age', rule: 'schema', message: 'age is required.' });
    });

    it('are required where a blank would fail, in server HTML too', async () => {
      const schema = object({ a: word(), b: number(), c: text(), d: optional(word()) });
      const content = fields('a', 'b', 'c', 'd');
      const expected = [true, true, false, false];
      expect(serverInputs({ schema }, content).map(isRequired)).to.eql(expected);
      const { check } = await setUp({ schema }, content);
      expect(['a', 'b', 'c', 'd'].map(input).map(isRequired)).to.eql(expected);
      expect((await check()).errors).to.have.keys('a', 'b');
    });

    it('are required in an optional group only once that has an answer', async () => {
      const schema = object({ to: optional(object({ city: word(), zip: number() })) });
      const { check } = await setUp({ schema }, fields('to.city', 'to.zip'));
      expect([isRequired(input('to.zip')), (await check()).values]).to.eql([false, {}]);
      change('to.city', 'Oslo');
      expect(isRequired(input('to.zip'))).to.equal(true);
      expect((await check()).errors).to.have.keys('to.zip');
    });

    it('show their defaults, in server HTML too, and are clean', async () => {
      const schema = object({ hi: defaulted(word(), 'hi'), on: defaulted(boolean(), true) });
      const content = [...fields('hi'), <Field key="on" name="on" label="on" type="checkbox" />];
      const [greeting, box] = serverInputs({ schema }, content);
      expect([greeting.value, box.checked]).to.eql(['hi', true]);
      const { state, check } = await setUp({ schema }, content);
      expect(state()).to.deep.include({ values: { hi: 'hi', on: true }, isDirty: false });
      fireEvent.click(input('on'));
      expect((await check()).values).to.eql({ hi: 'hi', on: false });
    });

    it("start from defaultValues, else the field's default, else the schema's", async () => {
      const one = () => defaulted(word(), 'schema');
      const { state } = await setUp(
        {
          schema: object({ a: one(), b: one(), c: one(), d: one() }),
          defaultValues: { a: 'form' },
        },
        <>
          <Field name="a" defaultValue="field" />
          <Field name="b" defaultValue="field" />
          <Field name="c" />
        </>,
      );
      expect(state().values).to.eql({ a: 'form', b: 'field', c: 'schema' });
    });

    if (!library.variant) return;
    it('follow the member of a union that is chosen', async () => {
      const schema = object({ pay: library.variant({ a: number(), b: optional(word()) }) });
      const { state } = await setUp(
        { schema, defaultValues: { pay: { kind: 'b' } } },
        fields('pay.kind', 'pay.value'),
      );
      expect(isRequired(input('pay.value'))).to.equal(false);
      change('pay.kind', 'a');
      expect(isRequired(input('pay.value'))).to.equal(true);
      change('pay.value', '7');
      expect(state().values.pay.value).to.equal(7);
    });
  });
}
