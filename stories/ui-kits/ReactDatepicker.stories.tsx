import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './ReactDatepicker.js';
import source from './ReactDatepicker.tsx?raw';
import './kits.css';

const meta = {
  title: 'UI kits/react-datepicker',
  component: Example,
  parameters: example(
    source,
    'The form holds Dates, and a field is left when its calendar closes.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const ReactDatepicker: StoryObj<typeof meta> = {
  name: 'react-datepicker',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.fill('Departure', '12/03/2031{Escape}');
    await user.fill('Arrival', '14/03/2031{Escape}');
    await user.seeError('Departure', /Leave after you arrive/);
    await user.fill('Departure', '16/03/2031{Escape}');
    await user.press('Book');
    await user.see('Your cabin is booked.');
  }),
};
