import { useEffect, useState } from 'react';
import { Field, Form, useForm } from 'formkeel';

interface Listing {
  title: string;
  description: string;
  price: number;
  isPublic: boolean;
}

// Stand-ins for your API.
const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

async function loadListing(): Promise<Listing> {
  await wait(400);
  return {
    title: 'Boathouse by the lake',
    description: 'Two rooms, a wood stove and a jetty of its own.',
    price: 140,
    isPublic: true,
  };
}

async function patchListing(changes: Partial<Listing>): Promise<void> {
  await wait(400);
  console.log('PATCH', changes);
}

export default function Autosave({ saveAfter = 800 }: { saveAfter?: number }) {
  const [listing, setListing] = useState<Listing>();
  useEffect(() => void loadListing().then(setListing), []);

  // Defaults may arrive late. Anything typed before they do is kept.
  const form = useForm({
    defaultValues: listing,
    focusOnError: false,
    onSubmit: (_values, { getChangedValues }) => patchListing(getChangedValues()),
  });
  const { values, isDirty, isValid, isSubmitting, submit, reset } = form;

  useEffect(() => {
    if (!isDirty || !isValid || isSubmitting) return;
    const timer = setTimeout(() => submit(), saveAfter);
    return () => clearTimeout(timer);
  }, [values, isDirty, isValid, isSubmitting, submit, saveAfter]);

  let status = isDirty ? 'Unsaved changes' : 'All changes saved';
  if (isSubmitting) status = 'Saving…';
  if (!listing) status = 'Loading…';

  return (
    <Form form={form}>
      <h1>Edit your listing</h1>
      <Field name="title" label="Title" required maxLength={60} />
      <Field name="description" label="Description" as="textarea" rows={3} />
      <Field name="price" label="Price per night (€)" type="number" required min={10} />
      <Field name="isPublic" label="Show in search results" type="checkbox" />
      <div className="actions">
        <span role="status" className="badge" data-done={status === 'All changes saved'}>
          {status}
        </span>
        <button type="button" disabled={!isDirty} onClick={() => reset({ type: 'saved' })}>
          Discard changes
        </button>
      </div>
    </Form>
  );
}
