import { act, fireEvent, render, screen } from '@testing-library/react';
import { Form, createForm } from 'formkeel';
import { FormInspector } from 'formkeel/inspector';

/** Renders `content` in a form, with the inspector inside the `<form>` element. */
export function inspect(options = {}, content = null) {
  const form = createForm(options);
  const page = (children) => (
    <Form form={form}>
      {children}
      <FormInspector />
    </Form>
  );
  const { rerender, unmount } = render(page(content));
  return {
    form,
    unmount,
    run: (action) => act(async () => void action(form)),
    show: (children) => rerender(page(children)),
  };
}

export const panel = () => screen.getByRole('group', { name: 'Form inspector' });
export const type = (label, value) =>
  fireEvent.change(screen.getByLabelText(label), { target: { value } });

const linesOf = (element) => [...element.children].map((line) => line.textContent);

/** What is said of the form as a whole, line by line. */
export const header = () => linesOf(panel().firstChild);

/** The lines of each row. The first begins with the row's path. */
export const rows = () => [...panel().querySelectorAll('li')].map(linesOf);
export const paths = () => rows().map(([first]) => first.split(' ')[0]);
export const row = (path) => rows().find(([first]) => first.startsWith(`${path} `));
