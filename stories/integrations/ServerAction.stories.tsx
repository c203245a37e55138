import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './ServerAction.js';
import source from './ServerAction.tsx?raw';

const meta = {
  title: 'Integrations/Server action',
  component: Example,
  parameters: example(
    source,
    'One `Validator` checks the form in the browser and its FormData in a React 19 action. A rejected submit keeps everything that was typed.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const ServerAction: StoryObj<typeof meta> = {
  name: 'Server action',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.fill('Email', 'crew@example.com');
    await user.press('Reserve');
    await user.seeError('Tickets', /Only 3 tickets are left/);
    await expect(user.screen.getByLabelText('Email')).toHaveValue('crew@example.com');

    await user.fill('Tickets', '2');
    await user.press('Reserve');
    await user.see('Reserved for crew@example.com.');
  }),
};
