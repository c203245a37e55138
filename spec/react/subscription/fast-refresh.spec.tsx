import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { Field, Form, useField, useFieldArray, useForm, useFormContext, useWatch } from 'formkeel';
import { useDraft } from 'formkeel/draft';
import refresh from 'react-refresh/runtime';
import { button, input, isShown, textOf } from '../support/harness.js';
import { spy } from '../support/spy.js';

let files = 0;

/** A component as a dev server provides it. `save` loads its file again, as an editor's save does. */
function sourceFile(load) {
  const id = `file ${files++}`;
  const Component = load();
  refresh.register(Component, id);
  const save = () =>
    act(async () => {
      refresh.register(load(), id);
      expect(refresh.performReactRefresh().updatedFamilies.size).to.equal(1);
    });
  return [Component, save];
}

for (const reactStrictMode of [true, false]) {
  describe(`after a Fast Refresh ${reactStrictMode ? 'under' : 'without'} StrictMode`, () => {
    const show = (element) => render(element, { reactStrictMode });
    const user = () => userEvent.setup();

    it('useField keeps its text, takes typing and runs its rules', async () => {
      const onSubmit = spy();
      const [Name, save] = sourceFile(() => {
        return function Name() {
          const field = useField('name', { minLength: 3, removeOnUnmount: true });
          return <input aria-label="Name" title={field.error} {...field.getInputProps()} />;
        };
      });
      show(
        <Form onSubmit={onSubmit}>
          <Name />
        </Form>,
      );
      await user().type(input('Name'), 'a');
      await save();
      await save();
      await user().type(input('Name'), 'b{Enter}');
      expect(input('Name').value).to.equal('ab');
      expect(input('Name').title).to.equal('Name must have at least 3 characters.');
      await user().type(input('Name'), 'c{Enter}');
      expect(onSubmit.calls.map(([values]) => values)).to.eql([{ name: 'abc' }]);
    });

    it('useForm follows the state, and still hears the page', async () => {
      const [Page, save] = sourceFile(() => {
        return function Page() {
          const form = useForm({ defaultValues: { name: '' } });
          return (
            <Form form={form}>
              {() => (
                <form>
                  <Field name="name" />
                  <output data-testid="state">{form.isDirty ? 'dirty' : 'clean'}</output>
                  <button type="reset">Reset</button>
                </form>
              )}
            </Form>
          );
        };
      });
      show(<Page />);
      await save();
      await user().type(input('Name'), 'a');
      expect(textOf('state')).to.equal('dirty');
      await user().click(button('Reset'));
      expect([textOf('state'), input('Name').value]).to.eql(['clean', '']);
    });

    it('useForm with no provider still focuses the first error', async () => {
      const [Page, save] = sourceFile(() => {
        return function Page() {
          const form = useForm();
          return (
            <form {...form.getFormProps()}>
              <input name="name" aria-label="Name" required onChange={form.changeHandler} />
              <button>Send</button>
              {form.errors.name}
            </form>
          );
        };
      });
      show(<Page />);
      await save();
      await user().click(button('Send'));
      expect(isShown(/Name is required/)).to.equal(true);
      expect(document.activeElement).to.equal(input('Name'));
    });

    it('useWatch, useFormContext and useFieldArray follow the form', async () => {
      const [Summary, save] = sourceFile(() => {
        return function Summary() {
          const { items, append } = useFieldArray('tags');
          const parts = [
            useWatch('name'),
            useWatch(({ values }) => values.name.length),
            useFormContext().isDirty,
            items.length,
          ];
          return (
            <button type="button" data-testid="summary" onClick={() => append('new')}>
              {parts.join()}
            </button>
          );
        };
      });
      show(
        <Form defaultValues={{ name: '' }}>
          <Field name="name" />
          <Summary />
        </Form>,
      );
      await save();
      await user().type(input('Name'), 'ab');
      await user().click(screen.getByTestId('summary'));
      expect(textOf('summary')).to.equal('ab,2,true,1');
    });

    it('useDraft keeps the text, and goes on saving', async () => {
      const [Keeper, save] = sourceFile(() => {
        return function Keeper() {
          useDraft({ key: 'note' });
          return null;
        };
      });
      const { unmount } = show(
        <Form defaultValues={{ note: '' }}>
          <Field name="note" />
          <Keeper />
        </Form>,
      );
      await user().type(input('Note'), 'a');
      await save();
      await user().type(input('Note'), 'b');
      unmount();
      expect(JSON.parse(localStorage.getItem('note')).values).to.eql([
        { path: ['note'], value: 'ab' },
      ]);
    });
  });
}
