import type { FormEvent } from 'react';
import { Field, FieldGroup, Form, useForm } from 'formkeel';
import { useDraft } from 'formkeel/draft';

const steps = ['account', 'company', 'plan'] as const;
const titles = { account: 'Account', company: 'Company', plan: 'Plan' };

function DraftNotice() {
  const { restored } = useDraft({ key: 'workspace-wizard' });
  return restored && <p className="notice">We kept your answers, apart from the password.</p>;
}

export default function Wizard() {
  const form = useForm({
    defaultValues: {
      account: { email: '', password: '' },
      company: { name: '', website: '' },
      plan: { seats: 5, billing: 'monthly' },
    },
    // The form's schema also covers the steps that are not on screen.
    schema: {
      'account.email': { required: true, email: true },
      'account.password': { required: true, minLength: 8 },
      'company.name': { required: true },
      'company.website': { url: true },
      'plan.seats': { required: true, integer: true, min: 1 },
    },
    meta: { step: 0 },
    onSubmit: (workspace) => console.log(workspace),
    onInvalid(errors, { setMeta }) {
      const paths = Object.keys(errors);
      setMeta({ step: steps.findIndex((step) => paths.some((path) => path.startsWith(step))) });
    },
  });
  const index = form.meta.step;
  const step = steps[index] ?? 'account';
  const isLast = index === steps.length - 1;

  // The focus goes to the step's first error, or else to its first field.
  function goTo(step: number) {
    form.setMeta({ step });
    form.focus(steps[step] ?? 'account');
  }

  async function next(event: FormEvent) {
    event.preventDefault();
    const { valid } = await form.validate([step]);
    goTo(valid ? index + 1 : index);
  }

  return (
    <Form announceErrors form={form}>
      {() => (
        <form noValidate onSubmit={isLast ? form.submitHandler : next}>
          <h1>Set up your workspace</h1>
          <ol className="steps">
            {steps.map((name) => (
              <li key={name} aria-current={name === step && 'step'}>
                {titles[name]}
              </li>
            ))}
          </ol>
          <DraftNotice />

          {step === 'account' && (
            <FieldGroup name="account">
              <Field name="email" label="Work email" type="email" autoComplete="email" />
              <Field name="password" label="Password" type="password" autoComplete="new-password" />
            </FieldGroup>
          )}
          {step === 'company' && (
            <FieldGroup name="company">
              <Field name="name" label="Company name" autoComplete="organization" />
              <Field name="website" label="Website" type="url" helperText="Optional." />
            </FieldGroup>
          )}
          {step === 'plan' && (
            <FieldGroup name="plan">
              <Field name="seats" label="Seats" type="number" />
              <Field name="billing" label="Billing" as="select">
                <option value="monthly">Monthly</option>
                <option value="yearly">Yearly</option>
              </Field>
            </FieldGroup>
          )}

          <div className="actions">
            {index > 0 && (
              <button type="button" onClick={() => goTo(index - 1)}>
                Back
              </button>
            )}
            <button>{isLast ? 'Create workspace' : 'Next'}</button>
          </div>
          <p role="status">{form.isSubmitted && 'Your workspace is ready.'}</p>
        </form>
      )}
    </Form>
  );
}
