import { Field, FieldArray, FieldGroup, useFormContext } from 'formkeel';
import { createPortal } from 'react-dom';

export function Place({ place, children }) {
  if (place === 'a portal') return createPortal(children, document.getElementById('above'));
  if (place === 'a group') return <FieldGroup name="outer">{children}</FieldGroup>;
  if (place !== 'a row') return children;
  return (
    <FieldArray name="rows">
      {({ items }) =>
        items.map(({ key, index }) => (
          <FieldGroup key={key} name={index}>
            <div id={key}>{children}</div>
          </FieldGroup>
        ))
      }
    </FieldArray>
  );
}

function startingProps({ type, value }, start) {
  if (type === 'checkbox' || type === 'radio') {
    return { defaultChecked: value === undefined ? start : [start].flat().includes(value) };
  }
  return start === undefined ? {} : { defaultValue: start };
}

function Unwrapped({ place, label, start, as: Tag = 'input', name, ...props }) {
  const { hook, changeHandler, blurHandler, errors } = useFormContext();
  const id = label.replaceAll(' ', '-');
  const handlers = place === 'a plain input' && { onChange: changeHandler, onBlur: blurHandler };
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      {place === 'a hooked input' ? (
        hook(name)(<Tag id={id} {...props} />)
      ) : (
        <Tag id={id} name={name} {...props} {...startingProps(props, start)} {...handlers} />
      )}
      {errors[name] && <p role="alert">{errors[name]}</p>}
    </div>
  );
}

/** The same labelled input and message, made in the way that `place` calls for. */
export function Input({ place, start, ...props }) {
  if (place.includes('input')) return <Unwrapped place={place} start={start} {...props} />;
  return <Field {...props} />;
}
