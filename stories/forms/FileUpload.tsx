import { Field, Form } from 'formkeel';

const megabyte = 1024 * 1024;

// A stand-in for fetch('/claims', { method: 'POST', body }).
async function upload(body: FormData): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 500));
  console.log([...body]);
}

export default function FileUpload() {
  return (
    <Form
      announceErrors
      defaultValues={{ purpose: '', receipt: null as File | null, photos: [] as File[] }}
      onSubmit={(_values, form) => upload(form.getFormData())}
    >
      {({ getFormProps, getResetButtonProps, values, isSubmitting, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Claim an expense</h1>
          <Field name="purpose" label="Purpose" required />
          <Field
            name="receipt"
            label="Receipt"
            type="file"
            accept=".pdf"
            helperText="A PDF of up to 2 MB."
            rules={{ maxSize: 2 * megabyte }}
            required
          />
          <Field
            name="photos"
            label="Photos"
            type="file"
            accept="image/*"
            helperText="Up to three images."
            rules={{ maxItems: 3 }}
            multiple
          />

          <ul className="files">
            {values.photos.map((photo, index) => (
              <li key={index}>
                {photo.name} <small>{Math.ceil(photo.size / 1024)} kB</small>
              </li>
            ))}
          </ul>

          <div className="actions">
            <button {...getResetButtonProps()}>Clear</button>
            <button>{isSubmitting ? 'Uploading…' : 'Send claim'}</button>
          </div>
          <p role="status">{isSubmitted && 'Your claim has been sent.'}</p>
        </form>
      )}
    </Form>
  );
}
