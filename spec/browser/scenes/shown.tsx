import { Field } from 'formkeel';
import { useImperativeHandle, useState } from 'react';
import { KINDS, STARTING } from '../support/shown-model.js';
import { Input } from './placed.js';
import { SceneForm, stage } from './probe.js';

function OwnMarkup({ label, as: Tag = 'input', children, ...props }) {
  return (
    <Field {...props}>
      {({ getInputProps, getLabelProps }) => (
        <div>
          <label {...getLabelProps()}>{label}</label>
          <Tag {...getInputProps()}>{children}</Tag>
        </div>
      )}
    </Field>
  );
}

function exposeUpdate(update) {
  if (update) stage.update = update;
}

/** The inputs of one row of `KINDS`. */
function inputsOf({ name, props, isGroup, options }, offered) {
  if (isGroup) {
    return offered.map((value) => ({ ...props, name, value, label: `${name} ${value}` }));
  }
  const children = options && offered.map((value) => <option key={value}>{value}</option>);
  return [{ ...props, name, label: name, children }];
}

/** An input of each kind, whose defaults and options `stage.update` replaces. */
export function Changing({ place, ...first }) {
  const [{ defaults, offered }, setState] = useState({ ...STARTING, ...first });
  useImperativeHandle(exposeUpdate, () => (next) => setState((last) => ({ ...last, ...next })));
  const Drawn = place === 'markup of your own' ? OwnMarkup : Input;
  const [starts] = useState(defaults);
  return (
    <SceneForm defaultValues={defaults} reinitialize>
      {KINDS.flatMap((kind) => inputsOf(kind, offered[kind.name])).map((props) => (
        <Drawn
          key={props.label}
          {...(Drawn === Input && { place, start: starts[props.name] })}
          {...props}
        />
      ))}
    </SceneForm>
  );
}
