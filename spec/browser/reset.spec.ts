import { fileURLToPath } from 'node:url';
import { atStart, changeEveryInput, screen, whenChanged } from './support/every-input.js';
import { button, call, input, messages, sees, status, valueAt } from './support/page.js';
import { PLACES, pathIn, valuesIn } from './support/places.js';
import { describeOnStage, page, show } from './support/stage.js';

// Given a path, it is the browser that decides whether the choice is a change.
const file = fileURLToPath(new URL('../../LICENSE', import.meta.url));

describeOnStage('a reset', () => {
  for (const place of [...PLACES, 'an input with no handlers']) {
    it(`by a native button leaves screen and state agreeing, in ${place}`, async () => {
      await show('EveryInput', { place });
      await changeEveryInput();
      await button('Reset').click();
      await sees(screen, atStart.screen);
      await sees(valueAt(''), valuesIn(place, atStart.values));
      await sees(status, '');
    });
  }

  it('by the form element lets the same changes be made again', async () => {
    await show('EveryInput');
    await changeEveryInput();
    await page.evaluate(() => document.forms[0].reset());
    await sees(screen, atStart.screen);
    await changeEveryInput();
    await sees(valueAt(''), whenChanged.values);
  });

  for (const place of ['a Field', 'a plain input']) {
    it(`goes back to new defaults rather than those of the first render, in ${place}`, async () => {
      await show('EveryInput', { place });
      await call('initialize', { ...atStart.values, name: 'Zoe', size: 'l', news: false });
      await changeEveryInput();
      await button('Reset').click();
      await sees(screen, { ...atStart.screen, Name: 'Zoe', Size: ['l'], News: false });
    });
  }

  it('takes the messages away', async () => {
    await show('OneInput', { rules: { required: true } });
    await button('Submit').click();
    await sees(messages, ['Answer is required.']);
    await button('Reset').click();
    await sees(messages, []);
  });
});

describeOnStage('a file input', () => {
  const names = async () => (await screen()).Answer;

  for (const place of PLACES) {
    it(`loses its name on reset and takes the same file again, in ${place}`, async () => {
      const value = valueAt(pathIn(place, 'answer'));
      await show('OneInput', { place, input: { type: 'file' } });
      for (const reset of [() => button('Reset').click(), () => call('reset')]) {
        await input('Answer').setInputFiles(file);
        await sees(value, 'file LICENSE');
        await reset();
        await sees(names, []);
        await sees(value, undefined);
      }
    });
  }

  it('loses its name when the value is removed from code', async () => {
    await show('OneInput', { input: { type: 'file', multiple: true } });
    await input('Answer').setInputFiles(file);
    await sees(valueAt('answer'), ['file LICENSE']);
    await call('setValue', 'answer', []);
    await sees(names, []);
  });

  it('is no longer dirty once its dialog has been cancelled', async () => {
    await show('OneInput', { input: { type: 'file' } });
    await input('Answer').setInputFiles(file);
    await sees(status, 'isDirty');
    await input('Answer').setInputFiles([]);
    await sees(status, '');
  });
});
