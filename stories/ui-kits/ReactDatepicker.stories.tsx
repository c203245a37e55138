import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import Example from './ReactDatepicker.js';
import source from './ReactDatepicker.tsx?raw';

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
  async play({ canvasElement }) {
    const user = formUser(canvasElement);
    await user.fill('Departure', '03/12/2031{Escape}');
    await user.fill('Arrival', '03/14/2031{Escape}');
    await user.seeError('Departure', /Leave after you arrive/);
    await user.fill('Departure', '03/16/2031{Escape}');
    await user.press('Book');
    await user.see('Your cabin is booked.');
  },
};
