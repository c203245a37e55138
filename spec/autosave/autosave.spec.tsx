import { act, fireEvent, render } from '@testing-library/react';
import { expect } from 'chai';
import { ErrorSummary, Field, Form, useForm } from 'formkeel';
import { useAutosave } from 'formkeel/autosave';
import { button, change, input, isShown, textOf } from '../react/support/harness.js';
import { spy } from '../react/support/spy.js';
import { remote } from '../react/support/time.js';
import { fakeClock } from '../support/clock.js';

const ann = { id: 1, name: 'Ann', city: 'Bath' };

describe('useAutosave', () => {
  let clock, server, onError;
  beforeEach(() => {
    [clock, server, onError] = [fakeClock(), remote(), spy()];
  });

  function Page({ record, rules }) {
    const form = useForm({
      defaultValues: record,
      reinitialize: true,
      onError,
      async onSubmit(_, { getChangedValues, setErrors }) {
        setErrors((await server([record.id, getChangedValues()])) ?? {});
      },
    });
    const { status, error, flush } = useAutosave({ form, delay: 100 });
    return (
      <Form form={form}>
        <ErrorSummary />
        <Field name="name" required rules={rules} />
        <Field name="city" />
        <p data-testid="status">{[status, error?.message].join(' ').trim()}</p>
        <button type="button" onClick={flush}>
          Flush
        </button>
        <button type="button" onClick={() => form.reset({ type: 'saved' })}>
          Discard
        </button>
        <button>Save</button>
        <button type="reset">Reset</button>
      </Form>
    );
  }
  const open = (props) => render(<Page record={ann} {...props} />);
  const status = () => textOf('status');
  const click = (name) => act(async () => fireEvent.click(button(name)));
  async function type(label, text, ms = 100) {
    change(label, text);
    await clock.tick(ms);
  }

  it('saves after a pause, one save at a time, and ends with the last edit', async () => {
    open();
    expect(status()).to.equal('saved');
    await type('Name', 'A', 99);
    await type('Name', 'B', 99);
    expect([status(), server.calls]).to.eql(['unsaved', []]);
    await clock.tick(1);
    await type('Name', 'Ann', 500);
    expect([status(), server.asked()]).to.eql(['saving', [[1, { name: 'B' }]]]);
    await server.last().answer();
    await server.last().answer();
    expect([status(), server.last().value]).to.eql(['saved', [1, { name: 'Ann' }]]);
    expect(clock.countTimers()).to.equal(0);
  });

  it('shows no error early and moves no focus', async () => {
    open();
    act(() => input('City').focus());
    await type('Name', '');
    expect([status(), server.calls, isShown(/required/)]).to.eql(['invalid', [], false]);
    await type('Name', 'Bea');
    await server.last().answer({ name: 'Taken' });
    expect([status(), isShown('Taken')]).to.eql(['invalid', true]);
    expect(document.activeElement).to.equal(input('City'));
  });

  it('waits for an edit after a refusal', async () => {
    open();
    await type('Name', 'Bea');
    await server.last().answer({ name: 'Taken' });
    await clock.tick(60_000);
    await click('Flush');
    expect(server.calls).to.have.length(1);
    await type('Name', 'Cy');
    expect(server.calls).to.have.length(2);
  });

  it('retries a failure four times with growing waits, and then at flush()', async () => {
    open();
    await type('Name', 'Bea');
    for (const wait of [1000, 2000, 4000, 8000]) {
      const { length } = server.calls;
      await server.last().fail(new Error('Offline'));
      await clock.tick(wait - 1);
      expect([status(), server.calls.length]).to.eql(['failed Offline', length]);
      await clock.tick(1);
      expect(server.calls).to.have.length(length + 1);
    }
    await server.last().fail(new Error('Offline'));
    await clock.tick(600_000);
    expect(server.calls).to.have.length(5);
    await click('Flush');
    await server.last().answer();
    expect(status()).to.equal('saved');
  });

  it('retries when a check could not be made', async () => {
    const free = remote();
    open({ rules: { free } });
    await type('Name', 'Bea');
    await free.last().fail(new Error('Offline'));
    await clock.tick(1000);
    await free.last().answer(true);
    expect(server.asked()).to.eql([[1, { name: 'Bea' }]]);
  });

  it('never saves a load or a reset', async () => {
    const { rerender } = open({ record: undefined });
    rerender(<Page record={ann} />);
    rerender(<Page record={{ ...ann, city: 'Ely' }} />);
    change('Name', 'Bea');
    await click('Reset');
    await clock.tick(5000);
    expect([status(), server.calls]).to.eql(['saved', []]);
  });

  it('saves at once when the page is hidden', () => {
    open();
    change('Name', 'Bea');
    fireEvent(window, new Event('pagehide'));
    expect(server.asked()).to.eql([[1, { name: 'Bea' }]]);
  });

  it('saves the last edit after unmounting, once the save before it has ended', async () => {
    const { unmount } = open();
    await type('Name', 'Bea');
    change('City', 'Ely');
    unmount();
    await clock.tick();
    expect(server.calls).to.have.length(1);
    await server.last().answer();
    expect(server.last().value).to.eql([1, { city: 'Ely' }]);
  });

  it('holds that last edit to the rules of fields that are gone', async () => {
    const { unmount } = open();
    change('Name', '');
    unmount();
    await clock.tick(5000);
    expect(server.calls).to.eql([]);
  });

  it('gives a record’s last edit to that record’s own handler', async () => {
    const { rerender } = open();
    change('Name', 'Bea');
    rerender(<Page record={{ id: 2, name: 'Bob', city: 'Ely' }} />);
    await clock.tick(5000);
    expect([status(), server.asked()]).to.eql(['saved', [[1, { name: 'Bea' }]]]);
  });

  it('drops a record’s last edit if the user has come back and saved it by hand', async () => {
    const { rerender } = open();
    const show = (record) => act(async () => rerender(<Page record={record} />));
    const bob = { id: 2, name: 'Bob', city: 'York' };
    await click('Save');
    change('Name', 'Older');
    await show(bob);
    await show(ann);
    change('Name', 'Newer');
    await click('Save');
    await show(bob);
    await server.calls[0].answer();
    await server.calls[1].answer();
    await clock.tick(1000);
    expect(server.last().value).to.eql([1, { name: 'Newer' }]);
  });

  it('keeps a discard when the server’s copy of the discarded edit arrives', async () => {
    const { rerender } = open();
    await type('Name', 'Bea');
    await click('Discard');
    await act(async () => rerender(<Page record={{ ...ann, name: 'Bea' }} />));
    await server.last().answer();
    expect([input('Name').value, status()]).to.eql(['Ann', 'unsaved']);
  });

  it('lets a press of Save follow the save that is under way', async () => {
    open();
    await type('Name', 'Bea');
    change('City', 'Ely');
    await click('Save');
    await server.last().answer();
    await server.last().answer();
    await clock.tick(5000);
    expect(server.asked()).to.eql([
      [1, { name: 'Bea' }],
      [1, { city: 'Ely' }],
    ]);
  });
});
