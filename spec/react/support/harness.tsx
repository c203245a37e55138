import { act, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Form, useFormContext } from 'formkeel';
import { useLayoutEffect } from 'react';

const stateNames = [
  'values',
  'meta',
  'errors',
  'warnings',
  'error',
  'issues',
  'errorCount',
  'touches',
  'types',
  'isValid',
  'isDirty',
  'isValidating',
  'isSubmitting',
  'isSubmitted',
  'submitCount',
  'submitError',
];

/** Reports state as a component rendered it, so that a missed re-render fails a spec as a wrong value would. */
function Probe({ onCommit }) {
  const form = useFormContext();
  const state = Object.fromEntries(stateNames.map((name) => [name, form[name]]));
  useLayoutEffect(() => {
    onCommit(form, state);
  });
  return null;
}

/** Renders `content` (elements or a render function) in a form with Submit and Reset buttons. */
export function renderForm(options, content = null) {
  const submitted = [];
  const history = [];
  const user = userEvent.setup();
  let latest;

  function record(form, state) {
    latest = form;
    history.push(state);
  }

  function build() {
    const props = { onSubmit: (values) => void submitted.push(values), ...options };
    const children = content;
    const footer = (
      <>
        <Probe onCommit={record} />
        <button type="submit">Submit</button>
        <button type="reset">Reset</button>
      </>
    );
    if (typeof children !== 'function') {
      return (
        <Form {...props}>
          {children}
          {footer}
        </Form>
      );
    }
    return (
      <Form {...props}>
        {(form) => (
          <form {...form.getFormProps()}>
            {children(form)}
            {footer}
          </form>
        )}
      </Form>
    );
  }

  const view = render(build());
  return {
    user,
    submitted,
    history,
    container: view.container,
    unmount: view.unmount,
    state: () => history.at(-1),
    form: () => latest,
    submit: () => user.click(button('Submit')),
    /** Runs an action from outside React, and resolves to its result. */
    run: (action) => act(async () => action(latest)),
    /** Renders again, with `changes` laid over the options. */
    update(changes, nextContent = content) {
      options = { ...options, ...changes };
      content = nextContent;
      view.rerender(build());
    },
  };
}

export const input = (label) => screen.getByLabelText(label);
export const button = (name) => screen.getByRole('button', { name });
export const textOf = (testId) => screen.getByTestId(testId).textContent;
export const isShown = (text) => screen.queryAllByText(text).length > 0;
export const hasFocus = (element) => document.activeElement === element;
export const isInvalid = (element) => element.getAttribute('aria-invalid') === 'true';

/** Replaces an input's text in one event, as a paste or autofill does. */
export const change = (label, value) => fireEvent.change(input(label), { target: { value } });
export const leave = (label) => fireEvent.blur(input(label));

/** What a screen reader says after the element's name. */
export function descriptionOf(element) {
  const ids = element.getAttribute('aria-describedby')?.split(' ') ?? [];
  return ids
    .map((id) => document.getElementById(id)?.textContent)
    .filter(Boolean)
    .join(' ');
}

export const required = (message) => ({ required: { message } });
export const fileNamed = (name, type = 'text/plain', content = 'abc') =>
  new File([content], name, { type });
