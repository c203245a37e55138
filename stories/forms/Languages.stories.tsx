import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Languages.js';
import source from './Languages.tsx?raw';

const meta = {
  title: 'Forms/Languages',
  component: Example,
  parameters: example(
    source,
    'Change the language and the messages on screen are reworded, with no rule run again. Numbers are read as each language writes them. The translations are model-written.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const Languages: StoryObj<typeof meta> = {
  name: 'Languages',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.fill('Recipient', 'A');
    await user.fill('Weight (kg)', '45');
    await user.press('Send');
    await user.seeError('Weight (kg)', /too heavy/);

    await user.press('Deutsch');
    await user.seeError('Gewicht (kg)', /zu schwer/);
    await user.fill('Gewicht (kg)', '0,25');
    await user.seeError('Gewicht (kg)', /0,5/);

    await user.press('العربية');
    await user.seeError('البريد الإلكتروني', /\p{Script=Arabic}/u);
  }),
};
