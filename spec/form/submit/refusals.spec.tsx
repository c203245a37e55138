import { act, render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { Field, Form, useForm } from 'formkeel';
import { useDraft } from 'formkeel/draft';
import { useState } from 'react';
import { fakeClock } from '../../support/clock.js';
import { button, change, isShown, renderForm, textOf } from '../../react/support/harness.js';
import { nextTask, remote } from '../../react/support/time.js';

const defaultValues = { name: 'Ann', city: 'Bath' };
const fields = (
  <>
    <Field name="name" />
    <Field name="city" />
  </>
);
const taken = () => ({ name: 'Taken' });

describe('a refusal that comes after onSubmit has returned', () => {
  async function saved(options = {}, content = fields) {
    const given = [];
    const onSubmit = (_, { setErrors }) => void given.push(setErrors);
    const view = renderForm({ defaultValues, onSubmit, ...options }, content);
    change('Name', 'Bea');
    await view.submit();
    expect(view.state()).to.include({ isDirty: false, isSubmitted: true });
    return { ...view, given };
  }

  const ways = {
    'the errors option': (view) => view.update({ errors: taken() }),
    'the setErrors given to onSubmit': (view) => view.run(() => view.given[0](taken())),
    'the form’s setErrors': (view) => view.run((form) => form.setErrors(taken())),
  };

  for (const [way, refuse] of Object.entries(ways)) {
    it(`takes the save back, through ${way}`, async () => {
      const view = await saved();
      await refuse(view);
      expect(view.state()).to.include({ isDirty: true, isSubmitted: false });
      expect(view.form().getChangedValues()).to.eql({ name: 'Bea' });
      await view.run((form) => form.reset({ type: 'saved' }));
      expect(view.state().values).to.eql(defaultValues);
    });

    it(`after an edit, through ${way}, ${way.includes('form’s') ? 'does not' : 'still does'}`, async () => {
      const view = await saved();
      change('City', 'Ely');
      await refuse(view);
      const changes = way.includes('form’s') ? { city: 'Ely' } : { name: 'Bea', city: 'Ely' };
      expect(view.form().getChangedValues()).to.eql(changes);
    });

    it(`takes nothing back after a reset, through ${way}`, async () => {
      const view = await saved();
      await view.run((form) => form.reset());
      await refuse(view);
      expect(view.state()).to.deep.include({ isDirty: false, values: defaultValues });
    });
  }

  it('goes back to the save before, and no further', async () => {
    const view = await saved();
    change('City', 'Ely');
    await view.submit();
    await view.run(() => view.given[1](taken()));
    expect(view.form().getChangedValues()).to.eql({ city: 'Ely' });
  });

  it('puts a later save in doubt, which may have sent only its own changes', async () => {
    const view = await saved();
    change('City', 'Ely');
    await view.submit();
    await view.run(() => view.given[0](taken()));
    change('City', 'Bath');
    expect(view.form().getChangedValues()).to.eql({ name: 'Bea', city: 'Bath' });
    await view.submit();
    expect(view.state().isDirty).to.equal(false);
  });

  it('brings back input that a refetch had replaced', async () => {
    const view = await saved({ reinitialize: true });
    view.update({ defaultValues: { name: 'Anne', city: 'York' } });
    view.update({ errors: taken() });
    expect(view.state().values).to.eql({ name: 'Bea', city: 'York' });
    expect(view.form().getChangedValues()).to.eql({ name: 'Bea' });
    expect(isShown('Taken')).to.equal(true);
  });

  for (const isGone of [false, true]) {
    it(`restores the draft${isGone ? ', though the form has unmounted' : ''}`, async () => {
      const Draft = () => void useDraft({ key: 'draft' });
      const view = await saved({}, [<Field key="a" name="name" />, <Draft key="b" />]);
      expect(localStorage.getItem('draft')).to.equal(null);
      const clock = fakeClock();
      if (isGone) view.unmount();
      await act(async () => view.given[0](taken()));
      await clock.tick(250);
      expect(JSON.parse(localStorage.getItem('draft')).values).to.eql([
        { path: ['name'], value: 'Bea' },
      ]);
    });
  }
});

describe('the errors option, during the wait of a second submit', () => {
  const status = (form) => ['isDirty', 'isSubmitted'].filter((name) => form[name]).join();

  function WithForm(props) {
    return (
      <Form defaultValues={defaultValues} {...props}>
        {(form) => (
          <form {...form.getFormProps()}>
            {fields}
            <button>Save</button>
            <p data-testid="status">{status(form)}</p>
          </form>
        )}
      </Form>
    );
  }
  const WithHook = (props) => <WithForm form={useForm({ defaultValues, ...props })} />;

  for (const Shown of [WithForm, WithHook]) {
    /** `reply` is given the state's setter, and `pass` turns that state into the option. */
    async function submitTwice(reply, pass = (errors) => errors) {
      const server = remote();
      function Page() {
        'use no memo';
        const [errors, setErrors] = useState();
        const [, setIsBusy] = useState(false);
        async function onSubmit() {
          setIsBusy(true);
          (await server())(setErrors);
          await server();
          setIsBusy(false);
        }
        return <Shown errors={pass(errors)} onSubmit={onSubmit} />;
      }
      render(<Page />);
      for (const [name, answer] of [
        ['Bea', (set) => set(taken())],
        ['Cy', reply],
      ]) {
        change('Name', name);
        await userEvent.click(button('Save'));
        await server.last().answer(answer);
        await server.last().answer();
        await nextTask();
      }
    }

    it(`is a refusal if it is a new object in the same words (${Shown.name})`, async () => {
      await submitTwice((set) => set(taken()));
      expect([textOf('status'), isShown('Taken')]).to.eql(['isDirty', true]);
    });

    it(`is none if it is left as it was (${Shown.name})`, async () => {
      await submitTwice(() => {});
      expect([textOf('status'), isShown('Taken')]).to.eql(['isSubmitted', false]);
    });

    it(`is none if it is new at every render (${Shown.name})`, async () => {
      await submitTwice(
        () => {},
        (errors) => errors && { ...errors },
      );
      expect([textOf('status'), isShown('Taken')]).to.eql(['isSubmitted', false]);
    });

    it(`is none if it has been cleared (${Shown.name})`, async () => {
      await submitTwice(
        (set) => set(undefined),
        (errors) => errors && { ...errors },
      );
      expect([textOf('status'), isShown('Taken')]).to.eql(['isSubmitted', false]);
    });
  }
});
