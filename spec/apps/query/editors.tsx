import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Form, useForm } from 'formkeel';
import { useAutosave } from 'formkeel/autosave';
import { putContact } from '../shared/api.js';
import { validator, type Contact } from '../shared/contact.js';
import { ContactFields } from '../shared/ContactFields.js';

interface EditorProps {
  contact: Contact;
}

function useSaveContact() {
  const client = useQueryClient();
  return useMutation({
    // The id is a variable, since a save may run when another contact is on screen.
    mutationFn: ({ id, ...values }: Contact) => putContact(id, values),
    async onSuccess(reply, { id }) {
      if (reply.errors) return;
      await client.cancelQueries({ queryKey: ['contact', id] });
      client.setQueryData(['contact', id], reply.contact);
    },
  });
}

function useContactForm(contact: Contact) {
  const { mutateAsync } = useSaveContact();
  return useForm({
    schema: validator,
    defaultValues: contact,
    reinitialize: true,
    async onSubmit(values, { setErrors }) {
      const { errors } = await mutateAsync({ ...values, id: contact.id });
      if (errors) setErrors(errors);
    },
  });
}

function WithMutateAsync({ contact }: EditorProps) {
  return (
    <Form form={useContactForm(contact)}>
      <ContactFields />
      <button>Save</button>
    </Form>
  );
}

function WithMutate({ contact }: EditorProps) {
  const { mutate } = useSaveContact();
  return (
    <Form
      schema={validator}
      defaultValues={contact}
      reinitialize
      onSubmit={(values, { setErrors }) =>
        mutate(
          { ...values, id: contact.id },
          {
            onSuccess: ({ errors }) => errors && setErrors(errors),
            onError: ({ message }) => setErrors({ '': message }),
          },
        )
      }
    >
      <ContactFields />
      <button>Save</button>
    </Form>
  );
}

function WithAutosave({ contact }: EditorProps) {
  const form = useContactForm(contact);
  useAutosave({ form, delay: 500 });
  return (
    <Form form={form}>
      <ContactFields />
    </Form>
  );
}

export const editors = { mutateAsync: WithMutateAsync, mutate: WithMutate, autosave: WithAutosave };
