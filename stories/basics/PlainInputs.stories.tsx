import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './PlainInputs.js';
import source from './PlainInputs.tsx?raw';

const meta = {
  title: 'Basics/Plain inputs',
  component: Example,
  parameters: example(
    source,
    'Your own elements, wired with `changeHandler`, `blurHandler` and `submitHandler`. There is no schema: the HTML attributes are the rules.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const PlainInputs: StoryObj<typeof meta> = {
  name: 'Plain inputs',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.press('Send message');
    await user.see('2 to fix');
    await user.fill('Email', 'crew@example.com');
    await user.choose('Topic', 'Delivery');
    await user.fill('Message', 'Too short');
    await user.seeError('Message', /20/);
    await user.fill('Message', 'Can my order be left at the harbour office?');
    await user.press('Send message');
    await user.see(/We reply within a day/);
  }),
};
