import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './OwnState.js';
import source from './OwnState.tsx?raw';

const meta = {
  title: 'Basics/Your own state',
  component: Example,
  parameters: example(
    source,
    'The values live in `useState`, passed as `values` and `onChange`. With `errorDelay`, a new message waits for a pause in typing.',
  ),
  args: { errorDelay: 600 },
  argTypes: {
    errorDelay: {
      description: 'Milliseconds of quiet before typing brings up a new error',
      control: { type: 'range', min: 0, max: 2000, step: 100 },
    },
  },
} satisfies Meta<typeof Example>;

export default meta;

export const OwnState: StoryObj<typeof meta> = {
  name: 'Your own state',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.press('Check all');
    await user.seeError('Name');

    await user.fill('Name', 'Harbour Crew');
    await user.fill('Handle', 'crew');
    await user.seeError('Handle', /@/);
    await user.fill('Handle', '@crew');
    await user.press('I am speaking');
    await expect(user.screen.getByLabelText('Role')).toHaveValue('Speaker');
    await user.press('Print badge');
    await user.see('Your badge is at the front desk.');
  }),
};
