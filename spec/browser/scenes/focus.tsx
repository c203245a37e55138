import { ErrorSummary, Field, useFormContext } from 'formkeel';
import { useState } from 'react';
import { Input, Place } from './placed.js';
import { SceneForm, request } from './probe.js';

const rejectLater = async (_values, form) => form.setErrors(await request());

/** "Top" is mounted last, above the others, and comes last in the schema. */
export function InsertedField({ place, ...options }) {
  const [hasTop, setHasTop] = useState(false);
  return (
    <SceneForm onSubmit={rejectLater} {...options}>
      {hasTop && (
        <Place place={place}>
          <Input place={place} name="top" label="Top" />
        </Place>
      )}
      <Field name="middle" label="Middle" />
      <Field name="bottom" label="Bottom" />
      <button type="button" onClick={() => setHasTop(true)}>
        Insert
      </button>
    </SceneForm>
  );
}

const top = <Field name="top" label="Top" />;

const obstacles = {
  disabled: <Field name="top" label="Top" disabled />,
  'in a disabled fieldset': <fieldset disabled>{top}</fieldset>,
  hidden: <div hidden>{top}</div>,
  'not displayed': <div style={{ display: 'none' }}>{top}</div>,
  invisible: <div style={{ visibility: 'hidden' }}>{top}</div>,
  inert: <div ref={(element) => element?.setAttribute('inert', '')}>{top}</div>,
};

export function BlockedField({ obstacle, ...options }) {
  return (
    <SceneForm onSubmit={rejectLater} {...options}>
      {obstacles[obstacle]}
      <Field name="middle" label="Middle" />
      <Field name="bottom" label="Bottom" />
    </SceneForm>
  );
}

function DisabledWhileBusy({ children }) {
  return <fieldset disabled={useFormContext().isSubmitting}>{children}</fieldset>;
}

export function BusyFieldset() {
  return (
    <SceneForm onSubmit={rejectLater}>
      <DisabledWhileBusy>{top}</DisabledWhileBusy>
    </SceneForm>
  );
}

export function LongForm() {
  return (
    <SceneForm>
      <ErrorSummary />
      <Field name="top" label="Top" required />
      <div style={{ height: '300vh' }} />
      <Field name="bottom" label="Bottom" required />
    </SceneForm>
  );
}
