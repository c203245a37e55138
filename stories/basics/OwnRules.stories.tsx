import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './OwnRules.js';
import source from './OwnRules.tsx?raw';

const meta = {
  title: 'Basics/Your own rules',
  component: Example,
  parameters: example(
    source,
    'A named rule, a reworded built-in one, and a rule that reads another field. The new password shows all of its `issues` at once.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const OwnRules: StoryObj<typeof meta> = {
  name: 'Your own rules',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.press('Change password');
    await user.seeError('Current password', /Please fill this in/);

    await user.fill('New password', 'Seven seas 7');
    await user.seeError('New password', /Add a symbol/);
    await user.fill('New password', 'Seven seas #7');
    await user.fill('Current password', 'Seven seas #7');
    await user.seeError('New password', /have not used/);

    await user.fill('Current password', 'old anchor');
    await user.fill('Confirm new password', 'Seven seas #7');
    await user.press('Change password');
    await user.see('Your password has been changed.');
  }),
};
