import { Field } from 'formkeel';

/** An input named "answer" and labelled "Answer", connected in each way. */
export const WAYS = {
  'a Field': (props) => <Field name="answer" label="Answer" {...props} />,
  'a Field with a render function': ({ as: Tag = 'input', children, ...props }) => (
    <Field name="answer" {...props}>
      {({ getInputProps }) => (
        <Tag aria-label="Answer" {...getInputProps()}>
          {children}
        </Tag>
      )}
    </Field>
  ),
  'a hooked element':
    ({ as: Tag = 'input', ...props }) =>
    ({ hook }) =>
      hook('answer')(<Tag aria-label="Answer" {...props} />),
  'a plain input':
    ({ as: Tag = 'input', ...props }) =>
    ({ changeHandler }) => (
      <Tag aria-label="Answer" name="answer" onChange={changeHandler} {...props} />
    ),
};
