import { expect } from 'chai';
import { changeEveryInput, screen, whenChanged } from './support/every-input.js';
import {
  answer,
  button,
  focused,
  input,
  messages,
  recorded,
  sees,
  status,
  textIn,
  valueAt,
} from './support/page.js';
import { PLACES, pathIn, valuesIn } from './support/places.js';
import { describeOnStage, page, problems, show, showServerHtml } from './support/stage.js';

const sent = recorded('action');
const reportOf = (hook) => () => page.getByTestId(hook).textContent();

describeOnStage(
  'a React action',
  () => {
    for (const place of PLACES) {
      it(`keeps all input and shows the errors of a rejection, in ${place}`, async () => {
        await show('EveryInputWithAction', { place });
        await changeEveryInput();
        await button('Submit').click();
        await answer({ errors: { [pathIn(place, 'bio')]: 'Too short' } });
        await sees(messages, ['Too short']);
        await sees(status, 'isDirty');
        await sees(screen, whenChanged.screen);
        await sees(valueAt(''), valuesIn(place, whenChanged.values));
        await sees(focused, 'Bio');
      });
    }

    it('leaves screen and state agreeing after a success', async () => {
      await show('EveryInputWithAction');
      await changeEveryInput();
      await button('Submit').click();
      await answer({});
      await sees(status, 'isSubmitted');
      await sees(screen, whenChanged.screen);
      await sees(valueAt(''), whenChanged.values);
    });

    it('keeps what is typed while it runs', async () => {
      await show('WithActionState', { start: 'a' });
      await input('Answer').press('Enter');
      await input('Answer').fill('ab');
      await answer({});
      await sees(status, 'isDirty isSubmitted');
      await sees(textIn('Answer'), 'ab');
    });

    it('shows the same rejection a second time', async () => {
      await show('WithActionState', { start: 'a' });
      for (const text of ['b', 'c']) {
        await input('Answer').fill(text);
        await sees(messages, []);
        await page.keyboard.press('Enter');
        await answer({ errors: { answer: 'Taken' } });
        await sees(messages, ['Taken']);
      }
    });

    it('is pending for useActionState and useFormStatus until it ends', async () => {
      await show('WithActionState', { start: 'a' });
      await button('Submit').click();
      await sees(reportOf('useActionState'), 'Pending');
      await sees(reportOf('useFormStatus'), 'Sending a');
      await sees(status, 'isSubmitting');
      await answer({});
      await sees(reportOf('useActionState'), '');
      await sees(reportOf('useFormStatus'), '');
      await sees(status, 'isSubmitted');
    });

    it('is pending for useFormStatus when it had to wait for a check', async () => {
      await show('WithBareAction', { start: 'a', check: 'remote' });
      await button('Submit').click();
      await answer(true);
      await sees(sent, [[['answer', 'a']]]);
      await sees(reportOf('useFormStatus'), 'Sending a');
      await answer();
      await sees(reportOf('useFormStatus'), '');
    });

    it('is not started, and nothing is pending, while the form is invalid', async () => {
      await show('WithActionState', { rules: { required: true } });
      await button('Submit').click();
      await sees(messages, ['Answer is required.']);
      await sees(reportOf('useFormStatus'), '');
      await sees(sent, []);
    });

    it('has not succeeded when useActionState throws it to an error boundary', async () => {
      await show('WithFailingAction');
      expect(await page.evaluate(() => window.stage.form.submit())).to.equal(false);
      await sees(messages, ['Something went wrong']);
      expect(problems.splice(0).join()).to.include('Offline');
    });

    it('gets the button that was pressed', async () => {
      await show('WithBareAction', { start: 'a' });
      await button('Publish').click();
      await sees(
        async () => (await sent()).map(Object.fromEntries),
        [{ answer: 'a', intent: 'publish' }],
      );
    });

    it('gives way to the formAction of a button', async () => {
      await show('WithBareAction', { start: 'a' });
      await button('Save draft').click();
      await sees(recorded('draft'), [[['answer', 'a']]]);
      await sees(sent, []);
    });

    it('runs a formAction with formNoValidate on invalid values, which stay unsaved', async () => {
      await show('WithBareAction', { start: 'a', input: { minLength: 9 } });
      await input('Answer').fill('short');
      await button('Finish later').click();
      await sees(recorded('draft'), [[['answer', 'short']]]);
      const formStatus = () => page.getByTestId('useFormStatus').textContent();
      await sees(formStatus, 'Sending short');
      await answer();
      await sees(formStatus, '');
      await sees(status, 'isDirty');
      await sees(textIn('Answer'), 'short');
      await sees(sent, []);
    });

    it("keeps the input through React's reset after a formAction, but not through the user's", async () => {
      await show('WithBareAction', { start: 'a' });
      await input('Answer').fill('edited');
      await button('Save draft').click();
      await sees(status, 'isDirty isSubmitting');
      await answer();
      await sees(status, 'isSubmitted');
      await sees(textIn('Answer'), 'edited');
      await button('Reset').click();
      await sees(textIn('Answer'), 'a');
    });

    it('can still be reset after a replayed submit', async () => {
      const hydrate = await showServerHtml('WithActionState', { start: 'a' });
      await input('Answer').fill('early');
      await page.keyboard.press('Enter');
      await hydrate();
      await answer({});
      await sees(status, 'isSubmitted');
      await sees(textIn('Answer'), 'early');
      await button('Reset').click();
      await sees(textIn('Answer'), 'a');
    });

    it('keeps the input when React replays a submit from before hydration', async () => {
      const hydrate = await showServerHtml('WithActionState', { start: 'a' });
      await input('Answer').fill('early');
      await page.keyboard.press('Enter');
      await hydrate();
      await sees(sent, [[['answer', 'early']]]);
      await answer({ errors: { answer: 'Taken' } });
      await sees(reportOf('useActionState'), '');
      await sees(textIn('Answer'), 'early');
      await sees(messages, ['Taken']);
    });

    it('is not given invalid input when React replays a submit from before hydration', async () => {
      const hydrate = await showServerHtml('WithActionState', { rules: { required: true } });
      await input('Answer').press('Enter');
      await hydrate();
      await sees(messages, ['Answer is required.']);
      await sees(sent, []);
    });
  },
  [19],
);
