import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Autosave.js';
import source from './Autosave.tsx?raw';

const meta = {
  title: 'Forms/Autosave',
  component: Example,
  parameters: example(
    source,
    '`useAutosave` sends what changed after each pause, once the form is valid, and retries a save that fails. Discard goes back to the last save.',
  ),
  args: { saveAfter: 800, isOffline: false },
  argTypes: {
    isOffline: { description: 'Makes each save fail', control: 'boolean' },
    saveAfter: {
      description: 'Milliseconds of quiet before a save',
      control: { type: 'range', min: 200, max: 5000, step: 200 },
    },
  },
} satisfies Meta<typeof Example>;

export default meta;

export const Autosave: StoryObj<typeof meta> = {
  name: 'Autosave',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.see('All changes saved');
    await user.fill('Price per night (€)', '155');
    await user.see('Unsaved changes');
    await user.see('All changes saved');

    await user.fill('Price per night (€)', '5');
    await user.tick('Show in search results');
    await user.seeError('Price per night (€)', /10/);
    await user.press('Discard changes');
    await expect(user.screen.getByLabelText('Price per night (€)')).toHaveValue(155);
  }),
};
