import {
  button,
  dateKeys,
  input,
  messages,
  sees,
  submitted,
  textIn,
  valueAt,
} from './support/page.js';
import { PLACES, valuesIn } from './support/places.js';
import { describeOnStage, page, show } from './support/stage.js';

const holdsUnreadableText = () => input('Answer').evaluate(({ validity }) => validity.badInput);

/** The browser reports '' for each of these, just as for an empty input. */
const kinds = [
  { type: 'number', keys: 'e', message: 'Answer must be a number.' },
  { type: 'date', keys: '03', message: 'Answer must be a valid date.' },
];

for (const { type, keys, message } of kinds) {
  describeOnStage(`"${keys}" in a native ${type} input`, () => {
    async function typeInto(props) {
      await show('OneInput', { input: { type }, ...props });
      await input('Answer').focus();
      await page.keyboard.type(keys);
    }

    for (const place of [...PLACES, 'an input with no handlers']) {
      it(`blocks the submit of an optional field, and stays on screen, in ${place}`, async () => {
        await typeInto({ place });
        await button('Submit').click();
        await sees(messages, [message]);
        await sees(submitted, []);
        await sees(holdsUnreadableText, true);
      });
    }

    for (const place of ['a Field', 'a plain input']) {
      it(`is not called missing when Enter is pressed, in ${place}`, async () => {
        await typeInto({ place, rules: { required: true } });
        await page.keyboard.press('Enter');
        await sees(messages, [message]);
      });

      it(`stops blocking once it is deleted, in ${place}`, async () => {
        await typeInto({ place });
        await button('Submit').click();
        await sees(messages, [message]);
        await input('Answer').press('End');
        await page.keyboard.press('Backspace');
        await button('Submit').click();
        await sees(messages, []);
        await sees(async () => (await submitted()).length, 1);
      });

      it(`is wiped by a reset, in ${place}`, async () => {
        await typeInto({ place });
        await button('Reset').click();
        await sees(holdsUnreadableText, false);
        await button('Submit').click();
        await sees(submitted, [valuesIn(place, {})]);
      });
    }
  });
}

describeOnStage('text on its way to a value', () => {
  for (const [keys, value] of [
    ['-0.05', -0.05],
    ['1e3', 1000],
    ['1.50', 1.5],
  ]) {
    it(`may be "${keys}" in a native number input`, async () => {
      await show('OneInput', { input: { type: 'number' } });
      await input('Answer').pressSequentially(keys);
      await sees(textIn('Answer'), keys);
      await sees(valueAt('answer'), value);
    });
  }

  it('may be a year typed digit by digit into a Date', async () => {
    await show('OneInput', { input: { type: 'date' }, rules: { type: 'date' } });
    await input('Answer').pressSequentially(dateKeys('03/03/1987'));
    await sees(valueAt('answer'), new Date('1987-03-03'));
  });

  it('may be one part of a date, deleted and typed again', async () => {
    await show('OneInput', { input: { type: 'date' }, start: '1987-03-03' });
    await input('Answer').press('Backspace');
    await sees(holdsUnreadableText, true);
    await page.keyboard.type('03');
    await sees(valueAt('answer'), '1987-03-03');
  });
});
