import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example, { survey } from './Survey.js';
import source from './Survey.tsx?raw';

const meta = {
  title: 'Forms/Survey',
  component: Example,
  parameters: example(
    source,
    'Drawn from JSON, with rules as strings. Radios keep their numbers and checkboxes make a list. Edit the questions under Controls.',
  ),
  args: { questions: survey },
  argTypes: { questions: { description: 'The definitions that the form is drawn from' } },
} satisfies Meta<typeof Example>;

export default meta;

export const Survey: StoryObj<typeof meta> = {
  name: 'Survey',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.press('Send answers');
    await user.seeError('Best moment');

    await user.tick('5');
    await user.tick('Accessibility');
    await user.tick('Design');
    await user.tick('Testing');
    await user.see('Choose fewer answers.');
    await user.tick('Design');
    await user.fill('Best moment', 'The workshop on screen readers');
    await user.press('Send answers');
    await user.see('Thank you for your answers.');
  }),
};
