import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Mui.js';
import source from './Mui.tsx?raw';
import { pick } from './pick.js';

const meta = {
  title: 'UI kits/MUI',
  component: Example,
  parameters: example(
    source,
    'TextField, Select and Autocomplete, each through `hook` and through `Field`.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const Mui: StoryObj<typeof meta> = {
  name: 'MUI',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.press('Add member');
    await user.seeError('Name');
    await user.fill('Name', 'Ada');
    await pick(user, /Role/, 'Engineer');
    await pick(user, /Office/, 'Osaka');
    await user.fill('Email', 'ada@example.com');
    await pick(user, /Working week/, 'Four days');
    await pick(user, /Skills/, 'Testing');
    await user.press('Add member');
    await user.see('The member was added.');
  }),
};
