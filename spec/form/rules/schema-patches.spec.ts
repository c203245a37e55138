import { expect } from 'chai';
import { createForm } from 'formkeel/core';
import * as v from 'valibot';
import { z } from 'zod';
import { libraries } from '../../validation/support/libraries.js';
import { randomForm } from '../../validation/support/random-forms.js';
import { seeded } from '../../values/support/random.js';

const runs = Number(process.env.SCHEMA_RUNS ?? 20);
const ENTRIES = [
  '',
  ' ',
  'x',
  'A1',
  'abc',
  '20',
  '0',
  'a',
  'b',
  's',
  7,
  true,
  false,
  null,
  undefined,
  [],
  ['x'],
  {},
  { x: '' },
];

const issuesOf = (form) =>
  form
    .getState()
    .allIssues.map(({ path, message }) => `${path}: ${message}`)
    .sort();

/** A new form runs its schema whole. */
function expectAsWhole(form, options, title) {
  const whole = createForm({ ...options, defaultValues: form.getFieldsValue() });
  expect(issuesOf(form), title).to.eql(issuesOf(whole));
  expect(form.getState().isValid, title).to.equal(whole.getState().isValid);
  return whole;
}

function editAtRandom(form, { inputs, lists }, random) {
  const { path, entry } = random.pick(inputs);
  const list = lists.length > 0 && random.chance(0.05) && random.pick(lists);
  if (list) form.setValue(list, (rows) => (Array.isArray(rows) ? rows.toReversed() : []));
  else if (random.chance(0.05)) form.removeValue(path);
  else if (random.chance(0.03)) form.removeValue(path.split('.')[0]);
  else form.setValue(path, (random.chance(0.6) ? entry : random.pick(ENTRIES)) ?? null);
}

describe('a whole-form schema, as one field changes', () => {
  for (const library of Object.keys(libraries).filter((name) => /zod|valibot/i.test(name))) {
    it(`gives the errors and the output of a whole run, in ${library}`, async () => {
      for (let seed = 0; seed < runs; seed++) {
        const model = randomForm(library, seed);
        const options = { schema: model.schema };
        const random = seeded(seed);
        const form = createForm(options);
        for (const list of model.lists) form.setValue(list, []);
        for (const { path, entry } of model.inputs) form.setValue(path, entry ?? null);
        for (let step = 0; step < 25; step++) {
          editAtRandom(form, model, random);
          const title = `seed ${seed}, step ${step}`;
          const whole = expectAsWhole(form, options, title);
          if (!random.chance(0.1)) continue;
          const [result, expected] = [await form.validate(), await whole.validate()];
          expect([result.errors, result.values], title).to.eql([expected.errors, expected.values]);
        }
      }
    }).timeout(runs * 500);
  }

  for (const [name, library] of Object.entries(libraries)) {
    const refine = /valibot/i.test(name)
      ? (check) => v.pipe(v.string(), v.check(check))
      : (check) => library.text().refine(check);
    if (!/zod|valibot/i.test(name) || /mini/.test(name)) continue;
    it(`checks only that field, or its row, in ${name}`, () => {
      const seen = [];
      const text = refine((value) => seen.push(value) > 0);
      const { object, list } = library;
      const form = createForm({
        schema: object({
          a: text,
          in: object({ b: text, c: text }),
          rows: list(object({ d: text, e: text })),
        }),
        defaultValues: {
          a: 'a',
          in: { b: 'b', c: 'c' },
          rows: [
            { d: 'd0', e: 'e0' },
            { d: 'd1', e: 'e1' },
          ],
        },
      });
      expect(form.getState().isValid).to.equal(true);
      seen.length = 0;
      form.setValue('a', 'A');
      form.setValue('in.b', 'B');
      form.setValue('rows.1.d', 'D');
      expect(seen).to.eql(['A', 'B', 'D', 'e1']);
    });
  }

  it('runs the refinement that encloses it, and no other', () => {
    const seen = [];
    const pair = (name) =>
      z
        .object({ a: z.string(), b: z.string() })
        .refine(({ a, b }) => seen.push(name) && a === b, 'Differs');
    const form = createForm({
      schema: z.object({ first: pair('first'), second: pair('second') }),
      defaultValues: { first: { a: '', b: '' }, second: { a: '', b: '' } },
    });
    form.getState();
    seen.length = 0;
    form.setValue('first.a', 'x');
    expect([seen, issuesOf(form)]).to.eql([['first'], ['first: Differs']]);
  });

  it('hands over the output of the whole schema', async () => {
    const sent = [];
    const length = z.string().transform((text) => text.length);
    const form = createForm({
      schema: z.object({ a: length, b: length }),
      defaultValues: { a: 'a', b: 'bb' },
      onSubmit: (values) => sent.push(values),
    });
    form.setValue('a', 'aaa');
    await form.submit();
    expect(sent).to.eql([{ a: 3, b: 2 }]);
  });

  const word = v.pipe(v.string(), v.minLength(2));
  const fields = v.object({ a: word, b: word, rows: v.pipe(v.array(word), v.minLength(3)) });
  const wrapped = {
    'one message for all': v.message(fields, 'No'),
    'a stop at the first failure': v.config(fields, { abortEarly: true }),
    'a length that counts only once the rows have their type': fields,
  };
  for (const [name, schema] of Object.entries(wrapped)) {
    it(`agrees with a whole run of a schema with ${name}`, () => {
      const form = createForm({ schema, defaultValues: { a: 'x', b: 'x', rows: [1, 'xx'] } });
      for (const [path, value] of [
        ['a', 'xx'],
        ['b', 'xx'],
        ['rows.1', 'x'],
        ['rows.0', 'xx'],
        ['rows.0', 2],
        ['a', ''],
      ]) {
        form.setValue(path, value);
        expectAsWhole(form, { schema }, path);
      }
    });
  }

  it('agrees with a whole run of a schema in which one group stops at its first failure', () => {
    const schema = v.object({
      other: word,
      in: v.config(v.object({ a: word, b: word }), { abortEarly: true }),
    });
    const form = createForm({ schema, defaultValues: { other: 'x', in: { a: 'x', b: 'x' } } });
    for (const [path, value] of [
      ['in.a', 'xx'],
      ['other', 'xx'],
      ['in.a', 'x'],
    ]) {
      form.setValue(path, value);
      expectAsWhole(form, { schema }, path);
    }
  });

  it('gives a message the full path of its issue', () => {
    const text = z.string().min(2, { error: ({ path }) => JSON.stringify(path) });
    const schema = z.object({ order: z.object({ rows: z.array(z.object({ text })) }) });
    const form = createForm({
      schema,
      defaultValues: { order: { rows: [{ text: 'aa' }, { text: 'bb' }] } },
    });
    form.setValue('order.rows.1.text', 'b');
    expect(issuesOf(form)).to.eql(['order.rows.1.text: ["order","rows",1,"text"]']);
  });
});
