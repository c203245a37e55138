import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Stylesheet.js';
import source from './Stylesheet.tsx?raw';

const meta = {
  title: 'Basics/Stylesheet',
  component: Example,
  parameters: {
    ...example(
      source,
      'This form has no styles but `formkeel/style.css`, themed by two custom properties. Change them under Controls.',
    ),
    isBare: true,
  },
  args: { accent: '#4f5bd5', radius: 8 },
  argTypes: {
    accent: { description: '`--formkeel-accent`', control: 'color' },
    radius: {
      description: '`--formkeel-radius`, in pixels',
      control: { type: 'range', min: 0, max: 20 },
    },
  },
} satisfies Meta<typeof Example>;

export default meta;

export const Stylesheet: StoryObj<typeof meta> = {
  name: 'Stylesheet',
  play: onRequest(async ({ canvasElement, args }) => {
    const user = formUser(canvasElement);
    await user.press('Send');
    await expect(await user.screen.findAllByRole('link')).toHaveLength(2);

    await user.fill('Email', 'crew@example.com');
    await user.choose('Topic', 'An invoice');
    await user.fill('Message', 'Could you send it again?');
    await user.press('Send');
    await user.see(/We will reply/);
    await expect(user.screen.getByLabelText('Email')).toHaveStyle({
      borderRadius: `${args.radius}px`,
    });
  }),
};
