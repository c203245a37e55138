import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Profile.js';
import source from './Profile.tsx?raw';

const meta = {
  title: 'Forms/Profile',
  component: Example,
  parameters: example(
    source,
    'A record that is `readOnly` until Edit is pressed, with one `disabled` group, and a password checklist from `allIssues`.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const Profile: StoryObj<typeof meta> = {
  name: 'Profile',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.tick('Send me the newsletter');
    await expect(user.screen.getByLabelText('Send me the newsletter')).toBeChecked();

    await user.press('Edit');
    await user.fill('New password', 'Harbour');
    await user.see('A capital letter: done');
    await user.see('A digit');
    await user.fill('New password', 'Harbour light 7');
    await user.see('A digit: done');
    await user.press('Save');
    await user.see('Edit');
    await expect(user.screen.getByLabelText('Name')).toHaveAttribute('readonly');
  }),
};
