import { Field, FieldArray, FieldGroup, useFormContext } from 'formkeel';
import { memo } from 'react';
import { SceneForm, stage } from './probe.js';

const guests = [
  { name: 'Ada', meal: 'fish', days: ['mon'], room: '1' },
  { name: 'Bob', meal: 'meat', days: [], room: '2' },
  { name: 'Cyd', meal: 'fish', days: ['mon'], room: '3' },
];

/** Memoised, so that a row that moves is not rendered again by its parent. */
const Guest = memo(function Guest() {
  const { hook } = useFormContext();
  return (
    <>
      <Field name="name" label="Name" required />
      <Field name="meal" label="Fish" type="radio" value="fish" />
      <Field name="meal" label="Meat" type="radio" value="meat" />
      <Field name="days" label="Monday" type="checkbox" value="mon" />
      {hook('room')(<input aria-label="Room" />)}
    </>
  );
});

export function Guests(options) {
  return (
    <SceneForm defaultValues={{ guests }} {...options}>
      <FieldArray name="guests">
        {({ items, remove, swap, move, insert }) => (
          <div ref={() => void (stage.list = { remove, swap, move, insert })}>
            {items.map(({ key, index }) => (
              <FieldGroup key={key} name={index}>
                <Guest />
              </FieldGroup>
            ))}
          </div>
        )}
      </FieldArray>
    </SceneForm>
  );
}
