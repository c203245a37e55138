import DatePicker from 'react-datepicker';
import 'react-datepicker/dist/react-datepicker.css';
import { Form } from 'formkeel';

export default function ReactDatepicker() {
  return (
    <Form<{ arrival: Date | null; departure: Date | null }>
      schema={{
        arrival: { type: Date, required: true },
        departure: {
          type: Date,
          required: true,
          later: (day, { values }) =>
            !values.arrival || day > values.arrival || 'Leave after you arrive.',
        },
      }}
      onSubmit={(stay) => console.log(stay)}
    >
      {({ Field, hook, errors, getFormProps, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Book a cabin</h1>

          {/* With hook. Focus moves into the calendar, so the field is left when that closes. */}
          <div data-field>
            <label htmlFor="arrival">Arrival</label>
            {hook('arrival', { valuePropName: 'selected', blurHandlerName: 'onCalendarClose' })(
              <DatePicker aria-describedby="arrival-error" calendarClassName="unstyled" />,
            )}
            <p id="arrival-error" role="alert">
              {errors.arrival}
            </p>
          </div>

          {/* With Field. The picker writes its own text, so it is not given `value`. */}
          <Field name="departure">
            {({ getInputProps, getLabelProps, getErrorProps, value, onBlur, error }) => (
              <div data-field>
                <label {...getLabelProps()}>Departure</label>
                <DatePicker
                  {...getInputProps()}
                  value={undefined}
                  selected={value}
                  onCalendarClose={onBlur}
                  calendarClassName="unstyled"
                />
                <p {...getErrorProps()}>{error}</p>
              </div>
            )}
          </Field>

          <div className="actions">
            <button>Book</button>
            <button type="reset">Reset</button>
          </div>
          <p role="status">{isSubmitted && 'Your cabin is booked.'}</p>
        </form>
      )}
    </Form>
  );
}
