import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './RadixSelect.js';
import source from './RadixSelect.tsx?raw';
import { pick } from './pick.js';
import './kits.css';

const meta = {
  title: 'UI kits/Radix Select',
  component: Example,
  parameters: example(source, 'A widget made of parts, through `hook` and through `Field`.'),
} satisfies Meta<typeof Example>;

export default meta;

export const RadixSelect: StoryObj<typeof meta> = {
  name: 'Radix Select',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.press('Order');
    await user.see(/Roast is required/);
    await user.press('Same as last time');
    await pick(user, /Roast/, 'Medium');
    await user.press('Order');
    await user.see('Your coffee is on its way.');
  }),
};
