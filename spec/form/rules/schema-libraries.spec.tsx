import { type } from 'arktype';
import { expect } from 'chai';
import { Field } from 'formkeel';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { captureConsole } from '../../support/console.js';
import {
  change,
  descriptionOf,
  input,
  isInvalid,
  isShown,
  renderForm,
} from '../../react/support/harness.js';
import { nextTask } from '../../react/support/time.js';
import { Rows } from '../../react/support/widgets.js';

const libraries = {
  Zod: z.object({
    items: z.array(z.object({ title: z.string().min(2) })),
    age: z.string().transform(Number),
  }),
  Yup: yup.object({
    items: yup.array(yup.object({ title: yup.string().min(2) })),
    age: yup.number(),
  }),
  Valibot: v.object({
    items: v.array(v.object({ title: v.pipe(v.string(), v.minLength(2)) })),
    age: v.pipe(v.string(), v.transform(Number)),
  }),
  ArkType: type({ items: type({ title: 'string >= 2' }).array(), age: 'string.numeric.parse' }),
};

for (const [library, schema] of Object.entries(libraries)) {
  describe(`a form with a ${library} schema`, () => {
    async function setUp() {
      const view = renderForm(
        { schema, defaultValues: { items: [{ title: 'x' }], age: '1' } },
        <>
          <Rows>
            <Field name="title" label="Title" />
          </Rows>
          <Field name="age" label="Age" />
        </>,
      );
      await nextTask();
      return view;
    }

    it('shows an issue at its input, and clears it without flicker', async () => {
      const { submit, state, history, user } = await setUp();
      await submit();
      expect(state().errors).to.have.keys('items.0.title');
      expect(isInvalid(input('Title'))).to.equal(true);
      await user.type(input('Title'), 'y');
      expect(state()).to.deep.include({ errors: {}, isValid: true });
      expect(history.some(({ isValidating }) => isValidating)).to.equal(false);
    });

    it('keeps one field’s error and the form’s validity steady while another is edited', async () => {
      const { submit, history, user } = await setUp();
      await submit();
      history.splice(0, history.length - 1);
      await user.type(input('Age'), '23');
      expect(history.every(({ errors }) => 'items.0.title' in errors)).to.equal(true);
      await user.type(input('Title'), 'y');
      history.splice(0, history.length - 1);
      await user.type(input('Age'), '4');
      expect(history.every(({ isValid }) => isValid)).to.equal(true);
    });

    it('hands onSubmit the number, while the input keeps its text', async () => {
      const { submit, submitted, state } = await setUp();
      change('Title', 'Tea');
      change('Age', '42');
      await submit();
      expect(submitted).to.eql([{ items: [{ title: 'Tea' }], age: 42 }]);
      expect(state().values.age).to.equal('42');
    });
  });
}

describe('a Standard Schema beside other rules', () => {
  it('runs the form’s schema and a field’s rules both', async () => {
    const { submit, state } = renderForm(
      { schema: z.object({ code: z.string().min(3, 'Short') }) },
      <Field name="code" label="Code" rules={{ numeric: { message: 'Digits' } }} />,
    );
    change('Code', 'x');
    await submit();
    expect(state().issues.map(({ message }) => message)).to.have.members(['Short', 'Digits']);
  });

  it('takes one as a field’s rules, with its output', async () => {
    const { submit, submitted } = renderForm(
      {},
      <Field name="age" label="Age" rules={type('string.numeric.parse')} />,
    );
    change('Age', 'x');
    await submit();
    expect(isInvalid(input('Age'))).to.equal(true);
    change('Age', '42');
    await submit();
    expect(submitted).to.eql([{ age: 42 }]);
  });

  it('blocks submit for an issue with no path, and gives it as `error`', async () => {
    const { submit, submitted } = renderForm(
      { schema: z.object({}).refine(() => false, 'Closed today') },
      ({ error }) => <p>{error}</p>,
    );
    await submit();
    expect(submitted).to.eql([]);
    expect(isShown('Closed today')).to.equal(true);
  });

  it('finds the input of a key that holds a dot', async () => {
    const { submit } = renderForm(
      { schema: z.object({ hosts: z.record(z.string(), z.string().min(2, 'Short')) }) },
      <Field name='hosts["example.com"]' label="Port" />,
    );
    change('Port', '8');
    await submit();
    expect(descriptionOf(input('Port'))).to.equal('Short');
  });
});

describe('a whole-form schema and a field that `when` switches off', () => {
  const orderWith = (billing) => z.object({ seats: z.string().transform(Number), billing });

  function renderOrder(schema) {
    return renderForm(
      { schema, defaultValues: { seats: '2', billing: '' } },
      <Field name="billing" label="Billing" rules={{ when: () => false }} />,
    );
  }

  it('transforms the rest if the field is optional', async () => {
    const { submit, submitted } = renderOrder(orderWith(z.string().min(1).optional()));
    await submit();
    expect(submitted).to.eql([{ seats: 2 }]);
  });

  it('transforms the rest if the field is required', async () => {
    const { submit, submitted } = renderOrder(orderWith(z.string().min(1)));
    await submit();
    expect(submitted).to.eql([{ seats: 2 }]);
  });

  it('submits, and tells the developer what was skipped, if ArkType requires it', async () => {
    const warnings = captureConsole(/switched off/);
    const schema = type({ seats: 'string.numeric.parse', billing: 'string > 0' });
    const { submit, submitted } = renderOrder(schema);
    await submit();
    expect(submitted).to.eql([{ seats: '2' }]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('"billing"').and.include('optional');
  });
});
