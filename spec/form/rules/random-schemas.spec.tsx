import { act, cleanup, fireEvent, render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form, Validator, createForm } from 'formkeel';
import { libraries } from '../../validation/support/libraries.js';
import { randomForm } from '../../validation/support/random-forms.js';
import { seeded } from '../../values/support/random.js';

const runs = Number(process.env.SCHEMA_RUNS ?? 20);
const OPTIONS = ['', 's', 'm', 'xl', '1', '2', '3', 'a', 'b'];

function Input({ path, kind, entry }) {
  if (kind !== 'select') {
    const props = String(entry).includes('\n') ? { as: 'textarea' } : { type: kind };
    return <Field name={path} label={path} {...props} />;
  }
  return (
    <Field name={path} label={path} as="select">
      {OPTIONS.map((option) => (
        <option key={option}>{option}</option>
      ))}
    </Field>
  );
}

/** Defaults that have the page's lists and rows, and no answers. */
function emptyRows({ inputs, lists }) {
  const form = createForm();
  for (const list of lists) {
    const indexes = inputs
      .filter(({ path }) => path.startsWith(`${list}.`))
      .map(({ path }) => parseInt(path.slice(list.length + 1)));
    form.setValue(list, Array.from({ length: Math.max(-1, ...indexes) + 1 }));
  }
  return form.getFieldsValue();
}

function answer(element, { kind, entry, needsTouch }, isFidgety) {
  const type = (value) => fireEvent.change(element, { target: { value } });
  if (kind === 'checkbox') {
    if (element.checked !== entry) fireEvent.click(element);
  } else if (kind === 'file') {
    if (entry) fireEvent.change(element, { target: { files: [entry] } });
  } else {
    if (!entry && (needsTouch || isFidgety)) type('1');
    type(entry);
  }
}

/** What the browser would post. jsdom does not see a file that a spec has put into an input. */
function entriesOf(page, inputs) {
  const data = new FormData(page);
  for (const { path, kind, entry } of inputs) if (kind === 'file' && entry) data.set(path, entry);
  return data;
}

async function verdictsFor(model, random) {
  const { schema, inputs } = model;
  const form = createForm({ schema, defaultValues: emptyRows(model) });
  const { container } = render(
    <Form form={form}>
      {inputs.map((input) => (
        <Input key={input.path} {...input} />
      ))}
    </Form>,
  );
  const page = container.querySelector('form');
  for (const input of inputs) {
    answer(page.elements.namedItem(input.path), input, random.chance(0.3));
  }
  const validator = new Validator(schema);
  const verdicts = {
    'the form': await act(() => form.validate()),
    'its FormData': await validator.validate(form.getFormData()),
    "the page's entries": await validator.validate(entriesOf(page, inputs)),
  };
  cleanup();
  return verdicts;
}

describe('a random schema, filled in at random', () => {
  for (const library of Object.keys(libraries)) {
    it(`gets one verdict and output from a form and from both its posts, in ${library}`, async () => {
      for (let seed = 0; seed < runs; seed++) {
        const model = randomForm(library, seed);
        const verdicts = await verdictsFor(model, seeded(seed));
        for (const [source, { errors, values, valid }] of Object.entries(verdicts)) {
          const title = `${source}, seed ${seed}: ${JSON.stringify([errors, model.inputs])}`;
          expect(Object.keys(errors).sort(), title).to.eql(model.faults);
          if (valid) expect(values, title).to.eql(model.output);
        }
      }
    }).timeout(runs * 500);
  }
});
