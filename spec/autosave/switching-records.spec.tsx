import { act, render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form, parseFormData, useForm } from 'formkeel';
import { useAutosave } from 'formkeel/autosave';
import * as React from 'react';
import { change, input, textOf } from '../react/support/harness.js';
import { fakeClock } from '../support/clock.js';

const one = { id: '1', title: 'One', body: 'First' };
const two = { id: '2', title: 'Two', body: 'Second' };
const blank = { id: '', title: '', body: '' };

const HANDLERS = {
  onSubmit: (save) => ({ onSubmit: save }),
  ...(React.useActionState && {
    action: (save) => ({ action: (data) => save(parseFormData(data)) }),
  }),
};

/** The handler saves to the `id` of the route, which changes before its record has loaded. */
function open(handlerFor = HANDLERS.onSubmit, reply = () => undefined) {
  const clock = fakeClock();
  const puts = [];
  function Editor({ id, record }) {
    const save = (values) => (puts.push([id, values]), reply());
    const form = useForm({ defaultValues: record, reinitialize: true, ...handlerFor(save) });
    const { status } = useAutosave({ form, delay: 100 });
    return (
      <Form form={form}>
        <Field name="title" />
        <Field name="body" />
        <p data-testid="status">{status}</p>
      </Form>
    );
  }
  const { rerender, unmount } = render(<Editor id="1" record={one} />);
  const show = (id, record) => rerender(<Editor id={id} record={record} />);
  return { clock, puts, show, unmount };
}

describe('autosave, while the next record loads', () => {
  const edited = ['1', { ...one, body: 'Edited' }];

  for (const [handler, handlerFor] of Object.entries(HANDLERS)) {
    for (const [meanwhile, placeholder] of Object.entries({ no: undefined, blank })) {
      for (const loadTime of [50, 500]) {
        it(`gives the last edit to its own ${handler}, with ${meanwhile} defaults for ${loadTime} ms`, async () => {
          const { clock, puts, show } = open(handlerFor);
          change('Body', 'Edited');
          show('2', placeholder);
          await clock.tick(loadTime);
          show('2', two);
          await clock.tick(1000);
          expect([puts, input('Body').value, textOf('status')]).to.eql([
            [edited],
            'Second',
            'saved',
          ]);
        });
      }
    }
  }

  it('gives it an edit of the old record that is still on screen', async () => {
    const { clock, puts, show, unmount } = open();
    show('2', undefined);
    change('Body', 'Edited');
    unmount();
    await clock.tick(1000);
    expect(puts).to.eql([edited]);
  });

  for (const [meanwhile, placeholder] of Object.entries({ no: undefined, blank })) {
    it(`keeps the edit, and saves it, if the same record comes after ${meanwhile} defaults`, async () => {
      const { clock, puts, show } = open();
      change('Body', 'Edited');
      show('1', placeholder);
      await clock.tick(500);
      show('1', one);
      await clock.tick(1000);
      expect([puts.at(-1), input('Body').value, textOf('status')]).to.eql([
        edited,
        'Edited',
        'saved',
      ]);
    });
  }

  it('saves blank defaults that are filled in as a new record', async () => {
    const { clock, puts, show } = open();
    show('new', blank);
    change('Title', 'Three');
    await clock.tick(100);
    change('Body', 'Typed meanwhile');
    show('3', { id: '3', title: 'A title that the server chose', body: '' });
    expect([puts, input('Body').value]).to.eql([
      [['new', { ...blank, title: 'Three' }]],
      'Typed meanwhile',
    ]);
  });
});

describe('autosave, when the user returns to a record whose save is under way', () => {
  it('shows that save, and does not undo it with the next', async () => {
    const replies = [];
    const reply = () => new Promise((resolve) => replies.push(resolve));
    const { clock, puts, show } = open(HANDLERS.onSubmit, reply);
    change('Body', 'Edited');
    show('2', two);
    await clock.tick(10);
    show('1', one);
    expect(input('Body').value).to.equal('Edited');
    change('Title', 'Renamed');
    await act(async () => replies[0]());
    await clock.tick(100);
    expect(puts.at(-1)).to.eql(['1', { id: '1', title: 'Renamed', body: 'Edited' }]);
  });
});
