import { Form, useFormContext } from 'formkeel';
import { Fragment, createElement } from 'react';
import { record, request } from './probe.js';

/** Turns `[tag, props, ...children]` into an element. */
function draw(description, extra = () => ({})) {
  if (!Array.isArray(description)) return description;
  const [tag, props, ...children] = description;
  return createElement(
    tag,
    { ...props, ...extra(props) },
    ...children.map((one) => draw(one, extra)),
  );
}

const readable = (data) =>
  [...data].map(([name, entry]) => [
    name,
    typeof entry === 'string' ? entry : `file ${entry.name}`,
  ]);

function Content({ controls, busy, extra }) {
  const { isSubmitting } = useFormContext();
  if (busy === 'removes' && isSubmitting) return <progress />;
  return (
    <fieldset disabled={busy === 'disables' && isSubmitting}>
      {createElement(Fragment, null, ...controls.map((one) => draw(one, extra)))}
    </fieldset>
  );
}

/** The same markup twice: in a `Form`, and in a `<form>` that nothing but the browser handles. */
export function PlainMarkup({ controls, busy, waits, listens }) {
  const action = (name) => (data) => record('sent', [name, readable(data)]);
  const withActions = ({ 'data-action': name }) => (name ? { formAction: action(name) } : {});
  function recordNative(event) {
    event.preventDefault();
    const { submitter } = event.nativeEvent;
    const data = new FormData(event.target, submitter);
    record('native', [submitter.dataset.action ?? 'form', readable(data)]);
  }
  return (
    <>
      <Form action={action('form')} onSubmit={waits ? request : undefined}>
        {(form) => (
          <form
            data-testid="ours"
            {...form.getFormProps(listens ? { onChange: form.changeHandler } : {})}
          >
            <Content controls={controls} busy={busy} extra={withActions} />
          </form>
        )}
      </Form>
      <form data-testid="native" noValidate onSubmit={recordNative}>
        {createElement('fieldset', null, ...controls.map((one) => draw(one)))}
      </form>
    </>
  );
}

/** A form of given markup that posts to a URL, or that stands in a dialog. */
export function Buttons({ controls, busy, waits, hasFunction, ...props }) {
  const action = (name) => (data) => record('sent', [name, readable(data)]);
  const withActions = ({ 'data-action': name }) => (name ? { formAction: action(name) } : {});
  return (
    <dialog
      open
      ref={(dialog) => void (dialog && (dialog.returnValue ||= 'untouched'))}
      onClose={(event) => record('close', event.currentTarget.returnValue)}
    >
      <Form
        action={hasFunction ? action('form') : undefined}
        onSubmit={waits ? request : undefined}
        {...props}
      >
        <Content controls={controls} busy={busy} extra={withActions} />
      </Form>
    </dialog>
  );
}

export function SubmitsOnChange() {
  return (
    <Form onSubmit={(values) => record('submit', values)}>
      {({ Field, getFormProps, submit }) => (
        <form {...getFormProps({ onChange: submit })}>
          <Field name="news" label="News" type="checkbox" />
          <input name="plain" aria-label="Plain" type="checkbox" />
        </form>
      )}
    </Form>
  );
}
