import { act, render, screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form, useForm, useFormContext } from 'formkeel';
import { Suspense, lazy, memo, startTransition, useState } from 'react';
import { input, renderForm } from '../support/harness.js';

const Never = lazy(() => new Promise(() => {}));

const Element = memo(function Element() {
  const { getFormProps, values } = useFormContext();
  return (
    <form {...getFormProps()} aria-label="Order">
      {values.note}
    </form>
  );
});

describe('rendering', () => {
  function renderOrder() {
    const handles = {};
    function Order() {
      const [action, setAction] = useState('/first');
      const form = useForm({ action });
      Object.assign(handles, { setAction, setValue: form.setValue });
      return (
        <Form form={form}>
          {() => (
            <>
              <Element />
              {action === '/never' && <Never />}
            </>
          )}
        </Form>
      );
    }
    render(
      <Suspense>
        <Order />
      </Suspense>,
    );
    return handles;
  }
  const actionInPage = () => screen.getByRole('form').getAttribute('action');

  it('leaves the action alone in a transition that never commits', async () => {
    const { setAction, setValue } = renderOrder();
    await act(async () => startTransition(() => setAction('/never')));
    await act(async () => setValue('note', 'Soon'));
    expect(actionInPage()).to.equal('/first');
  });

  it('shows an action that is committed, even in a memoised component', async () => {
    const { setAction } = renderOrder();
    await act(async () => setAction('/second'));
    expect(actionInPage()).to.equal('/second');
  });

  it('does not call a ref that two fields share again on typing', async () => {
    let calls = 0;
    const ref = () => void calls++;
    const { user } = renderForm(
      {},
      <>
        <Field name="first" label="First" ref={ref} />
        <Field name="last" label="Last" ref={ref} />
      </>,
    );
    const onMount = calls;
    await user.type(input('First'), 'a');
    await user.type(input('Last'), 'b');
    expect(calls).to.equal(onMount);
  });
});
