import { expect } from 'chai';
import { Field, FieldGroup, Validator, createForm } from 'formkeel';
import * as yup from 'yup';
import { z } from 'zod';
import { captureConsole } from '../../support/console.js';
import { change, input, renderForm } from '../../react/support/harness.js';
import { nextTask } from '../../react/support/time.js';

/** A form with one field, `a`, after `text` has been typed and the form submitted. */
async function submitted(a, text?, props?, options?) {
  const schema = a['~standard'].vendor === 'yup' ? yup.object({ a }) : z.object({ a });
  const view = renderForm({ schema, ...options }, <Field name="a" label="A" {...props} />);
  if (text !== undefined) {
    change('A', '1');
    change('A', text);
  }
  await view.submit();
  const { values, errors } = view.state();
  view.unmount();
  return { held: values.a, output: view.submitted[0], error: errors.a };
}

describe('what a schema is given', () => {
  it('is text for a step that takes text', async () => {
    const ticked = z.preprocess((text) => text === 'on', z.boolean());
    expect(await submitted(ticked, 'on')).to.deep.include({ held: 'on', output: { a: true } });
    const piped = z.string().pipe(z.coerce.number());
    expect(await submitted(piped, '07')).to.deep.include({ held: '07', output: { a: 7 } });
  });

  it('is a date from a date input, and a bigint from text', async () => {
    const day = new Date('2030-01-31');
    expect((await submitted(z.date(), '2030-01-31', { type: 'date' })).held).to.eql(day);
    expect((await submitted(z.bigint(), '9007199254740993')).output.a).to.equal(9007199254740993n);
  });

  it('is the number that a select shows unasked', async () => {
    const select = { as: 'select', children: <option>1.234</option> };
    const result = await submitted(z.number(), undefined, select, { locale: 'de' });
    expect(result).to.deep.include({ held: 1.234, output: { a: 1.234 } });
  });

  it('is text that is no number, for its own message or its fallback', async () => {
    expect((await submitted(z.number('Digits'), 'x')).error).to.equal('Digits');
    expect((await submitted(z.number().catch(5), 'x')).output).to.eql({ a: 5 });
    expect((await submitted(z.number(), 'x')).error).to.equal('A must be a number.');
  });

  it('is a blank for a minimum length of 1, even where that is optional', async () => {
    expect((await submitted(z.string().min(1, 'Fill').optional(), '')).error).to.equal('Fill');
    expect((await submitted(z.string().min(1, 'Fill'))).error).to.equal('Fill');
  });

  it('keeps the key of a loaded value that was emptied, unless the schema refuses that', async () => {
    const loaded = { defaultValues: { a: 5 } };
    expect((await submitted(z.number().optional(), '', {}, loaded)).output).to.eql({
      a: undefined,
    });
    expect((await submitted(z.number().exactOptional(), '', {}, loaded)).output).to.eql({});
    expect((await submitted(z.number().optional(), '')).output).to.eql({});
  });

  it('reaches a refinement around an optional field that was emptied', async () => {
    for (const inner of [z.string(), z.string().min(2), z.number()]) {
      expect((await submitted(inner.optional().refine(Boolean, 'Fill'), '')).error).to.equal(
        'Fill',
      );
    }
  });

  it('is no value where the author has a message for that', async () => {
    expect((await submitted(z.string('Fill'))).error).to.equal('Fill');
    expect((await submitted(yup.string().min(3, 'Short').required('Fill'))).error).to.equal('Fill');
    expect((await submitted(yup.string().defined('Fill'))).error).to.equal('Fill');
  });

  it('is no value for a choice that has not been made', async () => {
    const radio = { type: 'radio', value: 'x' };
    expect((await submitted(z.string(), undefined, radio)).error).to.equal('A is required.');
    const { state } = renderForm(
      { schema: z.object({ a: z.string() }) },
      <Field name="a" label="A" as="select">
        <option value="" />
      </Field>,
    );
    expect([state().isValid, input('A').getAttribute('aria-required')]).to.eql([false, 'true']);
  });

  it('is the blank of an untouched text input, also once that has unmounted', async () => {
    const view = renderForm({ schema: z.object({ note: z.string() }) }, <Field name="note" />);
    await view.submit();
    view.update({}, null);
    await view.submit();
    expect(view.submitted).to.eql([{ note: '' }, { note: '' }]);
    expect(view.state().values).to.eql({});
  });

  it('has no blank that would choose a member of a union, or add an item', async () => {
    const contact = z.union([z.object({ email: z.string() }), z.object({ phone: z.string() })]);
    const view = renderForm(
      { schema: z.object({ contact, tags: z.array(z.email()) }), defaultValues: { tags: [] } },
      ['contact.email', 'contact.phone', 'tags.0'].map((name) => (
        <Field key={name} name={name} label={name} />
      )),
    );
    change('contact.phone', '112');
    await view.submit();
    expect(view.submitted).to.eql([{ contact: { phone: '112' }, tags: [] }]);
  });

  it("is meta as Yup's context", async () => {
    const code = yup.string().when('$admin', { is: true, then: (text) => text.required('Fill') });
    const { run, state, submit } = renderForm({ schema: yup.object({ code }) });
    await submit();
    expect(state().errors).to.eql({});
    await run((form) => form.setMeta({ admin: true }));
    await submit();
    expect(state().errors).to.eql({ code: 'Fill' });
  });
});

describe('a form that spells out what its schema already tells', () => {
  const cases = {
    'a literal blank': [z.url().or(z.literal('')), '', {}, ''],
    'a literal blank beside a number': [z.number().or(z.literal('')), '', {}, ''],
    'rules={Number}': [z.number(), '20', { rules: Number }, 20],
    parse: [z.number(), '20', { parse: (text) => text * 100 }, 2000],
  };
  for (const [name, [schema, text, props, value]] of Object.entries(cases)) {
    it(`keeps its values and output with ${name}`, async () => {
      const result = await submitted(schema, text, props);
      expect(result).to.deep.include({ held: value, output: { a: value } });
    });
  }

  it("keeps its text and its own message with a Validator's types", async () => {
    const a = z.coerce.number('Digits');
    const schema = new Validator(z.object({ a }), { types: { a: Number } });
    const valid = await submitted(a, '20', {}, { schema });
    expect(valid).to.deep.include({ held: '20', output: { a: 20 } });
    expect((await submitted(a, 'x', {}, { schema })).error).to.equal('Digits');
  });
});

describe('a part of a schema that cannot be read', () => {
  const whole = () => z.custom((value) => Number.isInteger(value));

  it('is given text, and development names its path', async () => {
    const warnings = captureConsole(/cannot tell/);
    expect(await submitted(whole(), '20')).to.include({ held: '20', output: undefined });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('"a"').and.include('types');
  });

  it('is given the type in the types option', async () => {
    const types = { a: Number };
    const typed = await submitted(whole(), '20', {}, { types });
    expect(typed).to.deep.include({ held: 20, output: { a: 20 } });
    const form = createForm({ schema: z.object({ a: whole() }), types, defaultValues: { a: '7' } });
    expect((await form.validate()).values).to.eql({ a: 7 });
  });
});

describe('a default in a schema', () => {
  it('is not shown if it changes, or is an output', async () => {
    let count = 0;
    expect((await submitted(z.number().default(() => count++))).held).to.equal(undefined);
    const loud = z.string().transform((text) => `${text}!`);
    const result = await submitted(loud.optional().default('hi'));
    expect(result).to.deep.include({ held: undefined, output: { a: 'hi' } });
  });

  it('reaches the fields of a group, unless the group was loaded', () => {
    const size = z.object({ w: z.number().optional(), h: z.number() }).default({ w: 1, h: 2 });
    const { state } = renderForm(
      { schema: z.object({ new: size, old: size }), defaultValues: { old: { h: 9 } } },
      ['new.w', 'new.h', 'old.w', 'old.h'].map((name) => <Field key={name} name={name} />),
    );
    expect(state().values).to.eql({ new: { w: 1, h: 2 }, old: { h: 9 } });
  });

  it("comes from a group's or a field's own rules too", () => {
    const { state } = renderForm(
      {},
      <FieldGroup name="to" rules={z.object({ city: z.string().default('Oslo'), n: z.number() })}>
        <Field name="city" />
        <Field name="n" label="N" />
        <Field name="zip" rules={z.string().default('0150')} />
        <Field name="floor" rules={{ defaultValue: 1 }} />
      </FieldGroup>,
    );
    expect(state().values).to.eql({ to: { city: 'Oslo', zip: '0150', floor: 1 } });
    expect(input('N').getAttribute('aria-required')).to.equal('true');
  });

  it('is that of the member of a union that has been chosen', () => {
    const member = (kind, days) =>
      z.object({ kind: z.literal(kind), days: z.number().default(days) });
    renderForm({ schema: z.discriminatedUnion('kind', [member('a', 1), member('b', 2)]) }, [
      <Field key="kind" name="kind" label="Kind" />,
      <Field key="days" name="days" label="Days" />,
    ]);
    expect(input('Days').value).to.equal('');
    change('Kind', 'b');
    expect(input('Days').value).to.equal('2');
  });

  it('follows a new schema', () => {
    const { update } = renderForm({ schema: z.object({}) }, <Field name="a" label="A" />);
    update({ schema: z.object({ a: z.string().default('hi') }) });
    expect(input('A').value).to.equal('hi');
  });

  it('needs no field if it is the defaultValue setting, and fills each new row', () => {
    const form = createForm({
      schema: { size: { defaultValue: 'm' }, 'rows.*.qty': { defaultValue: 1 } },
      defaultValues: { rows: [] },
    });
    expect(form.getState()).to.deep.include({ values: { size: 'm', rows: [] }, isDirty: false });
    form.setValue('rows', [{}, { qty: 2 }]);
    expect(form.getValue('rows')).to.eql([{ qty: 1 }, { qty: 2 }]);
    form.initialize({});
    expect(form.getState().values).to.eql({ size: 'm' });
  });

  it('leaves with a field that has removeOnUnmount', async () => {
    const { update, state } = renderForm(
      { schema: { size: { defaultValue: 'm' } } },
      <Field name="size" label="Size" removeOnUnmount />,
    );
    expect(input('Size').value).to.equal('m');
    update({}, null);
    await nextTask();
    expect(state().values).to.eql({});
  });
});
