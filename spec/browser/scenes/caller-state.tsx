import { startTransition, useState } from 'react';
import { valuesIn } from '../support/places.js';
import { OneInput } from './inputs.js';
import { request } from './probe.js';

const delays = {
  request: (update) => request().then(update),
  transition: startTransition,
};

/** The caller holds the values, and takes each change only after `delay`. */
export function LateStore({ place = 'a Field', start, delay = 'request', ...props }) {
  const [values, setValues] = useState(valuesIn(place, { answer: start }));
  const onChange = (next) => void delays[delay](() => setValues(next));
  return <OneInput {...{ place, start, values, onChange }} {...props} />;
}
