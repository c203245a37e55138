import Select, { type Theme } from 'react-select';
import { Form } from 'formkeel';

interface Option {
  value: string;
  label: string;
}

const teams: Option[] = [
  { value: 'mobile', label: 'Mobile' },
  { value: 'payments', label: 'Payments' },
  { value: 'search', label: 'Search' },
];

const labels: Option[] = [
  { value: 'bug', label: 'Bug' },
  { value: 'design', label: 'Design' },
  { value: 'urgent', label: 'Urgent' },
];

// The default placeholder is too pale for WCAG AA.
const theme = (base: Theme): Theme => ({
  ...base,
  colors: { ...base.colors, neutral50: '#666', primary: '#0f766e' },
});

export default function ReactSelect() {
  return (
    <Form<{ team: Option | null; labels: Option[] }>
      defaultValues={{ team: null, labels: [] }}
      schema={{
        team: ['required'],
        labels: { required: true, message: 'Choose at least one label.' },
      }}
      onSubmit={(ticket) => console.log(ticket)}
    >
      {({ Field, hook, errors, getFormProps, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Triage a ticket</h1>

          {/* With hook. react-select gives `id` to its container, and `inputId` to its input. */}
          <div data-field>
            <label htmlFor="team-input">Team</label>
            {hook('team')(
              <Select
                inputId="team-input"
                aria-errormessage="team-error"
                options={teams}
                theme={theme}
                className="unstyled"
              />,
            )}
            <p id="team-error" role="alert">
              {errors.team}
            </p>
          </div>

          {/* With Field. */}
          <Field name="labels">
            {({ getInputProps, getLabelProps, getErrorProps, error }) => {
              const { id, ...input } = getInputProps();
              return (
                <div data-field>
                  <label {...getLabelProps()}>Labels</label>
                  <Select
                    {...input}
                    inputId={id}
                    aria-errormessage={getErrorProps().id}
                    isMulti
                    options={labels}
                    theme={theme}
                    className="unstyled"
                  />
                  <p {...getErrorProps()}>{error}</p>
                </div>
              );
            }}
          </Field>

          <div className="actions">
            <button>Assign</button>
            <button type="reset">Reset</button>
          </div>
          <p role="status">{isSubmitted && 'The ticket was assigned.'}</p>
        </form>
      )}
    </Form>
  );
}
