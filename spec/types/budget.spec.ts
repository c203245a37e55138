import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/project.mjs';
import { errorsIn, languageService, sourceOptions, virtualPath } from './compiler.js';

/** Type instantiations, as `tsc --extendedDiagnostics` counts them, for one form of 500 fields. */
const BUDGET = 200_000;

const times = (count, write) =>
  Array.from({ length: count }, (_, index) => write(index)).join('\n');
const flat = (entry) => `{ ${times(500, (index) => `f${index}: ${entry},`)} }`;
const FLAT_FIELDS = times(500, (index) => `<Field name="f${index}" label="Field" required />`);

function form(opening, fields) {
  return `
    import { z } from 'zod';
    import { Form, Validator } from 'formkeel';
    export const form = <Form${opening} onSubmit={(values) => values}>{({ Field, errors }) => <>
      ${fields}
      {errors['']}
      <Field name="wrong" />
    </>}</Form>;`;
}

const nested = `{ ${times(50, (group) => `g${group}: { rows: { ${times(10, (index) => `g${group}f${index}: string;`)} }[] };`)} }`;

const forms = {
  'a type argument': form(`<${flat('string')}>`, FLAT_FIELDS),
  'a type argument, in 50 lists': form(
    `<${nested}>`,
    times(50, (group) =>
      times(
        10,
        (index) => `<Field name="g${group}.rows.0.g${group}f${index}" label="Field" required />`,
      ),
    ),
  ),
  defaultValues: form(` defaultValues={${flat(`''`)}}`, FLAT_FIELDS),
  'a Zod schema': form(` schema={z.object(${flat('z.string()')})}`, FLAT_FIELDS),
  'a Validator': form(
    ` schema={new Validator(${flat('{ type: String, required: true }')})}`,
    FLAT_FIELDS,
  ),
};

describe('a form of 500 fields', () => {
  for (const [source, text] of Object.entries(forms)) {
    it(`is checked within the budget when typed by ${source}`, function () {
      this.timeout(600_000);
      const path = virtualPath('large-form.tsx');
      const program = languageService({ [path]: text }, sourceOptions).getProgram();
      const errors = errorsIn(program, path).map((error) => error.text);
      const count = program.getInstantiationCount();
      this.test.title += ` (${count.toLocaleString('en')} instantiations)`;

      // A form whose type had been lost would be cheap too.
      expect(errors).to.have.lengthOf(1);
      expect(errors[0]).to.contain('"wrong"');
      expect(count).to.be.at.most(BUDGET);
    });
  }

  it('has the budget that the manual states', () => {
    expect(readFileSync(join(root, 'docs/typescript.md'), 'utf8')).to.contain(
      `**${BUDGET.toLocaleString('en')}**`,
    );
  });
});
