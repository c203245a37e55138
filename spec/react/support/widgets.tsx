import { Field, FieldArray, FieldGroup } from 'formkeel';

/** A widget that is no input: it reports plain values. */
export function Stars({ value, onChange, onBlur, id, name, label = 'Rating' }) {
  return (
    <div
      role="group"
      aria-label={label}
      id={id}
      data-name={name}
      data-value={String(value)}
      onBlur={onBlur}
    >
      {[1, 2, 3].map((count) => (
        <button
          key={count}
          type="button"
          onClick={() => onChange(count)}
        >{`${count} stars`}</button>
      ))}
      <button type="button" onClick={() => onChange(null)}>
        No stars
      </button>
    </div>
  );
}

/** A labelled checkbox or radio for each of `options`. */
export function Choices({ type, options, ...props }) {
  return (
    <Field {...props}>
      {({ getInputProps, getErrorProps, error }) => (
        <>
          {options.map((value) => (
            <input
              key={String(value)}
              aria-label={String(value)}
              {...getInputProps({ type, value })}
            />
          ))}
          <p {...getErrorProps()}>{error}</p>
        </>
      )}
    </Field>
  );
}

/** A list of rows that hands its latest state and actions to `onRender`. */
export function Rows({ name = 'items', onRender, children, ...props }) {
  return (
    <FieldArray name={name} {...props}>
      {(list) => {
        onRender?.(list);
        return list.items.map(({ key, index }) => (
          <FieldGroup key={key} name={index}>
            {children}
          </FieldGroup>
        ));
      }}
    </FieldArray>
  );
}
