import { can } from '../support/browser.mjs';
import { button, input, messages, recorded, sees, submitted } from './support/page.js';
import { describeOnStage, page, show } from './support/stage.js';

const browserAccepts = () => input('Answer').evaluate(({ validity }) => validity.valid);

describeOnStage(
  'as in a form with no scripts',
  () => {
    const verdicts = [
      [
        { type: 'number', min: 2, max: 4 },
        { 2: true, 5: false },
      ],
      [
        { type: 'date', min: '2026-03-02' },
        { '2026-03-02': true, '2026-03-01': false },
      ],
      [
        { type: 'month', max: '2026-03' },
        { '2026-03': true, '2026-04': false },
      ],
      [
        { type: 'week', max: '2026-W09' },
        { '2026-W09': true, '2026-W10': false },
      ],
      [
        { type: 'time', max: '17:00' },
        { '17:00': true, '17:01': false },
      ],
      [
        { type: 'time', min: '22:00', max: '06:00' },
        { '23:00': true, '12:00': false },
      ],
      [{ pattern: 'a|b' }, { b: true, ab: false }],
      [
        { type: 'email', multiple: true },
        { 'a@x.io,b@x.io': true, 'a@x.io,b': false },
      ],
    ];
    for (const [attributes, texts] of verdicts) {
      if (['month', 'week'].includes(attributes.type) && !can.pickMonthOrWeek) continue;
      it(`${JSON.stringify(attributes)} accepts and refuses what the browser does`, async () => {
        await show('OneInput', { input: attributes, showErrorsOn: 'change' });
        for (const [text, isValid] of Object.entries(texts)) {
          await input('Answer').fill(text);
          await sees(browserAccepts, isValid);
          await sees(async () => (await messages()).length, isValid ? 0 : 1);
        }
      });
    }

    it('a select with no blank option and no default submits the option that it shows', async () => {
      await show('WithoutDefaults');
      await button('Submit').click();
      await sees(submitted, [{ size: 's' }]);
    });

    it('the attributes of a plain input in a disabled fieldset do not block', async () => {
      await show('InDisabledFieldset');
      await button('Submit').click();
      await sees(submitted, [{}]);
    });

    it('controls outside the form belong to it by their form attribute', async () => {
      await show('WithOutsideControls');
      await input('Code').fill('a');
      await button('Send').click();
      await sees(submitted, [{ code: 'a' }]);
    });
  },
  [19],
);

describeOnStage('a form in a dialog', () => {
  const closed = recorded('close');

  it('closes it with the value of the button, once a submit by method="dialog" succeeds', async () => {
    await show('InDialog', { method: 'dialog' });
    await button('Save').click();
    await sees(messages, ['Title is required.']);
    await sees(closed, []);
    await input('Title').fill('Hello');
    await button('Save').click();
    await sees(submitted, [{ title: 'Hello' }]);
    await sees(closed, ['save']);
  });

  it('leaves it open when the handler rejects the values', async () => {
    await show('InDialogThatRejects');
    await input('Title').fill('Hello');
    await button('Save').click();
    await sees(messages, ['Taken']);
    await sees(() => page.getByRole('dialog').isVisible(), true);
  });

  for (const [name, method] of [
    ['Skip', 'dialog'],
    ['Cancel', 'post'],
  ]) {
    for (const text of ['', 'Hello']) {
      it(`closes it and submits nothing on formNoValidate: ${name}, with "${text}"`, async () => {
        await show('InDialog', { method });
        await input('Title').fill(text);
        await button(name).click();
        await sees(closed, [name.toLowerCase()]);
        await sees(submitted, []);
      });
    }
  }

  it('validates on a button with formNoValidate that leads only to onSubmit', async () => {
    await show('InDialog', { method: 'post' });
    await button('Skip').click();
    await sees(messages, ['Title is required.']);
    await sees(submitted, []);
  });
});
