import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './AntDesign.js';
import source from './AntDesign.tsx?raw';
import { pick } from './pick.js';

const meta = {
  title: 'UI kits/Ant Design',
  component: Example,
  parameters: example(
    source,
    'Inputs from antd with no `Form.Item`, through `hook` and through `Field`.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const AntDesign: StoryObj<typeof meta> = {
  name: 'Ant Design',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.press('Create cluster');
    await user.seeError('Name');
    await user.fill('Name', 'orders-db');
    await pick(user, /Region/, 'Europe');
    await user.fill('Node count', '3');
    await pick(user, /Memory/, '32 GB');
    await user.tick('Bill my account');
    await user.press('Create cluster');
    await user.see('Your cluster is starting.');
  }),
};
