import { useEffect, useState } from 'react';
import { Field, Form, useForm } from 'formkeel';
import { useAutosave } from 'formkeel/autosave';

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

async function patchListing(changes: Partial<Listing>, isOffline: boolean): Promise<void> {
  await wait(400);
  if (isOffline) throw new Error('The server cannot be reached.');
  console.log('PATCH', changes);
}

const STATUS_TEXT = {
  saved: 'All changes saved',
  unsaved: 'Unsaved changes',
  saving: 'Saving…',
  invalid: 'Not saved: check the form',
  failed: 'Could not save',
};

export default function Autosave({ saveAfter = 800, isOffline = false }) {
  const [listing, setListing] = useState<Listing>();
  useEffect(() => void loadListing().then(setListing), []);

  // Defaults may arrive late. Anything typed before they do is kept.
  const form = useForm({
    defaultValues: listing,
    onSubmit: (_values, { getChangedValues }) => patchListing(getChangedValues(), isOffline),
    onError: (error) => console.info(error),
  });
  const { status, flush } = useAutosave({ form, delay: saveAfter });

  return (
    <Form form={form}>
      <h1>Edit your listing</h1>
      <Field name="title" label="Title" required maxLength={60} />
      <Field name="description" label="Description" as="textarea" rows={3} />
      <Field name="price" label="Price per night (€)" type="number" required min={10} />
      <Field name="isPublic" label="Show in search results" type="checkbox" />
      <div className="actions">
        <span role="status" className="badge" data-done={!!listing && status === 'saved'}>
          {listing ? STATUS_TEXT[status] : 'Loading…'}
        </span>
        {status === 'failed' && (
          <button type="button" onClick={flush}>
            Try again
          </button>
        )}
        <button
          type="button"
          disabled={!form.isDirty}
          onClick={() => form.reset({ type: 'saved' })}
        >
          Discard changes
        </button>
      </div>
    </Form>
  );
}
