import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './OutsideReact.js';
import source from './OutsideReact.tsx?raw';

const meta = {
  title: 'Basics/Store outside React',
  component: Example,
  parameters: example(
    source,
    '`createForm` makes the store with no React at all. Plain functions fill it, check it silently and reset chosen fields. It lives in the module, so it keeps its values when you start over.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const OutsideReact: StoryObj<typeof meta> = {
  name: 'Store outside React',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.fill('Arrival', '2030-06-21');
    await user.fill('Departure', '2030-06-22');
    await user.fill('Guests', '4');
    await user.press('Book');
    await user.seeError('Departure', /two nights/);

    await user.press('Clear dates');
    await user.press('Midsummer offer');
    await user.press('Book');
    await user.see('Your stay is booked.');
  }),
};
