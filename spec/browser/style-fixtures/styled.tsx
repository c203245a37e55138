import { ErrorSummary, Field, Form } from 'formkeel';
import { createRoot } from 'react-dom/client';
import '../../../style/style.css';

createRoot(document.getElementById('root')).render(
  <Form defaultValues={{ email: 'ada@', size: 'M', volume: 3 }} onSubmit={() => {}}>
    <h1>Sign up</h1>
    <ErrorSummary />
    <Field name="email" label="Email" type="email" required />
    <Field name="password" label="Password" type="password" helperText="Eight or more." required />
    <Field name="size" label="Size" as="select">
      <option>S</option>
      <option>M</option>
    </Field>
    <Field name="note" label="Note" as="textarea" placeholder="Anything else?" />
    <Field name="plan" label="Plan" defaultValue="Free" readOnly />
    <Field name="volume" label="Volume" type="range" max={10} />
    <Field name="terms" label="Terms" type="checkbox" required />
    <button>Sign up</button>
    <button type="reset">Reset</button>
  </Form>,
);
