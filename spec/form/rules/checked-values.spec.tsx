import { act, render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, FieldArray, Validator, useForm } from 'formkeel';
import { z } from 'zod';
import { captureConsole } from '../../support/console.js';
import { button, change, isShown, renderForm } from '../../react/support/harness.js';
import { nextTask, remote } from '../../react/support/time.js';

describe('what is handed over', () => {
  it('stays invalid when faulty rows are replaced by equal ones', async () => {
    const { user, run, state } = renderForm(
      {
        schema: z.object({ items: z.array(z.object({ name: z.string().min(1) })) }),
        defaultValues: { items: [{ name: '' }] },
      },
      <FieldArray name="items">
        {({ replace }) => (
          <button type="button" onClick={() => replace([{ name: '' }])}>
            Restore
          </button>
        )}
      </FieldArray>,
    );
    await user.click(button('Restore'));
    expect(state().isValid).to.equal(false);
    expect(await run((form) => form.submit())).to.equal(false);
  });

  it("takes unreadable text as a change that ends a server's error", async () => {
    const { run } = renderForm({}, <Field name="age" label="Age" rules={Number} />);
    await run((form) => form.setErrors({ age: 'Tell us your age' }));
    change('Age', 'abc');
    expect(isShown('Tell us your age')).to.equal(false);
  });

  it('is emptyValue for the blank option of a select', () => {
    const { state } = renderForm(
      { defaultValues: { size: 's' } },
      <Field name="size" label="Size" as="select" emptyValue={null}>
        <option value="" />
        <option>s</option>
      </Field>,
    );
    change('Size', '');
    expect(state().values).to.eql({ size: null });
  });

  it("reports a rule's exception to the onError of a Validator given as the schema", () => {
    const reported = [];
    const broken = () => {
      throw new Error('Broken');
    };
    const schema = new Validator({ name: { broken } }, { onError: (e) => reported.push(e) });
    renderForm({ schema, defaultValues: { name: 'Ada' } });
    expect(reported.map(({ message }) => message)).to.eql(['Broken']);
  });
});

describe('an async rule', () => {
  for (const [where, optionsWith] of Object.entries({
    meta: (free) => ({
      meta: { pick: () => true },
      schema: { user: { free: (value, { meta }) => meta.pick() && free(value, {}) } },
    }),
    'its argument': (free) => ({
      customRules: { free },
      schema: { user: { free: { pick: () => true, shape: /./ } } },
    }),
  })) {
    it(`is not asked again for an inline function in ${where}`, async () => {
      const free = remote();
      let asked = 0;
      const counted = (...args) => (asked++, free(...args));
      function Page() {
        'use no memo';
        const form = useForm({ defaultValues: { user: 'ada' }, ...optionsWith(counted) });
        return <p>{form.isValidating ? 'Checking' : 'Idle'}</p>;
      }
      render(<Page />);
      await nextTask();
      await free.last().answer(true);
      await nextTask();
      expect([asked, isShown('Idle')]).to.eql([1, true]);
    });
  }

  it('is not started again for a validate() whose form has gone', async () => {
    const free = remote();
    let asked = 0;
    const { form, unmount } = renderForm({
      defaultValues: { user: 'ada' },
      schema: { user: { free: (...args) => (asked++, free(...args)) } },
    });
    let result;
    await act(async () => void (result = form().validate()));
    unmount();
    expect((await result).valid).to.equal(false);
    expect(asked).to.equal(1);
  });
});

describe('an error on an earlier step', () => {
  it('is warned of when its field has given way to another', async () => {
    const warnings = captureConsole(/nothing shows/);
    function Wizard({ name }) {
      const form = useForm({ onSubmit: (_, { setErrors }) => setErrors({ first: 'Taken' }) });
      return (
        <form {...form.getFormProps()}>
          {form.hook(name)(<input />)}
          <button>Finish</button>
        </form>
      );
    }
    const { rerender } = render(<Wizard name="first" />);
    rerender(<Wizard name="second" />);
    await act(async () => button('Finish').click());
    expect(warnings.join()).to.include('"first"');
  });
});
