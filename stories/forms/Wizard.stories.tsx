import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Wizard.js';
import source from './Wizard.tsx?raw';

const meta = {
  title: 'Forms/Wizard',
  component: Example,
  parameters: example(
    source,
    '`useSteps` checks each step before it goes on, and opens the step of an error: try taken@example.com. Fill in half and reload: `useDraft` brings back all but the password.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const Wizard: StoryObj<typeof meta> = {
  name: 'Wizard',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    if (user.screen.queryByText(/We kept your answers/)) await user.press('Discard them');

    await user.press('Next');
    await user.seeError('Work email');
    await user.fill('Work email', 'crew@example.com');
    await user.fill('Password', 'seven seas 7');
    await user.press('Next');
    await user.fill('Company name', 'Harbour Sailing Club');
    await user.press('Next');
    await user.fill('Seats', '12');
    await user.press('Create workspace');
    await user.see('Your workspace is ready.');
  }),
};
