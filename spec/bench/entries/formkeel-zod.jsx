import { Field, Form } from 'formkeel';
import { Save } from './formkeel.jsx';

export { createSchema } from './zod.js';

export function Fields({ names, defaults, schema, onSubmit }) {
  return (
    <Form defaultValues={defaults} schema={schema} showErrorsOn="change" onSubmit={onSubmit}>
      <div>
        {names.map((name) => (
          <Field key={name} name={name} label={name} />
        ))}
      </div>
      <Save />
    </Form>
  );
}
