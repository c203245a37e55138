/* global expect, jest, vi */
// An app's own specs, which both Jest and Vitest run.
import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Field, Form } from 'formkeel';
import { useAutosave } from 'formkeel/autosave';

const runner = typeof vi === 'undefined' ? jest : vi;
// Testing Library advances only fake timers that it finds under this name.
globalThis.jest ??= { advanceTimersByTime: runner.advanceTimersByTime };

const pass = (milliseconds) => act(() => runner.advanceTimersByTimeAsync(milliseconds));
let user;

beforeEach(() => {
  runner.useFakeTimers();
  runner.spyOn(console, 'error');
  runner.spyOn(console, 'warn');
  user = userEvent.setup({ advanceTimers: runner.advanceTimersByTime });
});

afterEach(() => {
  expect([...console.error.mock.calls, ...console.warn.mock.calls]).toEqual([]);
  runner.restoreAllMocks();
  runner.useRealTimers();
});

it('submits a Date', async () => {
  const onSubmit = runner.fn();
  render(
    <Form schema={{ day: { type: Date, required: true } }} onSubmit={onSubmit}>
      <Field name="day" label="Day" type="date" />
      <button>Send</button>
    </Form>,
  );
  await user.click(screen.getByRole('button'));
  expect(screen.getByRole('alert').textContent).toBe('Day is required.');
  await user.type(screen.getByLabelText('Day'), '2031-03-14');
  await user.click(screen.getByRole('button'));
  expect(onSubmit.mock.calls[0][0]).toEqual({ day: new Date('2031-03-14') });
});

it('runs a debounced check once the time has passed', async () => {
  const isFree = runner.fn(async () => 'That name is taken.');
  render(
    <Form showErrorsOn="change">
      <Field name="name" label="Name" rules={{ isFree, debounce: 300 }} />
    </Form>,
  );
  await user.type(screen.getByLabelText('Name'), 'ada');
  expect(isFree).not.toHaveBeenCalled();
  await pass(300);
  expect(isFree).toHaveBeenCalledTimes(1);
  expect(screen.getByRole('alert').textContent).toBe('That name is taken.');
});

it('autosaves after a pause', async () => {
  const onSubmit = runner.fn();
  const Status = () => <p role="status">{useAutosave().status}</p>;
  render(
    <Form onSubmit={onSubmit}>
      <Field name="note" label="Note" />
      <Status />
    </Form>,
  );
  await user.type(screen.getByLabelText('Note'), 'hi');
  expect(screen.getByRole('status').textContent).toBe('unsaved');
  await pass(1000);
  expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([{ note: 'hi' }]);
  expect(screen.getByRole('status').textContent).toBe('saved');
});
