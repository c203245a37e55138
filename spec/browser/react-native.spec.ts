import { can } from '../support/browser.mjs';
import {
  button,
  centreOf,
  focused,
  input,
  messages,
  recorded,
  sees,
  submitted,
} from './support/page.js';
import { pointers } from './support/pointers.js';
import { describeOnStage, page, show } from './support/stage.js';

const tapOrClick = (locator) => (can.touch ? locator.tap() : locator.click());

// This release of react-native-web needs React 19.
describeOnStage(
  'React Native for Web',
  () => {
    it('takes plain values from its inputs, and submits them from a Pressable', async () => {
      await show('NativeProfile');
      await input('Name').pressSequentially('Ada');
      await input('Age').pressSequentially('36.0');
      await tapOrClick(page.getByRole('switch'));
      await tapOrClick(button('Submit'));
      await sees(submitted, [{ name: 'Ada', age: 36, news: true }]);
    });

    it('shows an error on blur', async () => {
      await show('NativeProfile');
      await input('Name').press('Tab');
      await sees(messages, ['Name is required.']);
    });

    it('focuses the first invalid input', async () => {
      await show('NativeProfile');
      await input('Age').fill('old');
      await button('Submit').click();
      await sees(messages, ['Name is required.', 'Age must be a number.']);
      await sees(focused, 'Name');
    });

    for (const [pointer, press] of Object.entries(pointers)) {
      it(`lets a ${pointer} press a Pressable that the message of a blur will move`, async () => {
        await show('NativeProfile');
        await input('Name').focus();
        await press(...(await centreOf(button('Cancel'))));
        await sees(recorded('cancel'), [true]);
      });
    }
  },
  [19],
);
