import { Field, useFormContext } from 'formkeel';

export function ContactFields() {
  const { error, submitError, isDirty, isSubmitting } = useFormContext();
  return (
    <>
      <Field name="name" label="Name" />
      <Field name="email" label="Email" type="email" />
      {error && <p role="alert">{error}</p>}
      {submitError instanceof Error && <p role="alert">{submitError.message}</p>}
      <p role="status">{isSubmitting ? 'Saving' : isDirty ? 'Unsaved' : 'Saved'}</p>
    </>
  );
}
