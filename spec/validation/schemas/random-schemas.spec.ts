import { expect } from 'chai';
import { Validator } from 'formkeel/core';
import { libraries } from '../support/libraries.js';
import { postOf, randomForm } from '../support/random-forms.js';

const runs = Number(process.env.SCHEMA_RUNS ?? 100);

describe('a random schema, posted with no scripts', () => {
  for (const library of Object.keys(libraries)) {
    it(`gets the verdict and output that its inputs stand for, in ${library}`, async () => {
      for (let seed = 0; seed < runs; seed++) {
        const { schema, inputs, faults, output } = randomForm(library, seed);
        const validator = new Validator(schema);
        const results = [await validator.validate(postOf(inputs))];
        if (library !== 'Yup') results.push(validator.validateSync(postOf(inputs)));
        for (const { errors, values, valid } of results) {
          const title = `seed ${seed}: ${JSON.stringify([errors, inputs])}`;
          expect(Object.keys(errors).sort(), title).to.eql(faults);
          if (valid) expect(values, title).to.eql(output);
        }
      }
    });
  }
});
