import * as Select from '@radix-ui/react-select';
import { Form } from 'formkeel';

function Options({ label, options }: { label: string; options: string[] }) {
  return (
    <Select.Content position="popper" sideOffset={4} aria-label={label} className="select-popup">
      <Select.Viewport>
        {options.map((option) => (
          <Select.Item key={option} value={option}>
            <Select.ItemText>{option}</Select.ItemText>
          </Select.Item>
        ))}
      </Select.Viewport>
    </Select.Content>
  );
}

export default function RadixSelect() {
  return (
    <Form
      defaultValues={{ roast: '', grind: '' }}
      schema={{ roast: ['required'], grind: ['required'] }}
      onSubmit={(order) => console.log(order)}
    >
      {({ Field, hook, errors, setValues, getFormProps, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Order coffee</h1>

          {/* With hook. The root draws no element, so the trigger gets its ARIA from you. */}
          <div data-field>
            <label htmlFor="roast">Roast</label>
            {hook('roast', { changeHandlerName: 'onValueChange' })(
              <Select.Root>
                <Select.Trigger
                  id="roast"
                  aria-invalid={!!errors.roast}
                  aria-describedby="roast-error"
                  className="select-trigger"
                >
                  <Select.Value placeholder="Choose…" />
                  <Select.Icon />
                </Select.Trigger>
                <Options label="Roasts" options={['Light', 'Medium', 'Dark']} />
              </Select.Root>,
            )}
            <p id="roast-error" role="alert">
              {errors.roast}
            </p>
          </div>

          {/* With Field. The root takes the value, and the trigger the rest. */}
          <Field name="grind">
            {({ getInputProps, getLabelProps, getErrorProps, error }) => {
              const { name, value, onChange, ...trigger } = getInputProps();
              return (
                <div data-field>
                  <label {...getLabelProps()}>Grind</label>
                  <Select.Root name={name} value={value} onValueChange={onChange}>
                    <Select.Trigger {...trigger} className="select-trigger">
                      <Select.Value placeholder="Choose…" />
                      <Select.Icon />
                    </Select.Trigger>
                    <Options label="Grinds" options={['Whole bean', 'Filter', 'Espresso']} />
                  </Select.Root>
                  <p {...getErrorProps()}>{error}</p>
                </div>
              );
            }}
          </Field>

          <div className="actions">
            <button>Order</button>
            <button type="button" onClick={() => setValues({ roast: 'Dark', grind: 'Espresso' })}>
              Same as last time
            </button>
            <button type="reset">Reset</button>
          </div>
          <p role="status">{isSubmitted && 'Your coffee is on its way.'}</p>
        </form>
      )}
    </Form>
  );
}
