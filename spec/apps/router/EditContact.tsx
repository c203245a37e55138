import { Form, useForm } from 'formkeel';
import { data, useFetcher, useLoaderData, useNavigate } from 'react-router';
import type { ActionFunctionArgs, LoaderFunctionArgs } from 'react-router';
import { getContact, putContact } from '../shared/api.js';
import { validator } from '../shared/contact.js';
import { ContactFields } from '../shared/ContactFields.js';
import { LeaveGuard } from './LeaveGuard.js';
import { useNextRender } from './use-next-render.js';

/** Which option hands the form to the fetcher. The checks build the app with each. */
declare const SAVE_WITH: 'action' | 'onSubmit';

export function loader({ params }: LoaderFunctionArgs) {
  return getContact(Number(params.id));
}

export async function action({ params, request }: ActionFunctionArgs) {
  const result = await validator.validate(await request.formData());
  if (!result.valid) return data({ errors: result.errors }, 422);
  try {
    const { errors } = await putContact(Number(params.id), result.values);
    return data({ errors }, errors ? 422 : 200);
  } catch {
    // Thrown, it would put the error boundary in the form's place.
    return data({ errors: { '': 'The server is down.' } }, 503);
  }
}

export function EditContact() {
  const contact = useLoaderData<typeof loader>();
  const fetcher = useFetcher<typeof action>();
  const navigate = useNavigate();
  const nextRender = useNextRender();
  const send = (formData: FormData) => fetcher.submit(formData, { method: 'post' });
  const form = useForm({
    schema: validator,
    defaultValues: contact,
    reinitialize: true,
    errors: fetcher.data?.errors,
    action: SAVE_WITH === 'action' ? send : undefined,
    // The fetcher's promise resolves before its data is rendered. Only `action` waits for that.
    onSubmit:
      SAVE_WITH === 'onSubmit'
        ? (_, { getFormData }) => send(getFormData()).then(nextRender)
        : undefined,
  });

  async function saveAndClose() {
    if (await form.submit()) await navigate('/');
  }

  return (
    <Form form={form}>
      <h1>Contact {contact.id}</h1>
      <ContactFields />
      <button>Save</button>
      <button type="button" onClick={saveAndClose}>
        Save and close
      </button>
      <LeaveGuard />
    </Form>
  );
}
