import { Field, Form } from 'formkeel';

interface Question {
  name: string;
  label: string;
  type: 'text' | 'email' | 'radio' | 'checkbox';
  rules?: string[];
  placeholder?: string;
  options?: (string | number)[];
}

// Plain JSON, as it might come from a CMS.
export const survey: Question[] = [
  {
    name: 'score',
    label: 'How would you rate the conference?',
    type: 'radio',
    options: [1, 2, 3, 4, 5],
    rules: ['required'],
  },
  {
    name: 'topics',
    label: 'Pick up to two topics for next year',
    type: 'checkbox',
    options: ['Accessibility', 'Design', 'Performance', 'Testing'],
    rules: ['required', 'maxItems:2'],
  },
  {
    name: 'highlight',
    label: 'Best moment',
    type: 'text',
    placeholder: 'A talk, a workshop, a chat in the hall',
    rules: ['required', 'maxLength:80'],
  },
  { name: 'email', label: 'Email, if we may follow up', type: 'email' },
];

function Choices({ name, label, type, rules, options = [] }: Question) {
  const errorMessages = { required: 'Choose an answer.', maxItems: 'Choose fewer answers.' };
  return (
    <Field name={name} label={label} rules={rules} errorMessages={errorMessages}>
      {({ getInputProps, getErrorProps, error }) => (
        <fieldset className="chips">
          <legend>{label}</legend>
          {options.map((value) => (
            <label key={value}>
              <input {...getInputProps({ type, value })} /> {value}
            </label>
          ))}
          <p {...getErrorProps()}>{error}</p>
        </fieldset>
      )}
    </Field>
  );
}

export default function Survey({ questions = survey }: { questions?: Question[] }) {
  return (
    <Form announceErrors onSubmit={(answers) => console.log(answers)}>
      {({ getFormProps, getResetButtonProps, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>How did we do?</h1>
          {questions.map(({ options, ...question }) =>
            options ? (
              <Choices key={question.name} options={options} {...question} />
            ) : (
              <Field key={question.name} {...question} />
            ),
          )}
          <div className="actions">
            <button {...getResetButtonProps()}>Clear</button>
            <button>Send answers</button>
          </div>
          <p role="status">{isSubmitted && 'Thank you for your answers.'}</p>
        </form>
      )}
    </Form>
  );
}
