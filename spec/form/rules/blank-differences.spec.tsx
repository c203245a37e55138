/** Where a form and a post with no scripts read a blank differently, as docs/limits.md tells. */
import { act, fireEvent, render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form, Validator, createForm } from 'formkeel';
import { z } from 'zod';

const FAILS = 'fails';

// prettier-ignore
const cases = [
  { title: 'untouched optional text', field: z.string().optional(), inForm: {}, posted: { a: '' } },
  { title: 'emptied nullable text', field: z.string().nullable(), start: 'x', inForm: { a: '' }, posted: { a: null } },
  { title: 'an untouched item that the list lacks', field: z.array(z.string()), start: [], name: 'a.0', inForm: { a: [] }, posted: { a: [''] } },
  { title: 'untouched text with a preprocess', field: z.preprocess((given) => typeof given, z.string()), inForm: { a: 'undefined' }, posted: { a: 'string' } },
  { title: 'untouched text with a message for no value', field: z.string('Say something'), inForm: FAILS, posted: { a: '' } },
  { title: 'an untouched select', field: z.string(), as: 'select', inForm: FAILS, posted: { a: '' } },
  { title: 'emptied optional text with a minimum length of 1', field: z.string().min(1).optional(), start: 'x', inForm: FAILS, posted: {} },
  { title: 'an emptied optional number', field: z.number().optional(), start: 7, type: 'number', inForm: { a: undefined }, posted: {} },
];

const outcomeOf = ({ valid, values }) => (valid ? values : FAILS);

describe('a blank that a form and a post read differently', () => {
  for (const { title, field, start, name = 'a', inForm, posted, ...props } of cases) {
    it(`keeps both readings of ${title}`, async () => {
      const schema = z.object({ a: field });
      const form = createForm({ schema, defaultValues: start ? { a: start } : {} });
      const { container } = render(
        <Form form={form}>
          <Field name={name} {...props}>
            {props.as && <option value="">Choose…</option>}
          </Field>
        </Form>,
      );
      const page = container.querySelector('form');
      if (page.elements[0].value) fireEvent.change(page.elements[0], { target: { value: '' } });
      expect({
        inForm: outcomeOf(await act(() => form.validate())),
        posted: outcomeOf(await new Validator(schema).validate(new FormData(page))),
      }).to.eql({ inForm, posted });
    });
  }
});
