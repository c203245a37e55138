import { useState } from 'react';
import { Field, Form } from 'formkeel';

const blank = { name: '', handle: '', role: '' };

export default function OwnState({ errorDelay = 600 }: { errorDelay?: number }) {
  // It could as well live in Redux or in the URL.
  const [badge, setBadge] = useState(blank);

  return (
    <Form
      announceErrors
      values={badge}
      onChange={setBadge}
      schema={{
        name: { required: true, alphaSpace: true, maxLength: 24 },
        handle: { required: true, startsWith: '@', excludes: [' '], minLength: 4 },
        role: { maxLengthWithoutSpace: 20 },
      }}
      showErrorsOn="change"
      errorDelay={errorDelay}
      onSubmit={(values) => console.log(values)}
    >
      {({ getFormProps, setTouches, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Your event badge</h1>
          <p className="preview">
            <b>{badge.name || 'Your name'}</b> {badge.handle || '@handle'} · {badge.role || 'Guest'}
          </p>

          <Field name="name" label="Name" />
          <div className="columns">
            <Field name="handle" label="Handle" />
            <Field name="role" label="Role" />
          </div>

          <div className="actions">
            <button type="button" onClick={() => setBadge({ ...badge, role: 'Speaker' })}>
              I am speaking
            </button>
            <button type="button" onClick={() => setTouches(true)}>
              Check all
            </button>
            <button>Print badge</button>
          </div>
          <p role="status">{isSubmitted && 'Your badge is at the front desk.'}</p>
        </form>
      )}
    </Form>
  );
}
