import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Yup.js';
import source from './Yup.tsx?raw';

const meta = {
  title: 'Integrations/Yup',
  component: Example,
  parameters: example(
    source,
    'A Yup schema with a condition, a checkbox group, and a second button that calls `submit` with handlers of its own.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const Yup: StoryObj<typeof meta> = {
  name: 'Yup',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.fill('Email', 'crew@example.com');
    await user.press('Invite');
    await user.see(/Choose a project/);

    await user.tick('Website');
    await user.press('Invite and add another');
    await user.see('Invitation sent to crew@example.com.');
    await expect(user.screen.getByLabelText('Email')).toHaveValue('');

    await user.fill('Email', 'skipper@example.com');
    await user.choose('Role', 'Admin');
    await user.press('Invite');
    await user.see('Invitation sent to skipper@example.com.');
  }),
};
