import { Field, Form, useForm } from 'formkeel';
import { useDraft } from 'formkeel/draft';
import { useSteps } from 'formkeel/steps';

const plan = { Account: ['account'], Company: ['company'], Plan: ['plan'] };

export default function Wizard() {
  const form = useForm({ announceErrors: true });
  const { step, steps, isFirst, isLast, back } = useSteps(plan, { form });
  const { restored } = useDraft({ form, key: 'workspace-wizard' });

  return (
    <Form form={form} onSubmit={async (values, { setErrors }) => setErrors(await create(values))}>
      <h1>Set up your workspace</h1>
      <ol className="steps">
        {steps.map((name) => (
          <li key={name} aria-current={name === step && 'step'}>
            {name}
          </li>
        ))}
      </ol>
      {restored && (
        <p className="notice">
          We kept your answers, apart from the password. <button type="reset">Discard them</button>
        </p>
      )}

      {step === 'Account' && (
        <>
          <Field name="account.email" label="Work email" type="email" required />
          <Field name="account.password" label="Password" type="password" required minLength={8} />
        </>
      )}
      {step === 'Company' && <Field name="company.name" label="Company name" required />}
      {step === 'Plan' && (
        <Field name="plan.seats" label="Seats" type="number" defaultValue={5} min={1} required />
      )}

      <div className="actions">
        {!isFirst && (
          <button type="button" onClick={back}>
            Back
          </button>
        )}
        <button>{isLast ? 'Create workspace' : 'Next'}</button>
      </div>
      <p role="status">{form.isSubmitted && 'Your workspace is ready.'}</p>
    </Form>
  );
}

// A stand-in for your API, which answers with its errors.
async function create({ account }: { account?: { email: string } }) {
  return {
    'account.email': account?.email === 'taken@example.com' ? 'That address is in use.' : '',
  };
}
