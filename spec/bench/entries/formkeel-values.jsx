import { Field, Form } from 'formkeel';
import { Save } from './formkeel.jsx';
import { MIN_LENGTH } from './shared.jsx';

/** The page checks that the `output` element shows what was typed. */
export const echoesTyping = true;

export function Fields({ names, defaults, typedName, onSubmit }) {
  return (
    <Form defaultValues={defaults} showErrorsOn="change" onSubmit={onSubmit}>
      {({ values, submitHandler }) => (
        <form onSubmit={submitHandler} noValidate>
          <div>
            {names.map((name) => (
              <Field key={name} name={name} label={name} required minLength={MIN_LENGTH} />
            ))}
          </div>
          <output id="echo">{values[typedName]}</output>
          <Save />
        </form>
      )}
    </Form>
  );
}
