import { enGB } from 'date-fns/locale/en-GB';
import DatePicker from 'react-datepicker';
import 'react-datepicker/dist/react-datepicker.css';
import { Form } from 'formkeel';

const look = {
  locale: enGB,
  dateFormat: 'dd/MM/yyyy',
  placeholderText: 'dd/mm/yyyy',
  calendarClassName: 'unstyled',
};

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
            {/* Above the input, where the calendar does not cover it. */}
            <p id="arrival-error" role="alert">
              {errors.arrival}
            </p>
            {hook('arrival', { valuePropName: 'selected', blurHandlerName: 'onCalendarClose' })(
              <DatePicker {...look} aria-describedby="arrival-error" />,
            )}
          </div>

          {/* With Field. The picker writes its own text, so it is not given `value`. */}
          <Field name="departure">
            {({ getInputProps, getLabelProps, getErrorProps, value, onBlur, error }) => (
              <div data-field>
                <label {...getLabelProps()}>Departure</label>
                <p {...getErrorProps()}>{error}</p>
                <DatePicker
                  {...look}
                  {...getInputProps()}
                  value={undefined}
                  selected={value}
                  onCalendarClose={onBlur}
                />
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
