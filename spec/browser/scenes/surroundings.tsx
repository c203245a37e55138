/** Forms among the elements that change how inputs behave. */
import { ErrorSummary, Field, useFormContext } from 'formkeel';
import { createElement, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Input } from './placed.js';
import { SceneForm, request } from './probe.js';

export function Folded({ place }) {
  return (
    <SceneForm>
      <ErrorSummary />
      <details>
        <summary>More</summary>
        <details>
          <summary>Yet more</summary>
          <Input place={place} name="code" label="Code" required />
        </details>
      </details>
    </SceneForm>
  );
}

function Boxes({ type, ...props }) {
  return (
    <Field {...props}>
      {({ getInputProps, getErrorProps, error }) => (
        <>
          {['Mon', 'Tue', 'Wed'].map((value) => (
            <label key={value}>
              <input {...getInputProps({ type, value })} /> <span>{value}</span>
            </label>
          ))}
          <p {...getErrorProps()}>{error}</p>
        </>
      )}
    </Field>
  );
}

export function Weekdays({ place }) {
  const days = ['Mon', 'Tue', 'Wed'];
  return (
    <SceneForm schema={{ days: { minItems: 3 } }} defaultValues={{ days: [] }}>
      {place === 'one Field' ? (
        <Boxes name="days" type="checkbox" />
      ) : (
        days.map((day) => (
          <Input key={day} place={place} name="days" type="checkbox" value={day} label={day} />
        ))
      )}
    </SceneForm>
  );
}

function LatePortal({ children }) {
  const [container] = useState(() => document.createElement('div'));
  useEffect(() => {
    document.body.append(container);
    return () => container.remove();
  }, [container]);
  return createPortal(children, container);
}

export function RadiosInLatePortal() {
  return (
    <SceneForm>
      <LatePortal>
        <Boxes name="day" type="radio" required />
      </LatePortal>
    </SceneForm>
  );
}

const CONTAINERS = {
  'a shadow root': (holder) => holder.attachShadow({ mode: 'open' }),
  'a frame': (holder) => holder.appendChild(document.createElement('iframe')).contentDocument.body,
};

export function Elsewhere({ where }) {
  useEffect(() => {
    const holder = document.getElementById('above').appendChild(document.createElement('div'));
    const container = document.createElement('div');
    const root = createRoot(CONTAINERS[where](holder).appendChild(container));
    window.stage.inner = container;
    root.render(
      <SceneForm>
        <Field name="name" label="Name" required />
      </SceneForm>,
    );
    return () => {
      holder.remove();
      queueMicrotask(() => root.unmount());
    };
  }, [where]);
  return null;
}

export function Named({ names }) {
  return (
    <SceneForm>
      <ErrorSummary />
      <details>
        {names.map((name) => (
          <Field key={name} name={name} label={name} required />
        ))}
      </details>
    </SceneForm>
  );
}

function Fieldset({ isLocked, children }) {
  const { isSubmitting } = useFormContext();
  return <fieldset disabled={isLocked || isSubmitting}>{children}</fieldset>;
}

export function Locked({ startsLocked, isSlow }) {
  const [isLocked, setLocked] = useState(startsLocked);
  return (
    <SceneForm defaultValues={{ age: '7', name: ' Ada ', code: isSlow ? 'x' : '' }}>
      <Fieldset isLocked={isLocked}>
        <Field name="age" label="Age" rules={{ type: 'number' }} />
        <Field name="name" label="Name" rules={{ trim: true }} />
        <Field name="code" label="Code" required rules={isSlow && { free: request, debounce: 1 }} />
      </Fieldset>
      <input type="button" value="Lock" onClick={() => setLocked(!isLocked)} />
    </SceneForm>
  );
}

function Switch({ property }) {
  const { hook } = useFormContext();
  const toggle = ({ currentTarget: element }) => {
    Object.assign(element, { value: 'on', [property]: !element[property] });
    element.dispatchEvent(new Event('change', { bubbles: true }));
  };
  const element = createElement('my-switch', { onClick: toggle }, 'Switch');
  return hook('isOn', { valuePropName: property })(element);
}

export function CustomSwitch({ property }) {
  if (!customElements.get('my-switch')) {
    customElements.define(
      'my-switch',
      class extends HTMLElement {
        checked = false;
        selected = false;
      },
    );
  }
  return (
    <SceneForm defaultValues={{ isOn: false }}>
      <Switch property={property} />
    </SceneForm>
  );
}

export function Tidied({ place }) {
  const defaults = { level: 37, plan: 'retired', colour: '#FFAA00', email: ' a@example.com' };
  const inputs = [
    { name: 'level', type: 'range', step: 5 },
    { name: 'colour', type: 'color' },
    { name: 'email', type: 'email' },
    {
      name: 'plan',
      as: 'select',
      children: ['', 'free', 'team'].map((plan) => (
        <option key={plan} disabled={!plan}>
          {plan}
        </option>
      )),
    },
  ];
  return (
    <SceneForm defaultValues={defaults}>
      {inputs.map((props) => (
        <Input
          key={props.name}
          {...{ place, ...props }}
          label={props.name}
          start={defaults[props.name]}
        />
      ))}
    </SceneForm>
  );
}

const onClock = (date) => new Date(date - date.getTimezoneOffset() * 60_000).toJSON().slice(0, 16);

export function Meeting({ type, start, isFormatted, min, ...options }) {
  const local = isFormatted && { parse: (text) => new Date(text), format: onClock };
  return (
    <SceneForm defaultValues={{ at: new Date(start) }} {...options}>
      <Field name="at" label="At" type={type} min={min} {...local} />
    </SceneForm>
  );
}
