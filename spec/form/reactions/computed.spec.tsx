import { expect } from 'chai';
import { Field, FieldArray, FieldGroup, Form, Validator, computed, createForm } from 'formkeel';
import { renderToString } from 'react-dom/server';
import { change, input, isShown, renderForm } from '../../react/support/harness.js';
import { spy } from '../../react/support/spy.js';
import { captureConsole } from '../../support/console.js';

const sum = (lines) => lines.reduce((all, { total }) => all + (total ?? 0), 0);
const invoice = (ofLine = spy(), ofAll = spy()) => ({
  // Named first, so that it is asked for before the lines that it reads.
  total: computed(({ values }) => (ofAll(), sum(values.lines)), { max: 1e6 }),
  'lines.*.quantity': Number,
  'lines.*.total': computed(({ parent }) => (ofLine(), parent.quantity * 10)),
});
const defaultValues = { lines: [{ quantity: 1 }, { quantity: 2 }] };
const whole = {
  total: 30,
  lines: [
    { quantity: 1, total: 10 },
    { quantity: 2, total: 20 },
  ],
};

describe('a computed value', () => {
  it('is there from the start, follows what it reads, and is submitted', async () => {
    const onSubmit = spy();
    const form = createForm({ schema: invoice(), defaultValues, onSubmit });
    expect(form.getFieldsValue()).to.eql(whole);
    form.setValue('lines', (lines) => [lines[1], { quantity: '5' }]);
    await form.submit();
    expect(onSubmit.calls[0][0]).to.eql({
      total: 70,
      lines: [
        { quantity: 2, total: 20 },
        { quantity: 5, total: 50 },
      ],
    });
  });

  it('is never dirty by itself, whatever the record or a write says of it', () => {
    const schema = {
      ...invoice(),
      gross: computed(({ values, meta }) => values.total * meta.rate),
    };
    const form = createForm({
      schema,
      defaultValues: { ...defaultValues, total: 1 },
      meta: { rate: 1 },
    });
    expect([form.getState().isDirty, form.getChangedValues()]).to.eql([false, {}]);
    form.setValue('lines.0.quantity', 3);
    expect(form.getState().dirtyFields).to.eql({ 'lines.0.quantity': true });
    form.setValue('lines.0.quantity', 1);
    form.setValue('total', 5);
    form.setMeta({ rate: 2 });
    expect(form.getState()).to.deep.include({ isDirty: false, values: { ...whole, gross: 60 } });
    form.reset();
    expect(form.getValue('gross')).to.equal(60);
    form.initialize({ lines: [{ quantity: 7 }] });
    expect([form.getValue('total'), form.getState().isDirty]).to.eql([70, false]);
  });

  it('is held to its rules', async () => {
    const form = createForm({ schema: invoice(), defaultValues: { lines: [{ quantity: 1e6 }] } });
    expect((await form.validate()).errors).to.have.keys('total');
  });

  it('may give a part of the values as it is', () => {
    const schema = { billing: computed(({ values }) => values.shipping) };
    const form = createForm({ schema, defaultValues: { shipping: { city: 'Bath' } } });
    form.setValue('shipping.city', 'Ely');
    expect(structuredClone(form.getValue('billing'))).to.eql({ city: 'Ely' });
  });

  it('is worked out again by a Validator, whatever was posted', () => {
    const validator = new Validator(invoice());
    const posted = new URLSearchParams(
      'total=1&lines.0.quantity=1&lines.0.total=x&lines.1.quantity=2',
    );
    expect(validator.validateSync(posted).values).to.eql(whole);
    expect(validator.validateSync({ ...defaultValues, total: 1 }).values).to.eql(whole);
    expect(defaultValues.lines[0]).to.eql({ quantity: 1 });
  });

  it('is in server HTML, from the schema and from a field’s rules', () => {
    const html = renderToString(
      <Form schema={invoice()} defaultValues={defaultValues}>
        <Field name="total" />
        <Field name="double" rules={computed(({ values }) => values.total * 2)} />
      </Form>,
    );
    expect(html.match(/value="\d+"/g)).to.eql(['value="30"', 'value="60"']);
  });

  it('follows an inline function, and values that the caller holds', () => {
    const field = (factor) => (
      <Field name="scaled" rules={computed(({ values }) => values.size * factor)} />
    );
    const view = renderForm({ values: { size: 2 }, onChange() {} }, field(2));
    view.update({}, field(3));
    expect(input('Scaled').value).to.equal('6');
    view.update({ values: { size: 5 } });
    expect(input('Scaled').value).to.equal('15');
  });

  it('is worked out, and renders, for one line and the total of 1,000 rows', () => {
    const [ofLine, ofAll, rendered] = [spy(), spy(), new Set()];
    const text = ({ name, value }) => (rendered.add(name), (<i>{value}</i>));
    const lines = Array.from({ length: 1000 }, () => ({ quantity: 1 }));
    const { container } = renderForm(
      { schema: invoice(ofLine, ofAll), defaultValues: { lines } },
      <>
        <Field name="total">{text}</Field>
        <Field name="lines.500.quantity" />
        <FieldArray name="lines">
          {({ items }) =>
            items.map(({ key, index }) => (
              <FieldGroup key={key} name={index}>
                <Field name="total">{text}</Field>
              </FieldGroup>
            ))
          }
        </FieldArray>
      </>,
    );
    rendered.clear();
    ofLine.calls.length = ofAll.calls.length = 0;
    change('Quantity', '2');
    expect([ofLine.calls.length, ofAll.calls.length]).to.eql([1, 1]);
    expect([...rendered].sort()).to.eql(['lines.500.total', 'total']);
    expect(container.querySelector('i').textContent).to.equal('10010');
  });
});

describe('a mistake in a computed value', () => {
  const mistakes = {
    'a cycle': [
      { a: computed(({ values }) => values.b), b: computed(({ values }) => values.a) },
      /cycle: "a" → "b" → "a"\. Work one of them out/,
    ],
    'an exception': [
      { a: computed(({ values }) => values.missing.length) },
      /"a" threw\. It has to allow/,
    ],
    'a promise': [{ a: computed(async () => 1) }, /"a" is async\. Load the data/],
  };
  for (const [name, [schema, message]] of Object.entries(mistakes)) {
    it(`names the field and the fix, stops the submit and loses no input: ${name}`, async () => {
      const onError = spy();
      const form = createForm({ schema, onError });
      form.setValue('note', 'kept');
      expect(await form.submit()).to.equal(false);
      expect(form.getValue('note')).to.equal('kept');
      expect(onError.calls[0][0].message).to.match(message);

      const told = spy();
      expect(new Validator(schema, { onError: told }).validateSync({}).errors).to.include.keys('a');
      expect(told.calls[0][0].message).to.match(message);
    });
  }

  it('is none in a field that is switched off', async () => {
    const a = computed(({ values }) => values.missing.length, { when: false });
    expect(await createForm({ schema: { a } }).submit()).to.equal(true);
  });
});

describe('a computed argument', () => {
  const schema = {
    end: { type: Number, min: computed(({ parent }) => parent.start) },
    start: Number,
  };

  it('follows its field, in the message too, and demands nothing while that is empty', () => {
    renderForm(
      { schema, defaultValues: { end: 5 }, showErrorsOn: 'mount' },
      <>
        <Field name="start" />
        <Field name="end" />
      </>,
    );
    expect(isShown(/at least/)).to.equal(false);
    change('Start', '7');
    expect(isShown('End must be at least 7.')).to.equal(true);
    change('Start', '5');
    expect(isShown(/at least/)).to.equal(false);
  });

  it('holds in a Validator', () => {
    const { errors } = new Validator(schema).validateSync(new URLSearchParams('start=7&end=5'));
    expect(errors).to.eql({ end: 'End must be at least 7.' });
  });

  it('is refused for a rule that is not built in', () => {
    expect(() => new Validator({ a: { mine: computed(() => 1) } })).to.throw(
      /"mine" on "a" cannot/,
    );
  });
});

describe('a computed value beside a field that is switched off', () => {
  async function warningsFor(total) {
    const warnings = captureConsole();
    const schema = { fee: { when: ({ values }) => values.isGift }, total: computed(total) };
    await createForm({ schema, defaultValues: { isGift: false, fee: 5 } }).submit();
    return warnings;
  }

  it('is warned of if it counts that field, which a server never gets', async () => {
    const warnings = await warningsFor(({ values }) => 10 + (values.fee ?? 0));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('"total" counts "fee"');
  });

  it('is not if it only reads it', async () => {
    expect(await warningsFor(({ values: { isGift, fee } }) => (isGift ? fee : 0))).to.eql([]);
  });
});
