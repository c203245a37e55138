import {
  answer,
  button,
  call,
  input,
  messages,
  sees,
  status,
  submitted,
  textIn,
  valueAt,
} from './support/page.js';
import { describeOnStage, show } from './support/stage.js';

async function whileHidden(happen) {
  await button('Hide').click();
  await input('Name').waitFor({ state: 'hidden' });
  await happen();
  await button('Show').click();
}

describeOnStage('hiding', (react) => {
  for (const by of react === 19 ? ['Activity', 'Suspense'] : ['Suspense']) {
    it(`removeOnUnmount tells being hidden by ${by} from being removed while hidden`, async () => {
      await show('RemovedWhileHidden', { by });
      await button('Hide').click();
      await sees(valueAt(''), { name: 'Ada' });
      await button('Remove').click();
      await sees(valueAt(''), {});
    });

    for (const part of ['the form', 'its fields', 'a form owned further up']) {
      describe(`on its return after ${by} hid ${part}`, () => {
        it('a form shows what was typed before and what was written meanwhile', async () => {
          await show('Hideable', { by, part });
          await input('Name').fill('Eve');
          await whileHidden(() => {});
          await sees(textIn('Name'), 'Eve');
          await whileHidden(() => call('setValue', 'name', 'Zoe'));
          await sees(textIn('Name'), 'Zoe');
        });

        it('a form shows the errors of a submit that ended meanwhile', async () => {
          await show('Hideable', { by, part });
          await button('Submit').click();
          await sees(status, 'isSubmitting');
          await whileHidden(() => answer({ name: 'Taken' }));
          await sees(messages, ['Taken']);
          await sees(status, '');
        });

        it('a form has not submitted what a check refused meanwhile', async () => {
          await show('Hideable', { by, part, check: true });
          await button('Submit').click();
          await whileHidden(() => answer('Taken'));
          await sees(status, '');
          await sees(submitted, []);
        });

        if (react === 19) {
          it('a form shows that its action has ended', async () => {
            await show('Hideable', { by, part, hasAction: true });
            await button('Submit').click();
            await whileHidden(() => answer());
            await sees(status, 'isSubmitted');
          });
        }
      });
    }
  }
});
