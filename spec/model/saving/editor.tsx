import { useImperativeHandle, useState } from 'react';
import { flushSync } from 'react-dom';
import { Field, FieldArray, Form, parseFormData, useFormContext } from 'formkeel';
import { useAutosave } from 'formkeel/autosave';
import { useDraft } from 'formkeel/draft';

/** The server refuses in the same words each time. */
export const REFUSALS = {
  flat: () => ({ title: 'No' }),
  nested: () => ({ errors: { title: ['No'] } }),
  issues: () => [{ path: ['title'], message: 'No' }],
};

/** The ways in which apps talk to their servers. Each gives the form's props. */
export const TRANSPORTS = {
  awaited: ({ send }) => ({ onSubmit: (values, form) => send(values, form, form.setErrors) }),
  // A router has rendered the reply by the time that its promise resolves.
  router: ({ send, setErrors }) => ({
    onSubmit: (values, form) => send(values, form, (errors) => flushSync(() => setErrors(errors))),
  }),
  mutation: ({ send, refusal }) => ({
    onSubmit: (values, form) =>
      void send(values, form, form.setErrors).catch(() => form.setErrors(refusal())),
  }),
  // The `errors` option cannot say which submit it answers, so this sends one at a time.
  mutationState: ({ send, setErrors, refusal }) => ({
    onSubmit(values, form) {
      form.setIsSubmitting(true);
      void send(values, form, setErrors)
        .catch(() => setErrors(refusal()))
        .then(() => form.setIsSubmitting(false));
    },
  }),
  action: ({ send, setErrors, complain }) => ({
    onSubmit: async () => {},
    async action(data) {
      const { id, ok, done, tags = [], ...texts } = parseFormData(data);
      if (ok !== '0') complain(new Error('An entry of a plain input is missing.'));
      setErrors(undefined);
      await send({ ...texts, tags, done: done === 'true' }, undefined, setErrors, Number(id));
    },
  }),
};

const Autosave = ({ handle }) => {
  const autosave = useAutosave({ delay: 100 });
  useImperativeHandle(handle, () => autosave);
  return null;
};

const Draft = ({ id }) => void useDraft({ key: `record-${id}` });

function Tags({ list, handle }) {
  useImperativeHandle(handle, () => list);
  return list.items.map(({ key, index }) => <Field key={key} name={index} label={null} />);
}

function Controls({ id, handles, button }) {
  const form = useFormContext();
  useImperativeHandle(handles.form, () => form);
  return (
    <>
      <fieldset disabled={form.isSubmitting}>
        <input type="hidden" name="id" value={id} />
      </fieldset>
      {form.isSubmitting ? <progress /> : <button {...button} />}
      <input name="note" onChange={form.changeHandler} />
      <input name="user[name]" required onChange={form.changeHandler} />
      <input type="hidden" name="ok" value="0" />
      <input type="checkbox" name="ok" value="1" />
      <output data-dirty={form.isDirty} />
    </>
  );
}

/** Edits the record `id`. Its parent says when that has loaded, and when it is fetched again. */
export function Editor({ setup, server, id, record, onStored, handles }) {
  const [refused, setRefused] = useState();
  const [hasLoaded, setHasLoaded] = useState(false);
  if (record && !hasLoaded) setHasLoaded(true);
  const complain = (error) => handles.errors.push(error);
  const refusal = REFUSALS[setup.shape];
  const setErrors = (errors) => setRefused((last) => ({ ...last, [id]: errors }));
  async function send(values, form, refuse, to = id) {
    const reply = await server.save(to, form && setup.patches ? form.getChangedValues() : values);
    if (reply.isRefused) refuse(refusal());
    else onStored(reply);
  }
  const props = TRANSPORTS[setup.transport]({ send, setErrors, refusal, complain });
  // React takes no method beside a function that is the form's action.
  const method = setup.closesDialog && !props.action ? 'DIALOG' : undefined;
  let button = {};
  if (props.action && setup.hasOwnAction) button = { formAction: props.action };
  else if (props.action && setup.closesDialog) button = { formMethod: 'dialog' };
  return (
    <Form
      {...props}
      defaultValues={record}
      reinitialize={setup.reinitialize}
      errors={refused?.[id]}
      focusOnError={false}
      onError={complain}
    >
      {(form) => (
        <form
          {...form.getFormProps({
            method,
            onChange: setup.submitsOnChange && record ? form.submit : undefined,
          })}
        >
          <Controls id={id} handles={handles} button={button} />
          <Field name="title" label={null} required />
          <Field name="done" label={null} type="checkbox" />
          <FieldArray name="tags">
            {(list) => <Tags list={list} handle={handles.list} />}
          </FieldArray>
          {setup.drafts && <Draft id={id} />}
          {setup.autosaves && hasLoaded && <Autosave handle={handles.autosave} />}
        </form>
      )}
    </Form>
  );
}
