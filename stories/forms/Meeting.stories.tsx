import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Meeting.js';
import source from './Meeting.tsx?raw';

const meta = {
  title: 'Forms/Meeting',
  component: Example,
  parameters: example(
    source,
    'The values are Dates, shown and read in the form’s `timeZone`. A time that the clocks skip gets a message, and a `computed` bound keeps the end after the start.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const Meeting: StoryObj<typeof meta> = {
  name: 'Meeting',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    const start = user.screen.getByLabelText('Starts');
    await user.fill('Title', 'Plans for the season');
    await expect(start).toHaveValue('2031-03-28T10:00');
    await user.press('Tokyo');
    await expect(start).toHaveValue('2031-03-28T18:00');

    await user.press('Berlin');
    await user.fill('Starts', '2031-03-30T02:30');
    await user.press('Send invitations');
    await user.seeError('Starts');
    await user.fill('Starts', '2031-03-31T10:00');
    await user.seeError('Ends', /before it starts/);
    await user.fill('Ends', '2031-03-31T11:00');

    // Berlin is now on summer time, and so an hour nearer to Tokyo.
    await user.press('Tokyo');
    await expect(start).toHaveValue('2031-03-31T17:00');
    await user.press('Send invitations');
    await user.see('The invitations are on their way.');
  }),
};
