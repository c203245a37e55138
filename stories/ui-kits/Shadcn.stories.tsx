import type { Meta, StoryObj } from '@storybook/react-vite';
import { userEvent } from 'storybook/test';
import 'virtual:tailwind.css';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Shadcn.js';
import source from './Shadcn.tsx?raw';
import { pick } from './pick.js';

const meta = {
  title: 'UI kits/shadcn',
  component: Example,
  parameters: example(source, 'The typed components of `form-fields.tsx`, on Radix and Tailwind.'),
} satisfies Meta<typeof Example>;

export default meta;

export const Shadcn: StoryObj<typeof meta> = {
  name: 'shadcn',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.press('Propose');
    await user.seeError('Title');
    await user.fill('Title', 'Forms that keep your edits');
    await user.fill('Summary', 'What a slow server does to a form.');
    await user.fill('Seats', '80');
    await user.fill('Day', '2031-03-14');
    await pick(user, /Length/, '45 minutes');
    await userEvent.click(user.screen.getByRole('radio', { name: 'Experts' }));
    await userEvent.click(user.screen.getByRole('checkbox'));
    await user.press('Propose');
    await user.see('Thank you for your proposal.');
  }),
};
