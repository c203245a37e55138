import { act, render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form } from 'formkeel';
import { useAutosave } from 'formkeel/autosave';
import { useSteps } from 'formkeel/steps';
import { z } from 'zod';
import { button, change } from '../react/support/harness.js';
import { fakeClock } from '../support/clock.js';

function Autosave() {
  useAutosave({ delay: 100 });
}

const number = z.custom((value) => typeof value === 'number');

const FORMS = {
  'untouched inputs that a schema takes as blank': [
    { schema: z.object({ a: z.string(), b: z.string(), c: z.boolean() }) },
    'x',
    { a: 'x', b: '', c: false },
  ],
  'the types option': [{ schema: z.object({ a: number }), types: { a: Number } }, '7', { a: 7 }],
  'a time zone': [
    { schema: z.object({ a: z.coerce.date() }), timeZone: 'Asia/Tokyo' },
    '2030-01-01T09:00',
    { a: new Date('2030-01-01T00:00Z') },
  ],
};

describe('the last save of a form that unmounts', () => {
  for (const [name, [options, text, output]] of Object.entries(FORMS)) {
    it(`sends what any other save would, with ${name}`, async () => {
      const clock = fakeClock();
      const sent = [];
      const { unmount } = render(
        <Form {...options} onSubmit={(values) => void sent.push(values)}>
          <Field name="a" />
          <Field name="b" />
          <Field name="c" type="checkbox" />
          <Autosave />
        </Form>,
      );
      change('A', text);
      unmount();
      await clock.tick(100);
      expect(sent).to.eql([output]);
    });
  }
});

describe('autosave, of a plain input with no handlers', () => {
  it('saves after a pause, and as the form unmounts', async () => {
    const clock = fakeClock();
    const sent = [];
    const { unmount } = render(
      <Form defaultValues={{ a: 'old' }} onSubmit={(values) => void sent.push(values)}>
        <input name="a" aria-label="A" />
        <Autosave />
      </Form>,
    );
    change('A', 'first');
    await clock.tick(100);
    change('A', 'last');
    unmount();
    await clock.tick(100);
    expect(sent).to.eql([{ a: 'first' }, { a: 'last' }]);
  });
});

describe('autosave, of what the page no longer shows', () => {
  function open(defaultValues, content) {
    const sent = [];
    const view = render(
      <Form defaultValues={defaultValues} onSubmit={(values) => void sent.push(values)}>
        {content}
        <Autosave />
      </Form>,
    );
    return { ...view, sent };
  }

  it('sends the option that a blank select showed', async () => {
    const clock = fakeClock();
    const { unmount, sent } = open(
      { wood: '' },
      <>
        <Field name="a" />
        <Field name="wood" as="select">
          <option>oak</option>
        </Field>
      </>,
    );
    change('A', 'x');
    unmount();
    await clock.tick(100);
    expect(sent).to.eql([{ a: 'x', wood: 'oak' }]);
  });

  it('waits for a step that was left with an error', async () => {
    function Wizard() {
      const { step, isFirst, back, next } = useSteps({ one: ['a'], two: ['seats'] });
      return (
        <>
          {step === 'one' ? (
            <Field key="a" name="a" />
          ) : (
            <Field key="seats" name="seats" type="number" min={1} />
          )}
          <button type="button" onClick={isFirst ? next : back}>
            Turn
          </button>
        </>
      );
    }
    const clock = fakeClock();
    const turn = () => act(async () => button('Turn').click());
    const { sent } = open({ a: '', seats: 2 }, <Wizard />);
    await turn();
    change('Seats', '-5');
    await turn();
    change('A', 'x');
    await clock.tick(500);
    expect(sent).to.eql([]);
    await turn();
    change('Seats', '5');
    await clock.tick(500);
    expect(sent).to.eql([{ a: 'x', seats: 5 }]);
  });
});
