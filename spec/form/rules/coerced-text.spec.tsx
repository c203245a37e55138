import { expect } from 'chai';
import { Field, Validator } from 'formkeel';
import * as yup from 'yup';
import { z } from 'zod';
import { z as zod3 } from 'zod-3';
import { change, renderForm } from '../../react/support/harness.js';

const coercing = {
  'Zod 3': (type) => zod3.object({ a: zod3.coerce[type]() }),
  'Zod 4': (type) => z.object({ a: z.coerce[type]() }),
  Yup: (type) => yup.object({ a: yup[type]() }),
};

const german = { locale: 'de' };
const berlin = { timeZone: 'Europe/Berlin' };
const cases = [
  ['date', german, '05.03.2024', new Date('2024-03-05')],
  ['date', german, '05/03/2024', /5.*3|March/],
  ['date', { locale: 'en-GB' }, '05/03/24', /date/],
  ['date', {}, '2024-02-31', /valid date/],
  ['date', berlin, '2030-03-31T02:30', /valid date/],
  ['date', berlin, '2030-03-31T03:30', new Date('2030-03-31T01:30Z')],
  ['date', berlin, 'Tue, 05 Mar 2024 10:00:00 GMT', new Date('2024-03-05T10:00Z')],
  ['number', german, '1.5', 1.5],
  ['number', german, '1.234,5', 1234.5],
  ['number', {}, '1.234', 1.234],
];

for (const [library, schemaFor] of Object.entries(coercing)) {
  describe(`text for a schema that coerces, in ${library}`, () => {
    for (const [type, options, text, expected] of cases) {
      it(`is never another value: ${text} with ${JSON.stringify(options)}`, async () => {
        const schema = schemaFor(type);
        const page = renderForm({ schema, ...options }, <Field name="a" label="A" />);
        change('A', text);
        const post = new URLSearchParams({ a: text });
        const results = [
          await page.run((form) => form.validate()),
          await new Validator(schema, options).validate(post),
        ];
        for (const { values, errors } of results) {
          if (expected instanceof RegExp) expect(errors.a).to.match(expected);
          expect(values).to.eql({ a: expected instanceof RegExp ? text : expected });
        }
      });
    }

    it('is asked about if a German types 1.234, but not if it is an option or was stored', async () => {
      const options = { schema: schemaFor('number'), defaultValues: { a: '1.125' }, ...german };
      const page = renderForm(options, <Field name="a" label="A" />);
      await page.submit();
      change('A', '1.234');
      await page.submit();
      expect(page.state().errors.a).to.match(/1,234.*1234/);
      page.update(
        {},
        <Field key="select" name="a" label="A" as="select">
          <option>1.234</option>
          <option>2.125</option>
        </Field>,
      );
      change('A', '2.125');
      await page.submit();
      expect(page.submitted).to.eql([{ a: 1.125 }, { a: 2.125 }]);
    });

    it("is read in the field's own time zone", async () => {
      const field = <Field name="a" label="A" type="datetime-local" timeZone="Asia/Tokyo" />;
      const page = renderForm({ schema: schemaFor('date'), ...berlin }, field);
      change('A', '2030-03-31T02:30');
      await page.submit();
      expect(page.submitted).to.eql([{ a: new Date('2030-03-30T17:30Z') }]);
    });
  });
}

for (const [library, zod] of Object.entries({ 'Zod 3': zod3, 'Zod 4': z })) {
  describe(`text for a preprocess, in ${library}`, () => {
    const adult = zod.number().min(18, 'Too young');
    const unconverted = zod.preprocess((text) => text || undefined, adult);
    const converted = zod.preprocess((text) => Number(text.trim()), adult);
    const errorsOf = (schema, query) =>
      new Validator(schema).validateSync(new URLSearchParams(query)).errors;

    it('gets the message for its value, whether or not the step converts it', () => {
      const schema = zod.object({ a: unconverted, b: converted });
      expect(errorsOf(schema, 'a=7&b=20')).to.eql({ a: 'Too young' });
      expect(errorsOf(schema, 'a=20&b=7')).to.eql({ b: 'Too young' });
    });

    it("does not hide the group's refinement", () => {
      const schema = zod
        .object({ a: unconverted, b: zod.string() })
        .refine(({ b }) => b === 'yes', { path: ['b'], message: 'Say yes' });
      expect(errorsOf(schema, 'a=20&b=no')).to.eql({ b: 'Say yes' });
    });
  });
}
