import type { CSSProperties } from 'react';
import { ErrorSummary, Field, Form } from 'formkeel';
import 'formkeel/style.css';

export default function Stylesheet({ accent = '#4f5bd5', radius = 8 }) {
  // In an app, set these once, on `:root`.
  const theme = { '--formkeel-accent': accent, '--formkeel-radius': `${radius}px` };

  return (
    <Form onSubmit={(message) => console.log(message)}>
      {({ getFormProps, isSubmitted }) => (
        <form {...getFormProps({ style: theme as CSSProperties })}>
          <h1>Ask for help</h1>
          <ErrorSummary />
          <Field name="email" label="Email" type="email" helperText="For our reply." required />
          <Field name="topic" label="Topic" as="select" defaultValue="An order">
            <option>An order</option>
            <option>An invoice</option>
            <option>Something else</option>
          </Field>
          <Field name="message" label="Message" as="textarea" rows={3} required />
          <Field name="wantsCopy" label="Send me a copy" type="checkbox" />
          <button>Send</button>
          <button type="reset">Clear</button>
          <p role="status">{isSubmitted && 'Thank you. We will reply by email.'}</p>
        </form>
      )}
    </Form>
  );
}
