import { expect } from 'chai';
import { Field } from 'formkeel';
import { change, input, renderForm } from '../../react/support/harness.js';
import { captureConsole } from '../../support/console.js';

const setUp = (options, props) =>
  renderForm(
    { showErrorsOn: 'change', ...options },
    <Field name="when" label="When" type="date" {...props} />,
  );
const schema = { when: Date };

describe('date and time inputs', () => {
  for (const [type, text] of [
    ['date', '2024-02-29'],
    ['time', '09:30'],
    ['datetime-local', '2024-02-29T09:30'],
  ]) {
    it(`gives the string of a ${type} input`, async () => {
      const { submit, submitted } = setUp({}, { type });
      change('When', text);
      await submit();
      expect(submitted).to.eql([{ when: text }]);
    });
  }

  it('shows and submits the day of a Date default', async () => {
    const { submit, submitted, form } = setUp({
      schema,
      defaultValues: { when: new Date('2024-03-10') },
    });
    expect(input('When').value).to.equal('2024-03-10');
    await submit();
    expect(submitted).to.eql([{ when: new Date('2024-03-10') }]);
    expect(form().getFormData().get('when')).to.match(/^2024-03-10/);
  });

  it('gives the same Date for a day in every time zone', () => {
    const { state } = setUp({ schema });
    change('When', '2024-11-03');
    expect(state().values.when).to.eql(new Date('2024-11-03'));
    expect(input('When').value).to.equal('2024-11-03');
  });

  it('keeps a Date default a Date with no schema', () => {
    const { state } = setUp({ defaultValues: { when: new Date('2024-03-10') } });
    expect(input('When').value).to.equal('2024-03-10');
    change('When', '2024-03-11');
    expect(state().values.when).to.eql(new Date('2024-03-11'));
  });

  it('keeps a year that is still being typed', () => {
    setUp({ schema });
    change('When', '0002-03-10');
    expect(input('When').value).to.equal('0002-03-10');
  });

  it('is dirty when a Date changes, and clean when the day is back', () => {
    const { state } = setUp({ schema, defaultValues: { when: new Date('2024-03-10') } });
    change('When', '2024-03-11');
    expect(state().isDirty).to.equal(true);
    change('When', '2024-03-10');
    expect(state().isDirty).to.equal(false);
  });

  it('has no value when cleared, rather than an invalid Date', async () => {
    const { submit, submitted } = setUp({
      schema,
      defaultValues: { when: new Date('2024-03-10') },
    });
    change('When', '');
    await submit();
    expect(submitted[0].when).to.equal(undefined);
  });

  it('shows an invalid Date default as empty, and does not submit it', async () => {
    const { submit, submitted } = setUp({ schema, defaultValues: { when: new Date(NaN) } });
    expect(input('When').value).to.equal('');
    await submit();
    expect(submitted).to.eql([]);
  });

  it('shows the Date of a datetime-local input again as it was entered', async () => {
    captureConsole(/timeZone/);
    const { state, run } = setUp({ schema }, { type: 'datetime-local' });
    change('When', '2024-07-01T23:30');
    const { when } = state().values;
    expect(when).to.be.a('date');
    await run((form) => form.reset());
    await run((form) => form.setValue('when', when));
    expect(input('When').value).to.equal('2024-07-01T23:30');
  });

  for (const [kind, options] of Object.entries({ strings: {}, Dates: { schema } })) {
    it(`includes the days of min and max, for ${kind}`, () => {
      const { state } = setUp(options, { min: '2024-03-10', max: '2024-03-12' });
      const failing = ['09', '10', '12', '13'].map((day) => {
        change('When', `2024-03-${day}`);
        return state().issues[0]?.rule;
      });
      expect(failing).to.eql(['min', undefined, undefined, 'max']);
    });
  }

  it('names the right day in a message about a bound', () => {
    const { state } = setUp({ schema: { when: { type: Date, min: new Date('2031-03-17') } } });
    change('When', '2031-03-01');
    expect(state().errors.when).to.match(/\b17\b/);
  });
});
