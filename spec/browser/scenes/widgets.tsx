import { useFormContext } from 'formkeel';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { SceneForm } from './probe.js';

/** Its popup takes the focus from its button, so only `onClose` says that it has been left. */
function DayPicker({ id, value, onChange, onClose }) {
  const [isOpen, setIsOpen] = useState(false);
  const close = (day) => {
    if (day) onChange(day);
    setIsOpen(false);
    onClose();
  };
  const popup = (
    <div role="dialog" aria-label="Days" onKeyDown={({ key }) => key === 'Escape' && close()}>
      <button type="button" autoFocus onClick={() => close('Monday')}>
        Monday
      </button>
    </div>
  );
  return (
    <>
      <button type="button" id={id} onClick={() => setIsOpen(true)}>
        {value || 'Pick a day'}
      </button>
      {isOpen && createPortal(popup, document.body)}
    </>
  );
}

/** Never says that it has been left. */
function Counter({ id, value, onChange }) {
  return (
    <button type="button" id={id} onClick={() => onChange(value + 1)}>
      Add a guest
    </button>
  );
}

function Widgets() {
  const { hook, errors } = useFormContext();
  return (
    <>
      {hook('day', { blurHandlerName: 'onClose' })(<DayPicker />)}
      {errors.day && <p role="alert">{errors.day}</p>}
      {hook('guests')(<Counter />)}
      {errors.guests && <p role="alert">{errors.guests}</p>}
    </>
  );
}

export function Booking() {
  return (
    <SceneForm defaultValues={{ guests: 0 }} schema={{ day: ['required'], guests: { min: 2 } }}>
      <Widgets />
    </SceneForm>
  );
}
