import { Field } from 'formkeel';
import { formsOf } from './formkeel.jsx';
import { MIN_LENGTH } from './shared.jsx';

export { rowName } from './formkeel.jsx';

function draw({ label, error, getLabelProps, getInputProps, getErrorProps }) {
  return (
    <div>
      <label {...getLabelProps()}>{label}</label>
      <input {...getInputProps()} />
      {error && <p {...getErrorProps()}>{error}</p>}
    </div>
  );
}

export const { Fields, Rows } = formsOf((name) => (
  <Field key={name} name={name} label={name} required minLength={MIN_LENGTH} render={draw} />
));
