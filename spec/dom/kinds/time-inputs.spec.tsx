import { expect } from 'chai';
import { Field } from 'formkeel';
import { change, renderForm } from '../../react/support/harness.js';

describe('bounds on a time input that cross midnight', () => {
  it('take the night and refuse the day', () => {
    const { state } = renderForm({}, <Field name="at" type="time" min="22:00" max="06:00" />);
    const validity = ['23:00', '05:00', '12:00'].map((time) => {
      change('At', time);
      return state().isValid;
    });
    expect(validity).to.eql([true, true, false]);
  });
});

describe('a time input that holds a Date', () => {
  it('changes the time and keeps the day', () => {
    const { state } = renderForm(
      { defaultValues: { at: new Date('2030-01-05T10:00Z') } },
      <Field name="at" type="time" />,
    );
    change('At', '11:30');
    expect(state().values.at).to.eql(new Date('2030-01-05T11:30Z'));
  });
});
