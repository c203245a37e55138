import { expect } from 'chai';
import { Field, createForm } from 'formkeel';
import * as v from 'valibot';
import { z } from 'zod';
import { change, renderForm } from '../../react/support/harness.js';
import { nextTask } from '../../react/support/time.js';
import { zods } from '../../validation/support/posts.js';

const withAsyncName = {
  ...Object.fromEntries(
    Object.entries(zods).map(([name, zod]) => [
      name,
      (isFree) =>
        zod
          .object({ name: zod.string().refine(isFree, 'Taken'), bio: zod.string().min(2) })
          .transform((user) => ({ ...user, isNew: true })),
    ]),
  ),
  Valibot: (isFree) =>
    v.pipeAsync(
      v.objectAsync({
        name: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken')),
        bio: v.pipe(v.string(), v.minLength(2)),
      }),
      v.transform((user) => ({ ...user, isNew: true })),
    ),
};

for (const [library, schemaWith] of Object.entries(withAsyncName)) {
  describe(`an async refinement of ${library} in a form`, () => {
    function setUp(name, answer = async (text) => text !== 'bob') {
      const asked = [];
      const reported = [];
      const form = createForm({
        schema: schemaWith((text) => (asked.push(text), answer(text))),
        defaultValues: { name, bio: '' },
        onError: (error) => reported.push(error.message),
      });
      return { form, asked, reported };
    }

    it('runs once, and not again while another field is typed in', async () => {
      const { form, asked } = setUp('ada');
      for (const bio of ['x', 'xy', 'xyz']) {
        form.setValue('bio', bio);
        await nextTask();
      }
      expect((await form.validate()).values).to.eql({ name: 'ada', bio: 'xyz', isNew: true });
      expect(asked).to.eql(['ada']);
    });

    it('leaves a failing verdict to a run of the whole schema', async () => {
      const { form, asked } = setUp('bob');
      expect((await form.validate()).errors).to.have.keys('name', 'bio');
      expect(asked).to.eql(['bob', 'bob']);
    });

    it('"could not be checked" if it rejects, and leaves no rejection unhandled', async () => {
      const unhandled = [];
      const note = (reason) => unhandled.push(reason);
      process.on('unhandledRejection', note);
      const { form, reported } = setUp('ada', () => Promise.reject(new Error('Offline')));
      expect((await form.validate()).errors['']).to.include('could not be checked');
      await nextTask();
      process.off('unhandledRejection', note);
      expect([new Set(reported), unhandled]).to.eql([new Set(['Offline']), []]);
    });
  });
}

describe('a frozen schema', () => {
  // Recent Zod adds `~standard` to a schema when that is first read.
  const freeze = (schema) => schema['~standard'] && Object.freeze(schema);
  const isFree = async (text) => text !== 'bob';
  const schemas = {
    ...Object.fromEntries(
      Object.entries(zods).map(([library, zod]) => [
        library,
        zod.object({ name: freeze(zod.string().refine(isFree)), vat: freeze(zod.string()) }),
      ]),
    ),
    Valibot: v.objectAsync({
      name: freeze(v.pipeAsync(v.string(), v.checkAsync(isFree))),
      vat: freeze(v.optional(v.string())),
    }),
  };
  for (const [library, schema] of Object.entries(schemas)) {
    it(`of ${library} gives its verdict, with an async field and one that is off`, async () => {
      const { submit, submitted, state } = renderForm(
        { schema: freeze(schema), defaultValues: { name: 'bob' } },
        <>
          <Field name="name" label="Name" />
          <Field name="vat" rules={{ when: false }} />
        </>,
      );
      await submit();
      expect(state().errors).to.have.keys('name');
      change('Name', 'ada');
      await submit();
      expect(submitted).to.eql([{ name: 'ada' }]);
    });
  }
});

describe('a required field with no value, that `when` switches off later', () => {
  it('then costs the schema neither its verdict nor its output', async () => {
    const schema = z.object({ vat: z.number() }).transform(() => ({ isDone: true }));
    const { update, submit, submitted } = renderForm({ schema }, <Field name="vat" />);
    update({}, <Field name="vat" rules={{ when: false }} />);
    await submit();
    expect(submitted).to.eql([{ isDone: true }]);
  });
});
