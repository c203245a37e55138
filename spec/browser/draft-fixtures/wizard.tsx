import { Field, Form, useForm } from 'formkeel';
import { useDraft } from 'formkeel/draft';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

function Secret() {
  const [isShown, setIsShown] = useState(false);
  return (
    <>
      <Field name="entry" label="Password" type={isShown ? 'text' : 'password'} />
      <button type="button" onClick={() => setIsShown(true)}>
        Show
      </button>
    </>
  );
}

function Wizard() {
  const [errors, setErrors] = useState([]);
  const form = useForm({
    schema: { start: Date },
    meta: { step: 1 },
    onSubmit: (values) => (window.sent = values),
    onError: (error) => setErrors((earlier) => [...earlier, error.cause.name]),
  });
  const { restored } = useDraft({ key: 'wizard', form });
  const goTo = (step) => () => form.setMeta({ step });
  return (
    <Form form={form}>
      <h1>{form.isSubmitted ? 'Done' : `Step ${form.meta.step}`}</h1>
      {restored && <p>Welcome back</p>}
      <output>{errors.join()}</output>
      {form.meta.step === 1 ? (
        <div key="account">
          <Field name="email" label="Email" type="email" />
          <Secret />
          <input type="button" value="Next" onClick={goTo(2)} />
        </div>
      ) : (
        <div key="company">
          <Field name="company" label="Company" />
          <Field name="start" label="Start" type="date" />
          <input type="button" value="Back" onClick={goTo(1)} />
          <button>Finish</button>
        </div>
      )}
    </Form>
  );
}

createRoot(document.getElementById('root')).render(<Wizard />);
