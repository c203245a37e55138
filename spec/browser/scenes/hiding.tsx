import { Field, Form, useForm } from 'formkeel';
import * as React from 'react';
import { Probe, record, request } from './probe.js';

const never = new Promise(() => {});

function Suspender({ isHidden }) {
  if (isHidden) throw never;
  return null;
}

function Hider({ by, isHidden, children }) {
  if (by === 'Activity') {
    return <React.Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</React.Activity>;
  }
  return (
    <React.Suspense fallback="Loading">
      {children}
      <Suspender isHidden={isHidden} />
    </React.Suspense>
  );
}

async function onSubmit(values, form) {
  record('submit', values);
  form.setErrors(await request());
}

function Content({ check }) {
  return (
    <>
      <Field name="name" label="Name" required removeOnUnmount rules={check && { free: request }} />
      <button>Submit</button>
      <Probe />
    </>
  );
}

const layouts = {
  'the form': ({ hider, content, options }) => hider(<Form {...options}>{content}</Form>),
  'its fields': ({ hider, content, options }) => <Form {...options}>{hider(content)}</Form>,
  'a form owned further up': function Owner({ hider, content, options }) {
    return hider(<Form form={useForm(options)}>{content}</Form>);
  },
};

/** A field that is taken out of its form while it is hidden. */
export function RemovedWhileHidden({ by }) {
  const [step, next] = React.useReducer((count) => count + 1, 0);
  return (
    <Form defaultValues={{ name: 'Ada' }}>
      {step < 2 && (
        <Hider by={by} isHidden={step === 1}>
          <Field name="name" label="Name" removeOnUnmount />
        </Hider>
      )}
      <button type="button" onClick={next}>
        {step ? 'Remove' : 'Hide'}
      </button>
      <Probe />
    </Form>
  );
}

export function Hideable({ by, part, check, hasAction }) {
  const [isHidden, setIsHidden] = React.useState(false);
  const Layout = layouts[part];
  const options = hasAction ? { action: request } : { onSubmit };
  return (
    <>
      <button onClick={() => setIsHidden(!isHidden)}>{isHidden ? 'Show' : 'Hide'}</button>
      <Layout
        hider={(children) => <Hider {...{ by, isHidden, children }} />}
        content={<Content check={check} />}
        options={{ defaultValues: { name: 'Ada' }, ...options }}
      />
    </>
  );
}
