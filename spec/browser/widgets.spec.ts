import { button, call, focused, messages, sees, submitted } from './support/page.js';
import { describeOnStage, page, show } from './support/stage.js';

describeOnStage('a widget with no ordinary blur', () => {
  it('shows no error while its popup has the focus, and does once it says it was left', async () => {
    await show('Booking');
    await button('Pick a day').click();
    await sees(focused, 'Monday');
    await sees(messages, []);
    await page.keyboard.press('Escape');
    await sees(messages, ['Day is required.']);
  });

  it('can be marked as left from outside', async () => {
    await show('Booking');
    await button('Add a guest').click();
    await page.keyboard.press('Tab');
    await sees(messages, []);
    await call('blurHandler', 'guests');
    await sees(messages, ['Guests must be at least 2.']);
  });

  it('shows its error and takes the focus on submit, and then submits its value', async () => {
    await show('Booking');
    await button('Submit').click();
    await sees(messages, ['Day is required.', 'Guests must be at least 2.']);
    await sees(focused, 'Pick a day');
    for (const name of ['Pick a day', 'Monday', 'Add a guest', 'Add a guest', 'Submit']) {
      await button(name).press('Enter');
    }
    await sees(submitted, [{ day: 'Monday', guests: 2 }]);
  });
});
