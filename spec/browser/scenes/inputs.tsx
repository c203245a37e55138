import { ErrorSummary, Field } from 'formkeel';
import { pathIn, valuesIn } from '../support/places.js';
import { Input, Place } from './placed.js';
import { SceneForm, request } from './probe.js';

const defaults = {
  name: 'Ada',
  bio: 'Hello',
  note: '',
  size: 'm',
  toppings: ['ham'],
  news: true,
  terms: false,
  days: ['mon'],
  seats: 1,
  age: 30,
  born: '1990-01-01',
};

const options = (...values) => values.map((value) => <option key={value}>{value}</option>);

const inputs = [
  { name: 'name', label: 'Name', required: true },
  { name: 'bio', label: 'Bio', as: 'textarea' },
  { name: 'note', label: 'Note', as: 'textarea' },
  { name: 'size', label: 'Size', as: 'select', children: options('s', 'm', 'l') },
  {
    name: 'toppings',
    label: 'Toppings',
    as: 'select',
    multiple: true,
    children: options('egg', 'ham', 'olive'),
  },
  { name: 'news', label: 'News', type: 'checkbox' },
  { name: 'terms', label: 'Terms', type: 'checkbox' },
  { name: 'days', label: 'Monday', type: 'checkbox', value: 'mon' },
  { name: 'days', label: 'Tuesday', type: 'checkbox', value: 'tue' },
  { name: 'seats', label: 'One seat', type: 'radio', value: 1 },
  { name: 'seats', label: 'Two seats', type: 'radio', value: 2 },
  { name: 'age', label: 'Age', type: 'number' },
  { name: 'born', label: 'Born', type: 'date' },
  { name: 'photo', label: 'Photo', type: 'file' },
];

export function EveryInput({ place = 'a Field', children, ...options }) {
  return (
    <SceneForm defaultValues={valuesIn(place, defaults)} {...options}>
      <Place place={place}>
        {inputs.map((props) => (
          <Input key={props.label} place={place} start={defaults[props.name]} {...props} />
        ))}
      </Place>
      {children}
    </SceneForm>
  );
}

const formats = {
  capitals: { format: (text) => text.toUpperCase() },
  digits: { parse: (text) => text.replace(/\D/g, '') },
  dashed: {
    parse: (text) => text.replace(/\D/g, ''),
    format: (digits) => digits.replace(/(.{3})(?=.)/, '$1-'),
  },
  fours: {
    parse: (text) => text.replaceAll(' ', ''),
    format: (digits) => digits.replace(/(.{4})(?=.)/g, '$1 '),
  },
};

const checks = {
  remote: { free: request },
  immediate: { free: async (text) => text.length > 5 || 'Taken' },
};

/** An input labelled "Answer". `format` and `check` pick functions, which a spec cannot send. */
export function OneInput(props) {
  const { place = 'a Field', start, input, rules, format, check, hasSummary, ...options } = props;
  const { children, ...rest } = options;
  return (
    <SceneForm
      defaultValues={valuesIn(place, { answer: start })}
      schema={{ [pathIn(place, 'answer')]: { ...rules, ...checks[check] } }}
      {...rest}
    >
      {hasSummary && <ErrorSummary />}
      <Place place={place}>
        <Input {...{ place, start, ...input, ...formats[format] }} name="answer" label="Answer" />
      </Place>
      {children}
    </SceneForm>
  );
}

export function OwnMarkup() {
  return (
    <SceneForm>
      <Field name="answer" required minLength={5}>
        {({ getLabelProps, getInputProps, getErrorProps, error }) => (
          <>
            <label {...getLabelProps()}>Answer</label>
            <input {...getInputProps()} />
            <p {...getErrorProps()}>{error}</p>
          </>
        )}
      </Field>
    </SceneForm>
  );
}
