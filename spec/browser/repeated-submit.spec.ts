import { answer, button, input, recorded, sees, status, submitted } from './support/page.js';
import { describeOnStage, page, show } from './support/stage.js';

async function holdEnter(locator) {
  await locator.focus();
  // Each further press without a release is a repeat.
  for (let count = 0; count < 4; count++) await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
}

const gestures = {
  'a double click': () => button('Submit').dblclick(),
  'Enter held in an input': () => holdEnter(input('Answer')),
  'Enter held on the button': () => holdEnter(button('Submit')),
};

describeOnStage('a repeated submit', (react) => {
  for (const [gesture, perform] of Object.entries(gestures)) {
    it(`runs a slow handler once for ${gesture}`, async () => {
      await show('WithSlowHandler', { start: 'a' });
      await perform();
      await answer();
      await sees(status, 'isSubmitted');
      await sees(submitted, [{ answer: 'a' }]);
    });

    it(`runs a handler that ends at once only once for ${gesture}`, async () => {
      await show('OneInput', { start: 'a' });
      await perform();
      await sees(submitted, [{ answer: 'a' }]);
    });

    if (react === 19) {
      it(`runs an action once for ${gesture}`, async () => {
        await show('WithActionState', { start: 'a' });
        await perform();
        await answer({});
        await sees(status, 'isSubmitted');
        await sees(recorded('action'), [[['answer', 'a']]]);
      });
    }
  }

  it('runs again for a second press of its own', async () => {
    await show('OneInput', { start: 'a' });
    await input('Answer').press('Enter');
    await input('Answer').press('Enter');
    await sees(submitted, [{ answer: 'a' }, { answer: 'a' }]);
  });

  it('leaves Enter held in a textarea to add lines', async () => {
    await show('OneInput', { start: '', input: { as: 'textarea' } });
    await button('Submit').click();
    await holdEnter(input('Answer'));
    await sees(() => input('Answer').inputValue(), '\n\n\n\n');
  });
});
