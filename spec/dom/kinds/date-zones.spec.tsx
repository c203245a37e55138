import { render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form } from 'formkeel';
import { change, input, renderForm } from '../../react/support/harness.js';
import { captureConsole } from '../../support/console.js';
import { WAYS } from '../support/ways.js';

const evening = new Date('2030-06-01T22:30Z');
const inBerlin = { timeZone: 'Europe/Berlin', defaultValues: { answer: evening } };

for (const [way, draw] of Object.entries(WAYS)) {
  describe(`timeZone, for ${way}`, () => {
    for (const [type, shown, typed, moment] of [
      ['datetime-local', '2030-06-02T00:30', '2030-12-01T12:00', '2030-12-01T11:00Z'],
      ['date', '2030-06-02', '2030-12-01', '2030-11-30T23:00Z'],
      ['time', '00:30', '09:00', '2030-06-02T07:00Z'],
    ]) {
      it(`shows and reads a ${type} in that zone`, () => {
        const { state } = renderForm(inBerlin, draw({ type }));
        expect(input('Answer').value).to.equal(shown);
        change('Answer', typed);
        expect(state().values.answer).to.eql(new Date(moment));
      });
    }

    it('refuses a time that the clocks skip', () => {
      const { state } = renderForm(inBerlin, draw({ type: 'datetime-local' }));
      change('Answer', '2030-03-31T02:30');
      expect(state().isValid).to.equal(false);
    });

    it("compares a bound at the input's precision", () => {
      const { state } = renderForm(inBerlin, draw({ type: 'date', min: '2030-06-02T15:00:00Z' }));
      expect(state().isValid).to.equal(true);
      change('Answer', '2030-06-01');
      expect(state().isValid).to.equal(false);
    });

    it('is asked for once in development, for a Date in a datetime-local input', () => {
      const warnings = captureConsole();
      renderForm({ defaultValues: { answer: evening } }, draw({ type: 'datetime-local' }));
      change('Answer', '2030-12-01T12:00');
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('"answer"').and.include('timeZone="local"');
    });
  });
}

describe('timeZone', () => {
  it("on a Field wins over the form's, for its text and its rules", () => {
    const { state } = renderForm(
      inBerlin,
      <Field
        name="answer"
        type="datetime-local"
        timeZone="Asia/Tokyo"
        rules={{ min: '2030-06-02T07:00' }}
      />,
    );
    expect(input('Answer').value).to.equal('2030-06-02T07:30');
    expect(state().isValid).to.equal(true);
    change('Answer', '2030-06-02T06:00');
    expect(state()).to.deep.include({
      values: { answer: new Date('2030-06-01T21:00Z') },
      isValid: false,
    });
  });

  it('is followed when it changes', () => {
    const { update, state } = renderForm(inBerlin, <Field name="answer" type="time" min="07:00" />);
    expect(state().isValid).to.equal(false);
    update({ timeZone: 'Asia/Tokyo' });
    expect(input('Answer').value).to.equal('07:30');
    expect(state().isValid).to.equal(true);
  });

  it('stays the prop of a component in `as`', () => {
    const given = [];
    function Zoned({ timeZone, children }) {
      given.push(timeZone);
      return children;
    }
    render(
      <Form as={Zoned} timeZone="Europe/Berlin">
        <Field name="at" as={Zoned} timeZone="Berlin time" defaultValue={evening} type="date" />
      </Form>,
    );
    expect(new Set(given)).to.eql(new Set(['Europe/Berlin', 'Berlin time']));
  });
});

describe('a typed date with two readings', () => {
  it('is read again when the locale settles it', () => {
    const { update, state } = renderForm({}, <Field name="answer" rules={Date} />);
    change('Answer', '05/03/2024');
    expect(state().isValid).to.equal(false);
    update({ locale: 'en-GB' });
    expect(state().values.answer).to.eql(new Date('2024-03-05'));
  });
});

describe('text that was typed before the zone or the locale changed', () => {
  const time = (timeZone) => (
    <Field name="a" type="datetime-local" rules={Date} timeZone={timeZone} />
  );

  it("follows the form's zone, and the field's", () => {
    const { update, state } = renderForm({ timeZone: 'Asia/Tokyo' }, time());
    change('A', '2030-01-01T10:00');
    update({ timeZone: 'UTC' });
    expect(input('A').value).to.equal('2030-01-01T01:00');
    change('A', '2030-01-01T02:00');
    update({}, time('Europe/Berlin'));
    expect(input('A').value).to.equal('2030-01-01T03:00');
    expect(state().values).to.eql({ a: new Date('2030-01-01T02:00Z') });
  });

  it('stays while it means the same', () => {
    const { update } = renderForm({ locale: 'en' }, <Field name="a" rules={Number} />);
    change('A', '1.0');
    update({ locale: 'en-GB' });
    expect(input('A').value).to.equal('1.0');
  });

  it('follows the locale', () => {
    const { update, state } = renderForm({ locale: 'de' }, <Field name="a" rules={Number} />);
    change('A', '1.234');
    update({ locale: 'en' });
    expect([input('A').value, state().values]).to.eql(['1234', { a: 1234 }]);
  });
});
