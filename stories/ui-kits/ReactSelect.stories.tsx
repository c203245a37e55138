import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './ReactSelect.js';
import source from './ReactSelect.tsx?raw';
import './kits.css';
import { pick } from './pick.js';

const meta = {
  title: 'UI kits/react-select',
  component: Example,
  parameters: example(
    source,
    'The form holds the options themselves: one through `hook`, and a list through `Field`.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const ReactSelect: StoryObj<typeof meta> = {
  name: 'react-select',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.press('Assign');
    await user.see(/Team is required/);
    await pick(user, /Team/, 'Payments');
    await pick(user, /Labels/, 'Bug');
    await pick(user, /Labels/, 'Urgent');
    await user.press('Assign');
    await user.see('The ticket was assigned.');
  }),
};
