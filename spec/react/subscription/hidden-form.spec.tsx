import { act, render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { createForm, Field, Form } from 'formkeel';
import React, { lazy, startTransition, Suspense } from 'react';
import { button, change, input, isShown, textOf } from '../support/harness.js';
import { spy } from '../support/spy.js';
import { nextTask, remote } from '../support/time.js';

function profile(options, fieldProps) {
  return (
    <Form {...options}>
      {({ getFormProps, isSubmitting, isSubmitted }) => (
        <form {...getFormProps()}>
          <Field name="name" label="Name" {...fieldProps} />
          <button>Save</button>
          <p data-testid="state">{`busy ${isSubmitting}, saved ${isSubmitted}`}</p>
        </form>
      )}
    </Form>
  );
}

const ways = {
  Suspense(page) {
    const load = remote();
    const Late = lazy(load);
    const wrap = (extra) => (
      <Suspense>
        {page}
        {extra}
      </Suspense>
    );
    const { rerender } = render(wrap());
    return {
      hide: () => act(async () => rerender(wrap(<Late />))),
      show: () => load.last().answer({ default: () => null }),
    };
  },
};

if (React.Activity) {
  ways.Activity = (page) => {
    const wrap = (mode) => <React.Activity mode={mode}>{page}</React.Activity>;
    const { rerender } = render(wrap('visible'));
    return {
      hide: () => act(async () => rerender(wrap('hidden'))),
      show: () => act(async () => rerender(wrap('visible'))),
    };
  };
}

for (const [way, mount] of Object.entries(ways)) {
  describe(`a form hidden by ${way}`, () => {
    it('shows the end of a submit on return', async () => {
      const onSubmit = remote();
      const { hide, show } = mount(profile({ onSubmit }, { removeOnUnmount: true }));
      change('Name', 'Ada');
      await userEvent.click(button('Save'));
      await hide();
      await onSubmit.last().answer();
      await show();
      expect(textOf('state')).to.equal('busy false, saved true');
      expect(input('Name').value).to.equal('Ada');
    });

    it('does not let a waiting submit past a field’s own check', async () => {
      const [free, onSubmit] = [remote(), spy()];
      const { hide, show } = mount(profile({ onSubmit }, { rules: { free } }));
      change('Name', 'Ada');
      await userEvent.click(button('Save'));
      await hide();
      await free.last().answer('Taken');
      await show();
      await free.last().answer('Taken');
      expect(onSubmit.calls).to.eql([]);
      expect(textOf('state')).to.equal('busy false, saved false');
      expect(isShown('Taken')).to.equal(true);
    });

    it('shows a write made meanwhile, and goes on following', async () => {
      const form = createForm();
      const { hide, show } = mount(profile({ form }));
      await hide();
      act(() => form.setValue('name', 'Ada'));
      await show();
      expect(input('Name').value).to.equal('Ada');
      act(() => form.setValue('name', 'Eve'));
      expect(input('Name').value).to.equal('Eve');
    });
  });
}

describe('a render that is never committed', () => {
  it('does not change the rules or the handler in force', async () => {
    const Never = lazy(remote());
    const [current, next] = [spy(), spy()];
    const page = (options, fieldProps, extra) => (
      <Suspense>
        {profile(options, fieldProps)}
        {extra}
      </Suspense>
    );
    const { rerender } = render(page({ onSubmit: current }));
    await act(async () =>
      startTransition(() =>
        rerender(
          page(
            { onSubmit: next, schema: { city: { required: true } } },
            { minLength: 9 },
            <Never />,
          ),
        ),
      ),
    );
    change('Name', 'Ada');
    await userEvent.click(button('Save'));
    await nextTask();
    expect([current.calls.length, next.calls.length]).to.eql([1, 0]);
  });
});
