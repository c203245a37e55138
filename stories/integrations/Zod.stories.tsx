import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Zod.js';
import source from './Zod.tsx?raw';

const meta = {
  title: 'Integrations/Zod',
  component: Example,
  parameters: example(
    source,
    'Pass a Zod schema as it is, with no adapter. Each field takes its type, its default and whether it is required from it: the salaries are numbers, and a blank website is absent. Names are typed, and `onSubmit` gets its transformed output. Valibot and ArkType work the same way.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const Zod: StoryObj<typeof meta> = {
  name: 'Zod',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await expect(user.screen.getByLabelText('Salary from')).toBeRequired();
    await expect(user.screen.getByLabelText('Website')).not.toBeRequired();

    await user.fill('Job title', 'Boat builder');
    await user.fill('Skills', 'Joinery');
    await user.fill('Salary from', '48,000');
    await user.fill('Salary to', '42000');
    await user.press('Publish');
    await user.seeError('Skills', /at least two/);
    await user.seeError('Salary to', /lower amount/);

    await user.fill('Skills', 'Joinery, rigging');
    await user.fill('Salary to', '56000');
    await user.press('Publish');
    await user.see('Your job is published.');
  }),
};
