import { useState } from 'react';
import { Field, Form, computed } from 'formkeel';

const zones = ['Europe/Berlin', 'America/New_York', 'Asia/Tokyo'];

const meeting = {
  title: '',
  start: new Date('2031-03-28T09:00Z'),
  end: new Date('2031-03-28T10:00Z'),
};

const schema = {
  title: { required: true },
  start: { type: Date, required: true },
  end: { type: Date, required: true, min: computed(({ parent }) => parent.start) },
};

export default function Meeting() {
  const [zone, setZone] = useState('Europe/Berlin');

  return (
    <Form
      announceErrors
      timeZone={zone}
      defaultValues={meeting}
      schema={schema}
      errorMessages={{ end: { min: 'The meeting cannot end before it starts.' } }}
      // `start` and `end` are Dates: the same moments, whichever zone they were typed in.
      onSubmit={({ start, end }) => console.log(start.toISOString(), end.toISOString())}
    >
      {({ getFormProps, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Schedule a meeting</h1>
          <Field name="title" label="Title" />
          <div className="segments" role="group" aria-label="Time zone">
            {zones.map((name) => (
              <button
                key={name}
                type="button"
                aria-pressed={name === zone}
                onClick={() => setZone(name)}
              >
                {name.split('/')[1]?.replace('_', ' ')}
              </button>
            ))}
          </div>
          <Field
            name="start"
            label="Starts"
            type="datetime-local"
            helperText="Berlin’s clocks skip from 02:00 to 03:00 on 30 March 2031."
          />
          <Field name="end" label="Ends" type="datetime-local" />
          <button>Send invitations</button>
          <p role="status">{isSubmitted && 'The invitations are on their way.'}</p>
        </form>
      )}
    </Form>
  );
}
