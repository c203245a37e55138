import { Field, Form } from 'formkeel';
import { createForm } from 'formkeel/core';

const day = 24 * 60 * 60 * 1000;

// The store needs no React, and outlives the component: leave and come back, and it is as it was.
const booking = createForm({
  defaultValues: { arrival: '', departure: '', guests: 2 },
  schema: {
    arrival: { required: true, date: true },
    departure: {
      required: true,
      date: true,
      stay(departure, { values }) {
        const nights = (Date.parse(departure) - Date.parse(values.arrival)) / day;
        if (nights < 2) return [new Error('The shortest stay is two nights.')];
        if (nights > 21) return [new Error('The longest stay is three weeks.')];
        return [];
      },
    },
    guests: { required: true, integer: true, min: 1, max: 6 },
  },
  onSubmit: (stay) => console.log(stay),
});

// Any code can drive it: a router, a socket, a map.
async function takeOffer(): Promise<void> {
  booking.setValues({ arrival: '2030-06-21', departure: '2030-06-24' });
  const { valid } = await booking.validate(undefined, { silent: true });
  if (valid) console.log('Ask for a price:', [...booking.getFormData()]);
}

export default function OutsideReact() {
  return (
    <Form form={booking}>
      {({ getFormProps, isDirty, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Book the boathouse</h1>
          <div className="columns">
            <Field name="arrival" label="Arrival" type="date" />
            <Field name="departure" label="Departure" type="date" />
          </div>
          <Field name="guests" label="Guests" type="number" />

          <div className="actions">
            <button type="button" onClick={takeOffer}>
              Midsummer offer
            </button>
            <button
              type="button"
              disabled={!isDirty}
              onClick={() => booking.reset({ fields: ['arrival', 'departure'] })}
            >
              Clear dates
            </button>
            <button>Book</button>
          </div>
          <p role="status">{isSubmitted && 'Your stay is booked.'}</p>
        </form>
      )}
    </Form>
  );
}
