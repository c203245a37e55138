import { Form, useFormContext } from 'formkeel';
import { useEffect } from 'react';
import { MIN_LENGTH } from './shared.jsx';

function Expose({ onForm }) {
  const form = useFormContext();
  useEffect(() => void onForm(form));
}

export function PlainInputs({ names, defaults, onForm }) {
  return (
    <Form defaultValues={defaults} showErrorsOn="change">
      <div>
        {names.map((name) => (
          <input key={name} name={name} defaultValue={defaults[name]} minLength={MIN_LENGTH} />
        ))}
      </div>
      <Expose onForm={onForm} />
    </Form>
  );
}
