import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './CustomWidgets.js';
import source from './CustomWidgets.tsx?raw';

const meta = {
  title: 'Basics/Custom widgets',
  component: Example,
  parameters: example(
    source,
    '`hook` connects any widget, whatever it calls its value and its handlers.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const CustomWidgets: StoryObj<typeof meta> = {
  name: 'Custom widgets',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.press('Location');
    await user.press('Breakfast');
    await user.press('Quiet');
    await user.see('Choose two at most.');
    await user.press('Breakfast');
    await user.press('Post review');
    await user.see('Choose a rating.');

    await user.press('4 of 5');
    await user.fill('Headline', 'A calm week by the water');
    await user.press('Post review');
    await user.see('Your review is live.');
  }),
};
