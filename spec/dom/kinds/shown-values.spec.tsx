import { expect } from 'chai';
import { Field } from 'formkeel';
import { input, renderForm } from '../../react/support/harness.js';
import { nextTask } from '../../react/support/time.js';
import { Choices } from '../../react/support/widgets.js';
import { captureConsole } from '../../support/console.js';
import { WAYS } from '../support/ways.js';

const startingAt = (answer) => ({ defaultValues: { answer } });

for (const [way, draw] of Object.entries(WAYS)) {
  const select = (options, props?) =>
    draw({
      as: 'select',
      children: options.map((option) => <option key={option}>{option}</option>),
      ...props,
    });

  describe(`a select, as ${way}`, () => {
    for (const options of [
      ['Bonn', 'Kiel'],
      ['', 'Bonn'],
    ]) {
      it(`sends the "${options[0]}" that it shows once the chosen option has gone`, async () => {
        const { user, update, submit, submitted } = renderForm({}, select(['', 'Lyon', 'Nice']));
        await user.selectOptions(input('Answer'), 'Nice');
        update({}, select(options));
        await submit();
        expect(submitted).to.eql([{ answer: options[0] }]);
        expect(input('Answer').value).to.equal(options[0]);
      });
    }

    it('sends its first option for a blank that has none', async () => {
      const { submit, submitted } = renderForm(startingAt(''), select(['oak', 'elm']));
      await submit();
      expect(submitted).to.eql([{ answer: 'oak' }]);
    });

    it('keeps a loaded value that never had an option, shows no choice, and warns once', async () => {
      const warnings = captureConsole();
      const { update, submit, submitted } = renderForm(startingAt('ash'), select(['']));
      expect(warnings).to.eql([]);
      update({}, select(['', 'oak']));
      await submit();
      expect(submitted).to.eql([{ answer: 'ash' }]);
      expect(input('Answer').selectedIndex).to.equal(-1);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('"answer" has no option for "ash"');
      update({}, select(['', 'oak', 'ash']));
      await nextTask();
      expect(input('Answer').value).to.equal('ash');
    });

    it('drops from a list only the values whose options have gone', async () => {
      captureConsole(/no option for "z"/);
      const list = (options) => select(options, { multiple: true });
      const { update, submit, submitted } = renderForm(
        startingAt(['a', 'b', 'z']),
        list(['a', 'b']),
      );
      update({}, list(['b', 'c']));
      await submit();
      expect(submitted).to.eql([{ answer: ['b', 'z'] }]);
    });
  });

  describe(`what an input shows, as ${way}`, () => {
    for (const start of [undefined, null]) {
      it(`is sent for an untouched range that starts as ${start}`, async () => {
        const range = draw({ type: 'range', min: 0, max: 100, required: true });
        const { submit, submitted } = renderForm(startingAt(start), range);
        await submit();
        expect(submitted).to.eql([{ answer: 50 }]);
      });
    }

    for (const [type, answer, text] of [
      ['date', '2030-01-31T00:00:00.000Z', '2030-01-31'],
      ['date', '2030-01-31T00:00:00+09:00', '2030-01-31'],
      ['date', '2030-01-31 23:30:00', '2030-01-31'],
      ['month', '2030-01-31', '2030-01'],
      ['week', '2030-01-31T12:00:00Z', '2030-W05'],
      ['time', '2030-01-31T09:30:00.000Z', '09:30'],
      ['datetime-local', '2030-01-31T09:30:00.000Z', '2030-01-31T09:30'],
    ]) {
      it(`is ${text} for the date ${answer}`, () => {
        const { state } = renderForm(startingAt(answer), draw({ type }));
        expect(input('Answer').value).to.equal(text);
        expect(state()).to.deep.include({ values: { answer }, isDirty: false });
      });
    }

    it('stops the submit, if it is nothing for a date that cannot be read', async () => {
      const { submit, submitted, state } = renderForm(startingAt('soon'), draw({ type: 'date' }));
      await submit();
      expect(submitted).to.eql([]);
      expect(state().errors).to.eql({ answer: 'Answer must be a valid date.' });
    });
  });
}

describe('a choice that is no longer offered', () => {
  const choices = (type, options) => <Choices name="answer" type={type} options={options} />;

  it('is not sent for radio buttons', async () => {
    const { update, submit, submitted } = renderForm(startingAt(2), choices('radio', [1, 2]));
    update({}, choices('radio', [1, 3]));
    await submit();
    expect(submitted[0].answer).to.equal(undefined);
  });

  it('is kept for checkboxes, whose list may only be filtered', async () => {
    const { update, submit, submitted } = renderForm(startingAt([2]), choices('checkbox', [1, 2]));
    update({}, choices('checkbox', [1]));
    await submit();
    expect(submitted).to.eql([{ answer: [2] }]);
  });
});

describe('an input that is changed with no event', () => {
  it('sends what it shows', async () => {
    const { submit, submitted } = renderForm(
      { defaultValues: { name: 'Ada', days: [1] } },
      <>
        <Field name="name" />
        <Field name="news" type="checkbox" />
        <Choices name="days" type="checkbox" options={[1, 2]} />
      </>,
    );
    input('Name').value = 'Eve';
    for (const label of ['News', '1', '2']) input(label).checked = label !== '1';
    await submit();
    expect(submitted).to.eql([{ name: 'Eve', news: true, days: [2] }]);
  });
});
