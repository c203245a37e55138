import { expect } from 'chai';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { faults } from '../support/checks.js';
import { post, valuesOf, zods } from '../support/posts.js';

describe('a required field that `when` switches off', () => {
  const seen = (group) => ({ ...group, stage: 'done' });
  const isEven = ({ n }) => n % 2 === 0;
  const schemas = {
    ...Object.fromEntries(
      Object.entries(zods).map(([name, zod]) => [
        name,
        zod
          .object({ n: zod.number(), vat: zod.string().min(2) })
          .refine(isEven)
          .transform(seen),
      ]),
    ),
    Valibot: v.pipe(
      v.object({ n: v.number(), vat: v.pipe(v.string(), v.minLength(2)) }),
      v.check(isEven),
      v.transform(seen),
    ),
    Yup: yup
      .object({
        n: yup.number(),
        vat: yup.string().required(),
        stage: yup.string().default('done'),
      })
      .test('even', 'Odd', isEven),
  };
  for (const [name, row] of Object.entries(schemas)) {
    it(`costs ${name} neither its transforms nor its refinements`, async () => {
      const schema = { 'rows.*': row, 'rows.*.vat': { when: ({ parent }) => parent.n > 2 } };
      expect(await valuesOf(schema, 'rows.0.n=2&rows.0.vat=x')).to.eql({
        rows: [{ n: 2, stage: 'done' }],
      });
      const result = await post(schema, 'rows.0.n=1&rows.1.n=4');
      expect(faults(result)).to.eql(['rows.0:schema', 'rows.1.vat:schema']);
      expect((await row['~standard'].validate({ n: 2 })).issues).to.have.length(1);
    });
  }

  it('skips a transform that cannot do without it', async () => {
    const group = z.object({ vat: z.string() }).transform(({ vat }) => vat.length);
    const schema = { group, 'group.vat': { when: () => false } };
    expect(await valuesOf(schema, 'group.vat=x')).to.eql({ group: {} });
  });
});
